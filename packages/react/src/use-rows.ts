import type { Path, RowAt, Store } from '@smudge/core'
import { type FormRow, type Row, type RowWithPart, selectRows } from '@smudge/core/field'
import type { Form } from '@smudge/core/form'
import { type AnyPath, assertStore, keysOf } from '../../shared/arguments.js'
import { useCached } from './use-cached.js'
import { useResult } from './use-result.js'

/** The rows of a list, or none if it is missing. Renders only when rows come, go or move. */
export function useRows<T, P extends string = ''>(
  form: Form<T>,
  path?: Path<T, P>,
): readonly FormRow<RowAt<T, P>, P>[]
export function useRows<T, P extends string = ''>(
  store: Store<T>,
  path?: Path<T, P>,
): readonly RowWithPart<RowAt<T, P>, P>[]
export function useRows(store: Store<unknown>, path?: AnyPath): readonly Row[] {
  assertStore(store, 'useRows')
  const keys = keysOf(path)
  return useResult(useCached(() => selectRows(store, keys), [store, ...keys]))
}

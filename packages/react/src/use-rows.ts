import type { Path, RowAt, Store } from '@smudge/core'
import type { Form } from '@smudge/core/form'
import { selectRows } from './rows/select-rows.js'
import { type AnyPath, assertStore, keysOf } from './shared/arguments.js'
import { useCached } from './shared/use-cached.js'
import { useResult } from './shared/use-result.js'

/** One row of the list at path `P`. */
export interface Row<P extends string = string> {
  /** For React's `key`. It lasts through moves, refreshes and a server-assigned id. */
  readonly key: number
  readonly index: number
  /** The path of the row today, such as `'lines.3'`. */
  readonly path: string extends P ? string : P extends '' ? `${number}` : `${P}.${number}`
}

/** A row as `useRows` gives it. */
export interface RowWithPart<Value, P extends string = string> extends Row<P> {
  /** The store of this row, which follows it. It is not enumerable, and is made when it is first read. */
  readonly part: Store<Value>
}

/** A row of a form, whose `part` is a form too. */
export interface FormRow<Value, P extends string = string> extends Row<P> {
  readonly part: Form<Value, undefined>
}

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
  return useResult(useCached(() => selectRows(store, keys), [store, ...keys]))()
}

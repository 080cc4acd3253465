import type { Path, RowAt, Selector, Store, ValueAt } from '@smudge/core'
import { type FormRow, type Row, type RowWithPart, selectRows } from '@smudge/core/field'
import type { Form } from '@smudge/core/form'
import { isSelector } from '../../shared/arguments.js'
import { isOwnFunction, memoizeByPlace, type Select, selectDirty } from '../../shared/selectors.js'
import { selectWithState } from './select-with-state.js'
import { argumentOf, type Current, type MaybeGetter, useResult } from './use-result.js'

// A getter of a path has overloads of its own: in a union, its path would go unchecked.

/** A selector's result. */
export function useSelector<R>(selector: MaybeGetter<Selector<R>>): Current<R>
/** A snapshot of the value at a path, or of the whole state. */
export function useSelector<T, P extends string = ''>(
  store: MaybeGetter<Store<T>>,
  path?: Path<T, P>,
): Current<ValueAt<T, P>>
/** The result of a function of the state, which may also read props and `$state`. */
export function useSelector<T, R>(store: MaybeGetter<Store<T>>, fn: (state: T) => R): Current<R>
export function useSelector(source: unknown, query?: unknown): Current<unknown> {
  const isFunction = typeof query === 'function'
  const getterFor = memoizeByPlace('useSelector', (store, keys) => {
    if (isOwnFunction(query)) return selectWithState(store, query)
    const selector = isFunction ? store.select(query as Select) : store.select(keys)
    return () => selector
  })
  return useResult(() => {
    const given = argumentOf(source)
    return isSelector(given) ? given : getterFor(given, isFunction ? [] : query)()
  })
}

/** Whether a place, or the whole state, differs from the baseline. */
export function useDirty<T, P extends string>(
  store: MaybeGetter<Store<T>>,
  path: () => Path<T, P>,
): Current<boolean>
export function useDirty<T, P extends string>(
  store: MaybeGetter<Store<T>>,
  path?: Path<T, P>,
): Current<boolean>
export function useDirty(store: unknown, path?: unknown): Current<boolean> {
  const select = memoizeByPlace('useDirty', selectDirty)
  return useResult(() => select(argumentOf(store), argumentOf(path)))
}

/** The rows of a list, or none if it is missing. They change only when rows come, go or move. */
export function useRows<T, P extends string>(
  form: MaybeGetter<Form<T>>,
  path: () => Path<T, P>,
): Current<readonly FormRow<RowAt<T, P>, P>[]>
export function useRows<T, P extends string = ''>(
  form: MaybeGetter<Form<T>>,
  path?: Path<T, P>,
): Current<readonly FormRow<RowAt<T, P>, P>[]>
export function useRows<T, P extends string>(
  store: MaybeGetter<Store<T>>,
  path: () => Path<T, P>,
): Current<readonly RowWithPart<RowAt<T, P>, P>[]>
export function useRows<T, P extends string = ''>(
  store: MaybeGetter<Store<T>>,
  path?: Path<T, P>,
): Current<readonly RowWithPart<RowAt<T, P>, P>[]>
export function useRows(store: unknown, path?: unknown): Current<readonly Row[]> {
  const select = memoizeByPlace<Selector<readonly Row[]>>('useRows', selectRows)
  return useResult(() => select(argumentOf(store), argumentOf(path)))
}

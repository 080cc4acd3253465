import type { Path, RowAt, Selector, Store, ValueAt } from '@smudge/core'
import { type FormRow, type Row, type RowWithPart, selectRows } from '@smudge/core/field'
import type { Form } from '@smudge/core/form'
import {
  type MaybeRef,
  type MaybeRefOrGetter,
  ReactiveEffect,
  type Ref,
  shallowRef,
  triggerRef,
  unref,
} from 'vue'
import { assertStore, isSelector } from '../../shared/arguments.js'
import { isOwnFunction, memoizeByPlace, type Select, selectDirty } from '../../shared/selectors.js'
import { argumentOf, useResult } from './use-result.js'

// A getter of a path has overloads of its own: in a union, its path would go unchecked.

/** A ref of a selector's result. */
export function useSelector<R>(selector: MaybeRefOrGetter<Selector<R>>): Readonly<Ref<R>>
/** A ref of a snapshot of the value at a path, or of the whole state. */
export function useSelector<T, P extends string = ''>(
  store: MaybeRefOrGetter<Store<T>>,
  path?: MaybeRef<Path<T, P>>,
): Readonly<Ref<ValueAt<T, P>>>
/** A ref of the result of a function of the state, which may also read props and refs. */
export function useSelector<T, R>(
  store: MaybeRefOrGetter<Store<T>>,
  fn: (state: T) => R,
): Readonly<Ref<R>>
export function useSelector(source: unknown, query?: unknown): Readonly<Ref<unknown>> {
  const selectPath = memoizeByPlace('useSelector', (store, keys) => store.select(keys))
  const currentFn = isOwnFunction(query) ? followRefs(query) : () => query as Select
  return useResult(() => {
    const given = argumentOf(source)
    if (isSelector(given)) return given
    if (typeof query !== 'function') return selectPath(given, unref(query))
    assertStore(given, 'useSelector')
    return given.select(currentFn())
  })
}

/** A getter of `fn`, which changes when a ref that `fn` read has. The store runs `fn`, and Vue only watches. */
function followRefs(fn: Select): () => Select {
  let state: unknown
  const effect = new ReactiveEffect(() => fn(state))
  const run = shallowRef((given: unknown) => {
    state = given
    return effect.run()
  })
  effect.scheduler = () => triggerRef(run)
  return () => run.value
}

/** A ref of whether a place, or the whole state, differs from the baseline. */
export function useDirty<T, P extends string>(
  store: MaybeRefOrGetter<Store<T>>,
  path: () => Path<T, P>,
): Readonly<Ref<boolean>>
export function useDirty<T, P extends string>(
  store: MaybeRefOrGetter<Store<T>>,
  path?: MaybeRef<Path<T, P>>,
): Readonly<Ref<boolean>>
export function useDirty(store: unknown, path?: unknown): Readonly<Ref<boolean>> {
  const select = memoizeByPlace('useDirty', selectDirty)
  return useResult(() => select(argumentOf(store), argumentOf(path)))
}

/** A ref of the rows of a list, or of none if it is missing. It changes only when rows come, go or move. */
export function useRows<T, P extends string>(
  form: MaybeRefOrGetter<Form<T>>,
  path: () => Path<T, P>,
): Readonly<Ref<readonly FormRow<RowAt<T, P>, P>[]>>
export function useRows<T, P extends string = ''>(
  form: MaybeRefOrGetter<Form<T>>,
  path?: MaybeRef<Path<T, P>>,
): Readonly<Ref<readonly FormRow<RowAt<T, P>, P>[]>>
export function useRows<T, P extends string>(
  store: MaybeRefOrGetter<Store<T>>,
  path: () => Path<T, P>,
): Readonly<Ref<readonly RowWithPart<RowAt<T, P>, P>[]>>
export function useRows<T, P extends string = ''>(
  store: MaybeRefOrGetter<Store<T>>,
  path?: MaybeRef<Path<T, P>>,
): Readonly<Ref<readonly RowWithPart<RowAt<T, P>, P>[]>>
export function useRows(store: unknown, path?: unknown): Readonly<Ref<readonly Row[]>> {
  const select = memoizeByPlace<Selector<readonly Row[]>>('useRows', selectRows)
  return useResult(() => select(argumentOf(store), argumentOf(path)))
}

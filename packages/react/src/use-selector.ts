import type { Path, Selector, Store, ValueAt } from '@smudge/core'
import type { DependencyList } from 'react'
import { type AnyPath, assertStore, isSelector, keysOf } from '../../shared/arguments.js'
import { isAsRendered } from './as-rendered.js'
import { sameResult } from './same-result.js'
import { useCached } from './use-cached.js'
import { useResult } from './use-result.js'

/** A selector's result. Renders only when it changes. */
export function useSelector<R>(selector: Selector<R>): R
/** A snapshot of the value at a path, or of the whole state. Renders only when it changes. */
export function useSelector<T, P extends string = ''>(
  store: Store<T>,
  path?: Path<T, P>,
  deps?: DependencyList,
): ValueAt<T, P>
/**
 * The result of a function of the state. Renders only when it changes. With `deps`, `fn` is
 * replaced only when one of them changes; without, the latest `fn` is used.
 */
export function useSelector<T, R>(store: Store<T>, fn: (state: T) => R, deps?: DependencyList): R
export function useSelector(
  source: unknown,
  query?: AnyPath | ((state: unknown) => unknown),
  deps?: DependencyList,
): unknown {
  const selector = useCached(() => {
    if (isSelector(source)) return source
    assertStore(source, 'useSelector')
    return typeof query === 'function' ? source.select(query) : source.select(keysOf(query))
  }, [source, ...(typeof query === 'function' ? (deps ?? [query]) : keysOf(query))])
  const readsOnePlace = selector !== source && typeof query !== 'function'
  const isUnaffected = (): boolean => readsOnePlace && isAsRendered(selector.store, keysOf(query))
  return useResult(selector, isUnaffected, sameResult)
}

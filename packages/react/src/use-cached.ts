import { useRef } from 'react'

/**
 * As `useMemo`, but `deps` may change in length, as the keys of a path do.
 *
 * The ref is only a cache: a render that React throws away can evict it, and nothing worse.
 */
export function useCached<V>(make: () => V, deps: readonly unknown[]): V {
  const cache = useRef<{ deps: readonly unknown[]; value: V }>(undefined)
  const known = cache.current
  if (known?.deps.length === deps.length && known.deps.every((dep, i) => Object.is(dep, deps[i]))) {
    return known.value
  }
  cache.current = { deps, value: make() }
  return cache.current.value
}

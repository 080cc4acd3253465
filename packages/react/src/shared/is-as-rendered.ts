import type { Key, Store } from '@smudge/core'
import type { Fork, Rendered } from '#internals'
import { internalsOf, outermost } from './internals.js'

const forks = new WeakMap<Rendered, Fork<unknown>>()

/**
 * Whether a place is clean, and is just as the server rendered it. A hook that reads only that place can
 * then hydrate from the store as it is.
 */
export function isAsRendered(store: Store<unknown>, keys: readonly Key[]): boolean {
  const [start, rest] = outermost(store, keys)
  const { owner, path, isGone, keepForHydration } = internalsOf(start)
  const [rendered] = keepForHydration()
  const then = forks.get(rendered) ?? internalsOf(owner).fork(rendered.baseline, rendered.state)
  forks.set(rendered, then)
  const compare = (): boolean => {
    // A row's part follows its row, so the whole row must be the one that was there.
    const place = path().length ? path() : rest
    return (
      !isGone() &&
      !owner.isDirty(place) &&
      !then.isDirty(place) &&
      Object.is(owner.snapshot(place), then.snapshot(place)) &&
      Object.is(owner.original(place), then.original(place))
    )
  }
  // A selector never scans, as a render requires.
  return owner.select(compare).peek()
}

import type { Key, Store } from '@smudge/core'
import type { Rendered } from '#internals'
import { internalsOf } from '../../shared/internals.js'

const ROLL_BACK = Symbol()

/**
 * Hydration must show what the server rendered, though a draft may have been restored since. The
 * user's selectors read this very store, so a fork will not do: this is the one read that writes to
 * the store, in an update that is rolled back. That costs the size of the state, and is spared where
 * `isUnaffected` says that it would make no difference.
 */
export function readAsRendered<R>(
  store: Store<unknown>,
  read: () => R,
  isUnaffected?: () => boolean,
): R {
  const { owner, keepForHydration } = internalsOf(store)
  const [{ state, baseline, isDirty }, now] = keepForHydration()
  if (state === now.state && baseline === now.baseline && isDirty === now.isDirty) return read()
  if (isUnaffected?.()) return read()
  let result: R | undefined
  try {
    owner.update(() => {
      owner.revert()
      if (baseline !== owner.snapshot()) {
        owner.set([], baseline)
        owner.commit()
      }
      if (state !== baseline) owner.set([], state)
      result = read()
      throw ROLL_BACK
    })
  } catch (error) {
    if (error !== ROLL_BACK) throw error
  }
  return result as R
}

const forks = new WeakMap<Rendered, Store<unknown>>()

/**
 * Whether a place is clean, and is just as the server rendered it. A hook that reads only that place can
 * then hydrate from the store as it is.
 */
export function isAsRendered(store: Store<unknown>, keys: readonly Key[]): boolean {
  const { owner, parent, path, isGone, keepForHydration } = internalsOf(store)
  const [around, key] = parent() ?? []
  if (around) return isAsRendered(around, [key, ...keys])
  const [rendered] = keepForHydration()
  const then = forks.get(rendered) ?? internalsOf(owner).fork(rendered.baseline, rendered.state)
  forks.set(rendered, then)
  const compare = (): boolean => {
    // A row's part follows its row, so the whole row must be the one that was there.
    const place = path().length ? path() : keys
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

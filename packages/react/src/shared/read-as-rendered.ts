import type { Store } from '@smudge/core'
import { internalsOf } from './internals.js'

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

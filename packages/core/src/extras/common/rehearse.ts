import type { Store } from '../../index.js'

const ROLL_BACK = Symbol()

/**
 * Runs `trial` in an update that is rolled back, so nobody hears of it. A store's rules are its own,
 * and this is how to learn what they make of other data.
 */
export function rehearse<T, R>(store: Store<T>, trial: () => R): R {
  let result: R | undefined
  try {
    store.update(() => {
      result = trial()
      throw ROLL_BACK
    })
  } catch (error) {
    if (error !== ROLL_BACK) throw error
  }
  return result as R
}

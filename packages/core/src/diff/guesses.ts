import { childOf, keysOf, keysOfBoth } from '../values/children.js'
import { equal } from '../values/equal.js'
import { isBranch, isObject, kindOf, MISSING, unwrap } from '../values/kinds.js'
import { identityOf, withChildren } from '../values/lineage.js'

// A refresh during a save may hold a row of that save under a new key, or somebody else's row that
// looks the same. It is taken for ours, so that no row shows twice, until the server says more.

export interface Guess {
  ours: unknown
  theirs: unknown
}

/** By the identity of the row. */
export type Guesses = Map<object, Guess>

/** A baseline as it would be had the guessed rows not arrived. */
export function withoutGuessed(raw: unknown, guesses: Guesses): unknown {
  return mapGuessed(raw, guesses, () => MISSING)
}

/** A state in which the guessed rows have their own keys again, and all that was typed since. */
export function withOwnRows(raw: unknown, guesses: Guesses): unknown {
  return mapGuessed(raw, guesses, (row, { ours, theirs }) =>
    withChildren(row, keysOfBoth(ours, theirs), (key) =>
      childOf(equal(childOf(row, key), childOf(theirs, key)) ? ours : row, key),
    ),
  )
}

function mapGuessed(
  raw: unknown,
  guesses: Guesses,
  change: (row: unknown, guess: Guess) => unknown,
): unknown {
  const guess = isObject(raw) && guesses.get(identityOf(raw))
  if (guess) return change(raw, guess)
  if (!isBranch(kindOf(unwrap(raw)))) return raw
  // Backwards, as removing a row shifts those after it.
  return withChildren(raw, keysOf(raw).reverse(), (key) =>
    mapGuessed(childOf(raw, key), guesses, change),
  )
}

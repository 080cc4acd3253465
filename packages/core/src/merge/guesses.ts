import { childOf, keysOfBoth } from '../data/children.js'
import { equal } from '../data/equal.js'
import { isObject, MISSING } from '../data/kinds.js'
import type { Guess, Guesses } from '../identity/pair-saved-rows-with-reply.js'
import { identityOf, mapChildren, withChildren } from '../identity/versions.js'

// A refresh during a save may contain a row of that save under a new key, or somebody else's row
// that looks the same. We guess that it is ours, so that no row shows twice. These functions take
// such guesses back once the server has said more.

/** A baseline as it would be had the guessed rows not arrived. */
export function withoutGuessedRows(raw: unknown, guesses: Guesses): unknown {
  return mapGuessedRows(raw, guesses, () => MISSING)
}

/** A state in which the guessed rows have our fields again, but keep all that was typed since. */
export function withOwnRows(raw: unknown, guesses: Guesses): unknown {
  return mapGuessedRows(raw, guesses, (row, { ours, theirs }) =>
    withChildren(row, keysOfBoth(ours, theirs), (key) =>
      childOf(equal(childOf(row, key), childOf(theirs, key)) ? ours : row, key),
    ),
  )
}

/** The guesses that are not about a row in `raw`, if any. */
export function guessesOutside(raw: unknown, guesses: Guesses | undefined): Guesses | undefined {
  const left = new Map(guesses)
  if (guesses) mapGuessedRows(raw, guesses, (row) => left.delete(identityOf(row as object)) && row)
  return left.size ? left : undefined
}

function mapGuessedRows(
  raw: unknown,
  guesses: Guesses,
  change: (row: unknown, guess: Guess) => unknown,
): unknown {
  const guess = isObject(raw) && guesses.get(identityOf(raw))
  if (guess) return change(raw, guess)
  return mapChildren(raw, (child) => mapGuessedRows(child, guesses, change))
}

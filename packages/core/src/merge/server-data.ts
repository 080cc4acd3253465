import type { Key } from '../api/paths.js'
import { childOf, keysOf, keysOfBoth, shallowCopy } from '../data/children.js'
import { equal, equalInOrder } from '../data/equal.js'
import {
  commonKind,
  HeldImage,
  isBranch,
  isObject,
  kindOf,
  MISSING,
  rowsOf,
  unwrap,
} from '../data/kinds.js'
import { refuse } from '../data/refuse.js'
import { type Rules, rulesAt } from '../data/rules.js'
import { addedByUser, areOtherRecords, recordKey, rowKey, rowLookup } from '../identity/keys.js'
import { matchRows } from '../identity/matcher.js'
import {
  type Guess,
  type Guesses,
  isEchoOf,
  pairReply,
  type SaveContext,
} from '../identity/pair-saved-rows-with-reply.js'
import type { Partners } from '../identity/partners.js'
import {
  identityOf,
  mapChildren,
  nextVersion,
  sameObject,
  withChildren,
  withKeyImages,
} from '../identity/versions.js'
import { mapPairedChildren } from './field-rules.js'

/**
 * `remote`, with each of its objects made the next version of its counterpart in `known`. After this,
 * identity alone says which of the server's rows is which of ours. `isField` says that it is neither a row
 * nor the root, so that its key decides whether it has a counterpart.
 */
export function inheritIdentity(
  remote: unknown,
  known: unknown,
  rules: Rules,
  save?: SaveContext,
  isField?: boolean,
): unknown {
  if (remote === known) return remote
  if (isField && areOtherRecords(known, remote, rules) && !gotItsKey(known, remote, rules, save))
    return remote
  const kind = commonKind(remote, known)
  if (kind === 'leaf') return remote
  if (kind === 'held') return equalInOrder(remote, known) ? known : remote
  let aligned = remote
  if (isBranch(kind)) {
    const rows = kind === 'list' ? pairReply(rowsOf(remote), rowsOf(known), rules, save) : undefined
    aligned = withChildren(remote, keysOf(remote), (key) => {
      const knownKey = rows ? rows.inKnown[key as number] : key
      const [child, knownChild] = [childOf(remote, key), childOf(known, knownKey)]
      if (child === knownChild) return child
      const childIn = (parent: unknown, positions: Partners | undefined): unknown =>
        childOf(parent, positions ? positions[knownKey as number] : key)
      const below = save && {
        ...save,
        base: childIn(save.base, rows?.inBase),
        sent: save.sent && childIn(save.sent, rows?.inSent),
      }
      return inheritIdentity(child, knownChild, rulesAt(rules, key), below, !rows)
    })
  }
  return sameObject(aligned, known) ? aligned : nextVersion(known, shallowCopy(aligned))
}

/** `remote`, with the state's own list wherever it equals that. No pairing with the baseline could do better. */
export function withEqualLists(remote: unknown, local: unknown, rules: Rules): unknown {
  if (remote === local) return remote
  const isEqualList = Array.isArray(remote) && Array.isArray(local) && equal(remote, local)
  return isEqualList ? local : mapPairedChildren(remote, local, rules, withEqualLists)
}

/** Whether `remote` is an object of ours, to which the server has given its key. */
function gotItsKey(known: unknown, remote: unknown, rules: Rules, save?: SaveContext): boolean {
  const key = recordKey(known, rules)
  if (key === undefined && addedByUser.has(identityOf(known as object))) return true
  if (!save || (key !== undefined && key === recordKey(save.base, rules))) return false
  return !!save.sent || isEchoOf(known, remote, rules, rules?.fallback)
}

export function refusePartial(path: Key[], reason: string): never {
  refuse('bad-argument', 'merge a partial reply into', path, reason)
}

/** A partial reply, with the keys or rows that its top level lacks taken from `known`. */
export function completeReply(
  reply: unknown,
  known: unknown,
  rules: Rules,
  path: Key[],
  save?: SaveContext,
): unknown {
  const kind = commonKind(reply, known)
  if (!isBranch(kind)) {
    if (!isBranch(kindOf(unwrap(known)))) return reply
    refusePartial(path, 'it is not the same kind of object or list')
  }
  if (kind !== 'list') {
    const complete = withChildren(known, keysOf(reply), (key) => childOf(reply, key))
    // The reply may be another record, so it must not have the identity of `known` yet.
    return complete === known || known instanceof HeldImage
      ? complete
      : withKeyImages(shallowCopy(complete), reply)
  }

  const [page, rows] = [rowsOf(reply), [...rowsOf(known)]]
  const matchValue = (row: unknown): unknown => rowKey(row, rules)
  if (page.some((row) => matchValue(row) === undefined))
    refusePartial(path, 'its rows need keys. Give the list a key rule')
  const { inKnown } = pairReply(page, rows, rules, save, matchRows(rows, page, [{ matchValue }]))
  inKnown.forEach((at, index) => {
    const row = page[index]
    // Only identity can tell that a row with a new key is one that we know.
    if (at < 0) rows.push(row)
    else
      rows[at] =
        row instanceof HeldImage || row === rows[at] ? row : nextVersion(rows[at], shallowCopy(row))
  })
  return nextVersion(known, rows)
}

/** A reply, with what `newer` has for the keys or rows of a partial `page`. */
export function withPage(reply: unknown, newer: unknown, page: unknown, rules: Rules): unknown {
  const kind = commonKind(reply, newer)
  if (!isBranch(kind)) return newer
  if (kind !== 'list') return withChildren(reply, keysOf(page), (key) => childOf(newer, key))
  return completeReply(rowsOf(newer).filter(rowLookup(rowsOf(page), rules)), reply, rules, [])
}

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

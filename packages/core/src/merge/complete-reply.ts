import type { Key } from '../api/paths.js'
import { childOf, keysOf, shallowCopy } from '../data/children.js'
import { commonKind, HeldImage, isBranch, kindOf, rowsOf, unwrap } from '../data/kinds.js'
import { refuse } from '../data/refuse.js'
import type { Rules } from '../data/rules.js'
import { rowKey } from '../identity/keys.js'
import { matchRows } from '../identity/matcher.js'
import { pairReply, type SaveContext } from '../identity/pair-saved-rows-with-reply.js'
import { nextVersion, withChildren, withKeyImages } from '../identity/versions.js'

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

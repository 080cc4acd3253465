import { childOf, keysOf, shallowCopy } from '../data/children.js'
import { equal } from '../data/equal.js'
import { equalInOrder } from '../data/equal-in-order.js'
import { commonKind, isBranch, rowsOf } from '../data/kinds.js'
import { type Rules, rulesAt } from '../data/rules.js'
import type { Partners } from '../identity/index-arrays.js'
import { isEchoOf, pairReply, type SaveContext } from '../identity/pair-saved-rows-with-reply.js'
import { addedByUser, areOtherRecords, recordKey } from '../identity/records.js'
import { identityOf, nextVersion, sameObject, withChildren } from '../identity/versions.js'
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

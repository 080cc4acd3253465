import type { Partners } from '../rows/partners.js'
import { pairReply, type SaveContext } from '../rows/saved-rows.js'
import { nextVersion, sameObject, withChildren } from '../rows/versions.js'
import { childOf, keysOf, shallowCopy } from '../values/children.js'
import { equalInOrder } from '../values/equal.js'
import { commonKind, isBranch, rowsOf } from '../values/kinds.js'
import { type Rules, rulesAt } from '../values/rules.js'

/**
 * `reply`, with each of its objects made the next version of its counterpart in `known`. After this,
 * identity alone says which of the server's rows is which of ours.
 */
export function alignReply(
  reply: unknown,
  known: unknown,
  rules: Rules,
  save?: SaveContext,
): unknown {
  if (reply === known) return reply
  const kind = commonKind(reply, known)
  if (kind === 'leaf') return reply
  if (kind === 'held') return equalInOrder(reply, known) ? known : reply
  let aligned = reply
  if (isBranch(kind)) {
    const rows = kind === 'list' ? pairReply(rowsOf(reply), rowsOf(known), rules, save) : undefined
    aligned = withChildren(reply, keysOf(reply), (key) => {
      const knownKey = rows ? rows.inKnown[key as number] : key
      const childIn = (parent: unknown, positions: Partners | undefined): unknown =>
        childOf(parent, positions ? positions[knownKey as number] : key)
      const below = save && {
        ...save,
        base: childIn(save.base, rows?.inBase),
        sent: save.sent && childIn(save.sent, rows?.inSent),
      }
      return alignReply(childOf(reply, key), childOf(known, knownKey), rulesAt(rules, key), below)
    })
  }
  return sameObject(aligned, known) ? aligned : nextVersion(known, shallowCopy(aligned))
}

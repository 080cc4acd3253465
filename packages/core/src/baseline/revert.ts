import { isElsewhere } from '../compare/original-data.js'
import { type Place, pathOfPlace } from '../compare/place.js'
import { copyRuleFields } from '../diff/field-rules.js'
import type { Tree } from '../tree/tree.js'
import { isBranch, isObject, MISSING, rowsOf } from '../values/kinds.js'
import { restoreOriginal } from '../write/restore-original.js'
import { dropMarks } from './mark-dirty.js'
import { replacementInState, withChild } from './partial-commit-and-revert.js'

/** `store.revert`. */
export function revert(asked: Place, tree: Tree): void {
  if (asked.rules?.clientOnly) return
  dropMarks(tree, pathOfPlace(asked))
  const base = isElsewhere(asked.parent?.working, asked.key, asked.base) ? MISSING : asked.base
  const wanted = copyRuleFields(base, asked.working, asked.rules, 'clientOnly')
  let { place, raw } = replacementInState(asked, wanted)
  if (raw === MISSING && place.working === MISSING) return
  // There are no nodes inside a held object, so its whole image is replaced.
  for (; place.parent && !isBranch(place.parent.node?.kind ?? 'held'); place = place.parent) {
    raw = withChild(place.parent.working, place.key, raw, place.parent.base)
  }
  if (isObject(raw) && place.parent) tree.transaction.needsUnshare ||= tree.objects.hasDisplacedData
  const parent = place.parent?.node ?? tree.rootHolder
  const isRemovedRow = parent.kind === 'list' && place.working === MISSING
  restoreOriginal(
    parent,
    isRemovedRow ? rowsOf(parent.working).length : place.key,
    raw,
    isRemovedRow,
  )
}

import { equal } from '../data/equal.js'
import { isObject, MISSING, rowsOf } from '../data/kinds.js'
import { copyRuleFields } from '../merge/field-rules.js'
import { isElsewhere } from '../store/places/original-data.js'
import { returnIndex } from '../store/places/surroundings.js'
import { groupOf } from '../store/tree/group-hooks.js'
import type { Place } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'
import { outsideHeld } from '../store/write/apply-merged.js'
import { restoreOriginal } from '../store/write/restore.js'
import { dropMarks } from './mark-dirty.js'
import { replacementInState } from './partial-commit-and-revert.js'

/** `store.revert`. */
export function revert(place: Place, tree: Tree): void {
  ;(groupOf(tree.config)?.revert ?? revertPlace)(place, tree)
}

/** Reverts a place, whatever has moved between the lists of a group. */
export function revertPlace(asked: Place, tree: Tree): void {
  if (asked.rules?.clientOnly) return
  dropMarks(asked, tree)
  const isTaken = !asked.isRemoved && isElsewhere(asked.parent?.working, asked.key, asked.base)
  // In a list that equals its baseline, a row is compared with its position, whichever row was there.
  if (isTaken && equal(asked.working, asked.base, asked.rules)) return
  const base = isTaken ? MISSING : asked.base
  const wanted = copyRuleFields(base, asked.working, asked.rules, 'clientOnly')
  const replacement = replacementInState(asked, wanted)
  if (replacement.raw === MISSING && replacement.place.working === MISSING) return
  const { place, raw } = outsideHeld(replacement)
  if (isObject(raw) && place.parent) tree.transaction.needsUnshare ||= tree.objects.mayAliasBaseline
  const parent = place.parent?.node ?? tree.rootHolder
  const isRemovedRow = parent.kind === 'list' && place.working === MISSING
  restoreOriginal(
    parent,
    isRemovedRow
      ? place.isRemoved
        ? returnIndex(place)
        : rowsOf(parent.working).length
      : place.key,
    raw,
    isRemovedRow,
  )
}

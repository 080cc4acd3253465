import type { AddressBook } from '../addresses/address.js'
import type { RebaseOptions } from '../api/options.js'
import type { Key } from '../api/paths.js'
import type { Conflict } from '../api/records.js'
import { markedData } from '../baseline/mark-dirty.js'
import { baselineWith } from '../baseline/partial-commit-and-revert.js'
import { locate } from '../compare/locate.js'
import { lastingPath, pathOfPlace, shownPath } from '../compare/place-paths.js'
import { isField, isRow, mergedAround, removedRowAround } from '../compare/surroundings.js'
import { completeReply } from '../diff/complete-reply.js'
import { withOwnRows, withoutGuessedRows } from '../diff/guesses.js'
import { inheritIdentity } from '../diff/inherit-identity.js'
import { Merge } from '../diff/merge.js'
import { mergeBase } from '../diff/merge-base.js'
import type { Guesses, SaveContext } from '../rows/pair-saved-rows-with-reply.js'
import { unshare } from '../rows/unshare.js'
import { groupOf, type Merger } from '../tree/group-hooks.js'
import { type Place, seal } from '../tree/place.js'
import type { Tree } from '../tree/tree.js'
import { ValueCopier } from '../tree/value-copier.js'
import { MISSING } from '../values/kinds.js'
import { checkArgument } from '../values/refuse.js'
import { hasRule } from '../values/rules.js'
import { applyMerged } from '../write/apply-merged.js'
import { checkRoot } from '../write/root.js'
import { ConflictCollector } from './conflict-collector.js'

export function checkRebaseOptions(options: RebaseOptions | undefined): void {
  const choice = options?.onConflict ?? 'local'
  const isValid = choice === 'local' || choice === 'remote' || typeof choice === 'function'
  checkArgument(isValid, 'the option onConflict', "'local', 'remote' or a function")
}

const WITHOUT_GROUPS: Merger = {
  mergeBase,
  runMerge: (merge, base, local, remote, place) =>
    merge.run(base, local, remote, place.rules, pathOfPlace(place), isField(place)),
  applyMerged,
}

/**
 * `store.rebase`: makes `next` the baseline at a path and merges the edits into it, as part of a step.
 * `repliesTo` is the save that `next` is the reply to, if any.
 */
export function rebase(
  book: AddressBook,
  keys: readonly Key[],
  next: unknown,
  options?: RebaseOptions,
  repliesTo?: SaveContext,
): Conflict[] {
  checkRebaseOptions(options)
  const { tree } = book
  const { objects, baseline } = tree
  retractGuesses(tree)
  const asked = locate(tree, keys)
  // Neither side has this row any more, and a late reply must not bring it back.
  if (removedRowAround(asked)?.base === MISSING) return []
  seal(asked)
  let { pendingSave } = baseline.current
  const guesses: Guesses = new Map()
  let incoming = copyReply(tree, asked, next, options?.partial, repliesTo)
  if (pendingSave) {
    // The server may have received a save already, so its data may contain some of what was sent.
    const save = {
      base: asked.base,
      sent: undefined,
      guesses,
      wasInGroup: groupOf(tree.config)?.rowsInBaseline(tree),
    }
    incoming = inheritIdentity(
      incoming,
      locate(tree, keys, pendingSave.data).base,
      asked.rules,
      save,
      isField(asked),
    )
  }

  // A row that comes or goes is merged with its list, and the lists of a group with each other.
  const isOneSided = isRow(asked) && [asked.base, asked.working, incoming].includes(MISSING)
  let place = mergedAround(isOneSided ? (asked.parent as Place) : asked)
  let data = baselineWith(asked, incoming)
  const group = hasRule(place.rules, 'group') ? groupOf(tree.config) : undefined
  if (group) {
    data = group.followMoves(tree, data, !asked.parent && !options?.partial)
    place = locate(tree, [])
  }
  const merger = group ?? WITHOUT_GROUPS
  const placeIn = (root: unknown): Place =>
    locate(tree, place === asked ? keys : lastingPath(place), root)
  const local = seal(place)
  const remote = place === asked && !group ? incoming : placeIn(data).base
  const own = (raw: unknown): unknown =>
    objects.hasDisplacedData && raw !== remote ? unshare(raw) : raw
  let { base } = place
  if (pendingSave) {
    const sent = placeIn(pendingSave.data)
    base = merger.mergeBase(base, sent.base, remote, place.rules, isField(place))
    const stillToCome = merger.runMerge(new Merge(), base, sent.base, remote, place)
    pendingSave = {
      data: baselineWith(sent, own(stillToCome)),
      guesses: guesses.size ? guesses : undefined,
    }
  }

  const collector = new ConflictCollector(tree, pathOfPlace(asked), options?.onConflict)
  const merged = merger.runMerge(
    new Merge(collector.choose, markedData(tree)),
    base,
    local,
    remote,
    place,
  )
  if (!place.parent) checkRoot(merged, local)
  else if (local !== base) tree.transaction.needsUnshare ||= objects.hasDisplacedData
  merger.applyMerged(tree, place, own(merged))
  baseline.update('rebase', { data, pendingSave })
  return collector.finish(book)
}

/** The server's value for a place, as raw data whose objects have the identity of their counterparts. */
function copyReply(
  tree: Tree,
  place: Place,
  next: unknown,
  isPartial?: boolean,
  save?: SaveContext,
): unknown {
  const { base, working, rules } = place
  const copier = new ValueCopier(tree, shownPath(place))
  let remote = next === undefined ? MISSING : copier.toRaw(next, base)
  if (!place.parent) checkRoot(remote, working)
  tree.objects.hasDisplacedData ||= copier.reusedInKeylessRow
  if (isPartial) remote = completeReply(remote, base, rules, shownPath(place), save)
  tree.warnings?.checkReply(place, remote)
  // The server's version of a row that only the state has is that row all the same.
  const known = base === MISSING && isRow(place) ? working : base
  return inheritIdentity(remote, known, rules, save, isField(place))
}

/** Forgets the server's rows that were taken for a save's own. The next rebase brings them anew. */
export function retractGuesses(tree: Tree): void {
  const { data, pendingSave } = tree.baseline.current
  const guesses = pendingSave?.guesses
  if (!guesses) return
  applyMerged(tree, locate(tree, []), withOwnRows(tree.root.seal(), guesses))
  tree.baseline.update('rebase', {
    data: withoutGuessedRows(data, guesses),
    pendingSave: { data: withOwnRows(pendingSave.data, guesses) },
  })
}

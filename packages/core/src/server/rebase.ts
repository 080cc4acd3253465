import type { RebaseOptions } from '../api/options.js'
import type { Key } from '../api/paths.js'
import type { Conflict } from '../api/records.js'
import { isAbsent, isObject, MISSING } from '../data/kinds.js'
import { checkArgument } from '../data/refuse.js'
import { hasRule } from '../data/rules.js'
import { isolatedPlace } from '../dirty/isolated-place.js'
import { markedData } from '../dirty/mark-dirty.js'
import { baselineWith } from '../dirty/partial-commit-and-revert.js'
import { apartFromRenewableKey, rowKey } from '../identity/keys.js'
import { pairRows } from '../identity/pair-rows.js'
import type { Guesses, SaveContext } from '../identity/pair-saved-rows-with-reply.js'
import { unshare } from '../identity/versions.js'
import { Merge } from '../merge/merge.js'
import { mergeBase } from '../merge/merge-base.js'
import {
  completeReply,
  inheritIdentity,
  refusePartial,
  withEqualLists,
  withOwnRows,
  withoutGuessedRows,
} from '../merge/server-data.js'
import type { AddressRegistry } from '../store/addresses/address-registry.js'
import { locate } from '../store/places/locate.js'
import {
  isField,
  isInOneSidedRecord,
  isRow,
  mergedAround,
  removedRowAround,
  shownPath,
  stablePath,
} from '../store/places/surroundings.js'
import { groupOf, type Merger } from '../store/tree/group-hooks.js'
import { type Locator, type Place, pathOfPlace, seal } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'
import { ValueCopier } from '../store/tree/value-copier.js'
import { applyMerged } from '../store/write/apply-merged.js'
import { checkRoot } from '../store/write/root.js'
import { ConflictCollector } from './conflicts.js'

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
 * `newer` are the parts that got newer data since `next` was asked for, and `repliesTo` is the save
 * that it is the reply to, if any.
 */
export function rebase(
  registry: AddressRegistry,
  keys: readonly Key[],
  next: unknown,
  options?: RebaseOptions,
  newer: readonly Locator[] = [],
  repliesTo?: SaveContext,
): Conflict[] {
  checkRebaseOptions(options)
  const { tree } = registry
  const { objects, baseline } = tree
  retractGuesses(tree)
  const asked = locate(tree, keys)
  // Neither side has this row any more, and a late reply must not bring it back.
  if (removedRowAround(asked)?.base === MISSING) return []
  seal(asked)
  let { pendingSave } = baseline.current
  const guesses: Guesses = new Map()
  let incoming = copyReply(tree, asked, next, options?.partial, repliesTo)
  const isOtherRow = !repliesTo && isAnotherRow(asked, incoming)
  if (!isOtherRow) {
    // The server's version of a row that only the state has is that row all the same.
    const known = asked.base === MISSING && isRow(asked) ? asked.working : asked.base
    incoming = inheritIdentity(incoming, known, asked.rules, repliesTo, isField(asked))
    if (asked.working !== asked.base)
      incoming = withEqualLists(incoming, asked.working, asked.rules)
    if (pendingSave) incoming = inheritFromSent(tree, keys, incoming, pendingSave.data, guesses)
  }

  // A row that comes or goes is merged with its list, and the lists of a group with each other.
  const isOneSided =
    isOtherRow || (isRow(asked) && [asked.base, asked.working, incoming].includes(MISSING))
  let place = mergedAround(isOneSided ? (asked.parent as Place) : asked)
  let data = withNewerParts(tree, baselineWith(asked, incoming), newer)
  const group = hasRule(place.rules, 'group') ? groupOf(tree.config) : undefined
  if (group) {
    data = group.followMoves(tree, data, !asked.parent && !options?.partial && !newer.length)
    place = locate(tree, [])
  }
  const merger = group ?? WITHOUT_GROUPS
  const placeIn = (root: unknown): Place =>
    locate(tree, place === asked ? keys : stablePath(place), root)
  const local = seal(place)
  const remote = place === asked && !group && !newer.length ? incoming : placeIn(data).base
  const own = (raw: unknown): unknown =>
    objects.mayAliasBaseline && raw !== remote ? unshare(raw) : raw
  const mergedFrom = placeIn(withReturnedValues(registry, place, data))
  let { base } = mergedFrom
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
    new Merge(collector.choose, markedData(place, tree)),
    base,
    local,
    remote,
    place,
  )
  if (!place.parent) checkRoot(merged, local)
  else if (local !== base) tree.transaction.needsUnshare ||= objects.mayAliasBaseline
  merger.applyMerged(tree, place, own(merged))
  tree.transaction.recorder?.afterRebase(baselineWith(mergedFrom, base), data)
  const only =
    place === asked && !newer.length ? isolatedPlace(locate(tree, keys), tree, data) : undefined
  baseline.update('rebase', { data, pendingSave }, [], only)
  return collector.finish()
}

/** The server's value for a place, as raw data. */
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
  tree.objects.mayAliasBaseline ||= copier.reusedInKeylessRow
  if (isPartial && !save && namesAnotherRecord(place, remote))
    refusePartial(shownPath(place), 'it has the key of another record')
  if (isPartial) remote = completeReply(remote, base, rules, shownPath(place), save)
  tree.warnings?.checkReply(place, remote)
  return remote
}

function namesAnotherRecord(place: Place, remote: unknown): boolean {
  const rules = isRow(place) ? place.parent?.rules : place.rules?.fallback
  const [known, given] = [place.base, remote].map((record) => rowKey(record, rules))
  const areKeyed = !!place.parent && known !== undefined && given !== undefined
  return areKeyed && known !== given && !apartFromRenewableKey(remote, rules)
}

function isAnotherRow(place: Place, remote: unknown): boolean {
  const { base, parent } = place
  return (
    isRow(place) &&
    isObject(base) &&
    isObject(remote) &&
    pairRows([base], [remote], parent?.rules).partners[0] === -1
  )
}

/** The server may have received a save already, so its data may contain some of what was sent. */
function inheritFromSent(
  tree: Tree,
  keys: readonly Key[],
  remote: unknown,
  sent: unknown,
  guesses: Guesses,
): unknown {
  const place = locate(tree, keys)
  const wasInGroup = groupOf(tree.config)?.rowsInBaseline(tree)
  const save = { base: place.base, sent: undefined, guesses, wasInGroup }
  return inheritIdentity(remote, locate(tree, keys, sent).base, place.rules, save, isField(place))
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

/** Whether the baseline no longer has a record that a place was inside of when it was `before`. */
export function hasLostRecord(tree: Tree, keys: readonly Key[], before: unknown): boolean {
  const place = locate(tree, keys, before)
  const { parent } = place.movedFrom ?? place
  const { data } = tree.baseline.current
  return isInOneSidedRecord({
    parent: parent && locate(tree, stablePath(parent, false), data, before),
  })
}

/** The server's root, with what the baseline has at each of these parts, which is newer. */
function withNewerParts(tree: Tree, remote: unknown, parts: readonly Locator[]): unknown {
  const { data } = tree.baseline.current
  return parts.reduce((root: unknown, part) => {
    const place = locate(tree, stablePath(locate(tree, part.path())), root, data)
    return isInOneSidedRecord(place) ? root : baselineWith(place)
  }, remote)
}

/**
 * The baseline to merge from. Where the server had removed something that I edited, and `remote` has
 * it again, that conflict ends, and its base counts once more.
 */
function withReturnedValues(registry: AddressRegistry, place: Place, remote: unknown): unknown {
  const { tree, conflicts } = registry
  let { data } = tree.baseline.current
  for (const entry of conflicts.index.below(place)) {
    const { address, base, item, kind } = entry
    const path = address.path()
    if (item || kind || isAbsent(base) || locate(tree, path).base !== MISSING) continue
    const returned = locate(tree, path, remote)
    if (returned.base === MISSING || returned.working === MISSING || isInOneSidedRecord(returned))
      continue
    data = baselineWith(locate(tree, path, data), base)
    conflicts.index.delete(entry)
  }
  return data
}

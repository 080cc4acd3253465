import type { RebaseOptions } from '../api/options.js'
import type { Key } from '../api/paths.js'
import type { Conflict } from '../api/records.js'
import { hasExtraMethod } from '../data/failures.js'
import { isAbsent, isObject, MISSING } from '../data/kinds.js'
import { checkArgument } from '../data/refuse.js'
import { toSnapshot } from '../data/snapshot.js'
import { isolatedPlace } from '../dirty/isolated-place.js'
import { markedData } from '../dirty/mark-dirty.js'
import { baselineWith } from '../dirty/partial-commit-and-revert.js'
import { apartFromRenewableKey, rowKey } from '../identity/keys.js'
import { pairRows } from '../identity/pair-rows.js'
import type { Guesses, SaveContext } from '../identity/pair-saved-rows-with-reply.js'
import { unshare } from '../identity/versions.js'
import { Merge } from '../merge/merge.js'
import {
  completeReply,
  inheritIdentity,
  refusePartial,
  withEqualLists,
  withOwnRows,
  withoutGuessedRows,
  withPage,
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
import { groupOf } from '../store/tree/group-hooks.js'
import { type Locator, type Place, pathOfPlace, seal } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'
import { ValueCopier } from '../store/tree/value-copier.js'
import { applyMerged } from '../store/write/apply-merged.js'
import { checkRoot } from '../store/write/root.js'
import { ConflictCollector } from './conflicts.js'
import { groupAt, WITHOUT_GROUPS } from './merger.js'
import type { Server } from './server.js'

/** A part whose baseline is newer than a reply: all of it, or the keys or rows of a partial `page`. */
export interface NewerPart extends Locator {
  readonly page?: unknown
}

export function checkRebaseOptions(options: RebaseOptions | undefined): void {
  const choice = options?.onConflict ?? 'local'
  const isValid = choice === 'local' || choice === 'remote' || typeof choice === 'function'
  checkArgument(isValid, 'the option onConflict', "'local', 'remote' or a function")
}

/**
 * `store.rebase`: makes `next` the baseline at a path and merges the edits into it, as part of a step.
 * `newer` are the parts that got newer data since `next` was asked for, and `repliesTo` is the save
 * that it is the reply to, if any.
 */
export function rebase(
  { registry, unconfirmed }: Server,
  keys: readonly Key[],
  next: unknown,
  options?: RebaseOptions,
  newer: readonly NewerPart[] = [],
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
  const { layers } = unconfirmed
  const guesses: Guesses = new Map()
  let incoming = copyReply(tree, asked, next, options?.partial, repliesTo)
  const isOtherRow = !repliesTo && isAnotherRow(asked, incoming)
  if (!isOtherRow) {
    // The server's version of a row that only the state has is that row all the same.
    const known = asked.base === MISSING && isRow(asked) ? asked.working : asked.base
    incoming = inheritIdentity(incoming, known, asked.rules, repliesTo, isField(asked))
    if (asked.working !== asked.base) {
      incoming = withEqualLists(incoming, asked.working, asked.rules)
      // The copy of another row may have reused one of those lists.
      if (objects.mayAliasBaseline) incoming = unshare(incoming)
    }
    unconfirmed.catchUp(keys)
    // No reply will come to correct a guess about an unconfirmed save, so none is kept.
    for (const { sent } of layers) incoming = inheritFromSent(tree, keys, incoming, sent)
    if (pendingSave) incoming = inheritFromSent(tree, keys, incoming, pendingSave.data, guesses)
  }

  // A row that comes or goes is merged with its list, and the lists of a group with each other.
  const isOneSided =
    isOtherRow || (isRow(asked) && [asked.base, asked.working, incoming].includes(MISSING))
  let place = mergedAround(isOneSided ? (asked.parent as Place) : asked)
  let data = withNewerParts(tree, baselineWith(asked, incoming), newer)
  const group = groupAt(tree, place)
  if (group) place = locate(tree, [])
  const placeKeys = place === asked ? keys : stablePath(place)
  const placeIn = (root: unknown): Place => locate(tree, placeKeys, root)
  unconfirmed.catchUp(placeKeys)
  const sentRoots = [...layers.map(({ sent }) => sent), ...(pendingSave ? [pendingSave.data] : [])]
  const isComplete = !asked.parent && !options?.partial && !newer.length
  if (group) data = group.followMoves(tree, data, isComplete, sentRoots)
  const merger = group ?? WITHOUT_GROUPS
  const local = seal(place)
  const remote = place === asked && !group && !newer.length ? incoming : placeIn(data).base
  const own = (raw: unknown): unknown =>
    objects.mayAliasBaseline && raw !== remote ? unshare(raw) : raw
  const known = withReturnedValues(registry, place, data)
  const mergedFrom = placeIn(known)
  let { base } = mergedFrom
  const stillToCome = sentRoots.map((root) => {
    const sent = placeIn(root)
    const withArrived = (from: unknown): unknown =>
      merger.mergeBase(from, sent.base, remote, place.rules, isField(place))
    // Each save is judged by itself, and the state by all that has arrived of any.
    const arrived = withArrived(mergedFrom.base)
    base = base === mergedFrom.base ? arrived : withArrived(base)
    return baselineWith(sent, own(merger.runMerge(new Merge(), arrived, sent.base, remote, place)))
  })
  pendingSave &&= { data: stillToCome.at(-1), guesses: guesses.size ? guesses : undefined }
  layers.forEach((layer, at) => {
    const root =
      layer.base === baseline.current.data ? data : baselineWith(placeIn(layer.base), remote)
    unconfirmed.update(layer, { base: root, sent: stillToCome[at] })
  })
  const mayBeShown = unconfirmed.around(place)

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
  tree.transaction.recorder?.afterRebase(baselineWith(mergedFrom, base), data, known)
  const only =
    place === asked && !newer.length ? isolatedPlace(locate(tree, keys), tree, data) : undefined
  baseline.update('rebase', { data, pendingSave }, [], only)
  unconfirmed.endIfShown(mayBeShown)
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
  const isDeferred = ['then', 'subscribe'].some((name) =>
    hasExtraMethod(next, name, isObject(next) && name in next && toSnapshot(base)),
  )
  checkArgument(!isDeferred, "the server's data", 'a value, and not a promise or an Observable')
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
  guesses?: Guesses,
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
function withNewerParts(tree: Tree, remote: unknown, parts: readonly NewerPart[]): unknown {
  const { data } = tree.baseline.current
  return parts.reduce((root: unknown, part) => {
    const place = locate(tree, stablePath(locate(tree, part.path())), root, data)
    if (isInOneSidedRecord(place)) return root
    if (part.page === undefined) return baselineWith(place)
    return baselineWith(place, withPage(place.base, place.working, part.page, place.rules))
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

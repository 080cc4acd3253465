import type { Key } from '../api/paths.js'
import type { Change, Source } from '../api/records.js'
import { overlay } from '../diff/overlay.js'
import { setSince } from '../tree/edit.js'
import { eachNode, isAttached, pathOf, type TreeNode } from '../tree/node.js'
import { reinstate } from '../tree/retarget.js'
import { writeRoot } from '../tree/root.js'
import { refuseInSelector, step } from '../tree/step.js'
import { ROOT } from '../tree/tree.js'
import { childOf } from '../values/children.js'
import { isBranch, isObject, MISSING, rowsOf } from '../values/kinds.js'
import { identityOf, sameObject } from '../values/lineage.js'
import { type PathInput, toKeys } from '../values/path.js'
import { catchUp } from '../views/setters.js'
import type { Baseline } from './baseline.js'
import { branchInState, graftOnBase, withChild } from './graft.js'
import { addMark, dropMarks } from './marks.js'
import { locate, type Place, pathOfPlace, wholeAround } from './place.js'
import { changes } from './reports.js'

/** Does something at a place as one step, once the store has caught up with it. */
export function act<Result>(
  baseline: Baseline,
  path: PathInput,
  source: Source,
  action: (place: Place) => Result,
): Result {
  const { tree } = baseline
  const keys = toKeys(path)
  refuseInSelector(() => [...keys])
  catchUp(tree, keys)
  return step(tree, source, () => action(wholeAround(locate(tree, baseline.now.data, keys))))
}

export function commit(baseline: Baseline, path: PathInput): Change[] {
  return act(baseline, path, 'setter', (place) => {
    const { tree, now } = baseline
    const keys = pathOfPlace(place)
    const taken = changes(place, baseline)
    place.node?.release()
    const data = graftOnBase(place)
    // A commit during a save is the later word, so the save must not take it back.
    const sent = now.sent && graftOnBase(locate(tree, now.sent, keys))
    dropMarks(baseline, keys)
    baseline.move({ data, sent, guesses: keys.length ? now.guesses : undefined, lastCommit: taken })
    if (place.node) adopt(place.node, tree.clock)
    return taken
  })
}

/** Makes the objects at and below a node that came in by `time` the baseline's own. */
export function adopt(top: TreeNode, time: number): void {
  const { tree } = top
  eachNode(top, (node) => {
    node.comparison = undefined
    if (!node.since || node.since > time) return
    // An object that was replaced by its equal shares its data, and is the baseline's no longer.
    const replaced = tree.displaced.get(identityOf(node.data as object))
    if (replaced && !isAttached(replaced)) setSince(replaced, ++tree.clock)
    setSince(node, 0)
  })
}

export function revert(baseline: Baseline, path: PathInput): void {
  act(baseline, path, 'revert', (asked) => {
    if (asked.rules?.clientOnly) return
    dropMarks(baseline, pathOfPlace(asked))
    asked.node?.release()
    const base = isElsewhere(asked.parent?.value, asked.key, asked.base) ? MISSING : asked.base
    let [place, raw] = branchInState(asked, overlay(base, asked.value, asked.rules, 'clientOnly'))
    if (raw === MISSING && place.value === MISSING) return
    // Inside a held object, the whole image is exchanged.
    for (; place.parent && !isBranch(place.parent.node?.kind ?? 'held'); place = place.parent) {
      raw = withChild(place.parent.value, place.key, raw, place.parent.base)
    }
    const parent = place.parent?.node ?? baseline.tree.top
    const isLostRow = parent.kind === 'list' && place.value === MISSING
    reinstate(parent, isLostRow ? rowsOf(parent.data).length : place.key, raw, isLostRow)
  })
}

export function markDirty(baseline: Baseline, path: PathInput): void {
  act(baseline, path, 'setter', (place) => addMark(baseline, place))
}

export function load(baseline: Baseline, next: unknown): void {
  const { tree } = baseline
  const { displaced } = tree
  writeRoot(tree, next, false)
  adopt(tree.root, tree.clock)
  tree.displaced = new WeakMap()
  tree.undo?.push(() => {
    tree.displaced = displaced
  })
  const loads = baseline.now.loads + 1
  baseline.move({
    data: tree.root.release(),
    sent: undefined,
    guesses: undefined,
    marks: [],
    lastCommit: [],
    loads,
  })
}

/** The baseline's raw data, if `value` is the snapshot that `original` gave for this place. */
export function originalAt(baseline: Baseline, parent: TreeNode, key: Key, value: object): unknown {
  const { tree, now, originals } = baseline
  const raw = originals.get(value)
  if (!raw || !isAttached(parent)) return undefined
  const base =
    parent === tree.top ? { [ROOT]: now.data } : locate(tree, now.data, pathOf(parent)).base
  if (parent.kind !== 'list') return childOf(base, key) === raw ? raw : undefined
  return rowsOf(base).includes(raw) && !isElsewhere(parent.data, key, raw) ? raw : undefined
}

/** Whether putting a row at `key` would double it. */
function isElsewhere(list: unknown, key: Key, row: unknown): boolean {
  if (sameObject(childOf(list, key), row)) return false
  return isObject(row) && rowsOf(list).some((other) => sameObject(other, row))
}

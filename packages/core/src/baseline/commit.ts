import type { Key } from '../api/paths.js'
import type { Change, Source } from '../api/records.js'
import { copyRuleFields } from '../diff/field-rules.js'
import { identityOf, sameObject } from '../rows/versions.js'
import { setInsertedAt } from '../tree/edit.js'
import { eachNode, isAttached, pathOf, type TreeNode } from '../tree/node.js'
import { restoreOriginal } from '../tree/retarget.js'
import { writeRoot } from '../tree/root.js'
import { refuseInSelector, runStep } from '../tree/step.js'
import { ROOT } from '../tree/tree.js'
import { childOf } from '../values/children.js'
import { isBranch, isObject, MISSING, rowsOf } from '../values/kinds.js'
import { type PathInput, toKeys } from '../values/path.js'
import { flushPending } from '../views/setters.js'
import type { Baseline } from './baseline.js'
import { baselineWith, changeForState, withChild } from './graft.js'
import { addMark, dropMarks } from './marks.js'
import { locate, type Place, pathOfPlace, wholeAround } from './place.js'
import { changes } from './reports.js'

/** Does something at a place as one step, once the store has caught up with it. */
export function writeAt<Result>(
  baseline: Baseline,
  path: PathInput,
  source: Source,
  action: (place: Place) => Result,
): Result {
  const { tree } = baseline
  const keys = toKeys(path)
  refuseInSelector(() => [...keys])
  flushPending(tree, keys)
  return runStep(tree, source, () => action(wholeAround(locate(tree, baseline.current.data, keys))))
}

export function commit(baseline: Baseline, path: PathInput): Change[] {
  return writeAt(baseline, path, 'setter', (place) => {
    const { tree, current } = baseline
    const keys = pathOfPlace(place)
    const taken = changes(place, baseline)
    place.node?.seal()
    const data = baselineWith(place)
    // A commit during a save is the later word, so the save must not take it back.
    const sent = current.sent && baselineWith(locate(tree, current.sent, keys))
    dropMarks(baseline, keys)
    baseline.update({
      data,
      sent,
      guesses: keys.length ? current.guesses : undefined,
      lastCommit: taken,
    })
    if (place.node) adoptIntoBaseline(place.node, tree.clock)
    return taken
  })
}

/** Makes the objects at and below a node that came in by `time` the baseline's own. */
export function adoptIntoBaseline(top: TreeNode, time: number): void {
  const { tree } = top
  eachNode(top, (node) => {
    node.comparison = undefined
    if (!node.insertedAt || node.insertedAt > time) return
    // An object that was replaced by its equal shares its data, and is the baseline's no longer.
    const replaced = tree.displaced.get(identityOf(node.working as object))
    if (replaced && !isAttached(replaced)) setInsertedAt(replaced, ++tree.clock)
    setInsertedAt(node, 0)
  })
}

export function revert(baseline: Baseline, path: PathInput): void {
  writeAt(baseline, path, 'revert', (asked) => {
    if (asked.rules?.clientOnly) return
    dropMarks(baseline, pathOfPlace(asked))
    asked.node?.seal()
    const base = isElsewhere(asked.parent?.working, asked.key, asked.base) ? MISSING : asked.base
    let [place, raw] = changeForState(
      asked,
      copyRuleFields(base, asked.working, asked.rules, 'clientOnly'),
    )
    if (raw === MISSING && place.working === MISSING) return
    // Inside a held object, the whole image is exchanged.
    for (; place.parent && !isBranch(place.parent.node?.kind ?? 'held'); place = place.parent) {
      raw = withChild(place.parent.working, place.key, raw, place.parent.base)
    }
    const parent = place.parent?.node ?? baseline.tree.top
    const isLostRow = parent.kind === 'list' && place.working === MISSING
    restoreOriginal(parent, isLostRow ? rowsOf(parent.working).length : place.key, raw, isLostRow)
  })
}

export function markDirty(baseline: Baseline, path: PathInput): void {
  writeAt(baseline, path, 'setter', (place) => addMark(baseline, place))
}

export function load(baseline: Baseline, next: unknown): void {
  const { tree } = baseline
  const { displaced } = tree
  writeRoot(tree, next, false)
  adoptIntoBaseline(tree.root, tree.clock)
  tree.displaced = new WeakMap()
  tree.undo?.push(() => {
    tree.displaced = displaced
  })
  const loads = baseline.current.loads + 1
  baseline.update({
    data: tree.root.seal(),
    sent: undefined,
    guesses: undefined,
    marks: [],
    lastCommit: [],
    loads,
  })
}

/** The baseline's raw data, if `value` is the snapshot that `original` gave for this place. */
export function originalAt(baseline: Baseline, parent: TreeNode, key: Key, value: object): unknown {
  const { tree, current, originals } = baseline
  const raw = originals.get(value)
  if (!raw || !isAttached(parent)) return undefined
  const base =
    parent === tree.top ? { [ROOT]: current.data } : locate(tree, current.data, pathOf(parent)).base
  if (parent.kind !== 'list') return childOf(base, key) === raw ? raw : undefined
  return rowsOf(base).includes(raw) && !isElsewhere(parent.working, key, raw) ? raw : undefined
}

/** Whether putting a row at `key` would double it. */
function isElsewhere(list: unknown, key: Key, row: unknown): boolean {
  if (sameObject(childOf(list, key), row)) return false
  return isObject(row) && rowsOf(list).some((other) => sameObject(other, row))
}

import type { Key } from '../api/paths.js'
import { addTo, itemsBetween, shallowCopy, spliceItems } from '../data/children.js'
import { HeldImage, isObject, MISSING, rowsOf } from '../data/kinds.js'
import { mapChildren, nextVersion, withChild } from '../identity/versions.js'
import { attach, detach } from '../store/tree/attach.js'
import { spliceChildren } from '../store/tree/edit.js'
import { indexHeld } from '../store/tree/held-index.js'
import type { TreeNode } from '../store/tree/node.js'
import { setInsertedAt } from '../store/tree/object-tracking.js'
import { seal } from '../store/tree/place.js'
import { applyMerged } from '../store/write/apply-merged.js'
import { indexAndRestoreHeld } from '../store/write/restore.js'
import { TreeHandle, WholePart } from './handle.js'
import { arrange, differingRows, listsOf } from './plan.js'
import type { Recorder } from './recorder.js'
import { ITEM, type Operation, type SetOperation } from './types.js'

/** The stretch of a list that is to get other rows. */
interface Rearrangement {
  list: TreeHandle
  start: number
  count: number
  rows: TreeHandle[]
}

/** Rows that are out only for now, each with its node if it has one. They come back as they are. */
export type Lifted = Map<TreeHandle, TreeNode | undefined>

/** Applies operations as part of the step under way. A row that is in `lifted` is taken out only for now. */
export function applyOperations(
  recorder: Recorder,
  operations: readonly Operation[],
  lifted: Lifted = new Map(),
): void {
  const { transaction } = recorder.tree
  const byList = new Map<TreeHandle, Operation[]>()
  const writes: SetOperation[] = []
  for (const operation of operations) {
    if (operation.kind !== 'set') {
      // Somebody else may have moved the row since.
      const now = operation.kind === 'place' && !operation.row.isOut ? [operation.row.parent] : []
      for (const list of new Set([...listsOf(operation), ...now]) as Set<TreeHandle>)
        addTo(byList, list, operation)
    } else if (operation.key instanceof WholePart) operation.key.write(operation.after)
    else writes.push(operation)
  }
  // The handles are known, so the recorder is told of them and need not work them out from the writes.
  transaction.recorder = undefined
  try {
    for (const write of writes) applyWrite(recorder, write)
    moveRows(
      recorder,
      [...byList].map(([list, own]) => rearrangementOf(list, own)),
      lifted,
    )
  } finally {
    transaction.recorder = recorder
  }
}

function applyWrite(recorder: Recorder, operation: SetOperation): void {
  const { key, after } = operation
  const target = operation.target as TreeHandle
  if (target.has(key, after)) return
  const [before, place] = [target.valueAt(key), target.placeAt(key)]
  const raw = renew(after instanceof TreeHandle ? after.data : after)
  if (before instanceof TreeHandle) recorder.takeOut(before, seal(place))
  if (after instanceof TreeHandle) after.putIn(target, key)
  recorder.batch.set(target, key, before, after)
  // A view stays with its record, and so not with the next one in that place.
  if (place.node && key !== ITEM) detach(place.node)
  write(target, key, raw)
  noteInserted(target.placeAt(key).node)
}

function rearrangementOf(list: TreeHandle, operations: Operation[]): Rearrangement {
  const before = list.rows()
  const [start, old, rows] = differingRows(
    before,
    arrange(list, before, operations) as TreeHandle[],
  )
  return { list, start, count: old.length, rows }
}

/** Lifts the rows out from the innermost lists up, and puts them in the other way, so that each keeps its node. */
function moveRows(recorder: Recorder, rearrangements: Rearrangement[], lifted: Lifted): void {
  const depths = new Map(rearrangements.map((one) => [one, one.list.path().length]))
  const outermostFirst = [...depths].sort(([, a], [, b]) => a - b).map(([one]) => one)
  for (const { rows } of rearrangements)
    for (const row of rows) if (!row.isOut) lifted.set(row, undefined)
  for (const { list, start, count } of outermostFirst.toReversed()) {
    const { node, working } = list.place()
    const rows = list.rowsBetween(start, start + count)
    rows.forEach((row, at) => {
      const own = node?.findChild(start + at)
      if (own) detach(own, lifted.has(row))
      const raw = rowsOf(working)[start + at]
      if (lifted.has(row)) {
        lifted.set(row, own)
        row.takeOut(raw)
      } else recorder.takeOut(row, raw)
    })
    recorder.batch.splice(list, start, count, [])
    splice(list, start, count, [])
  }
  for (const { list, start, rows } of asTheyComeBack(outermostFirst)) {
    const raws = rows.map((row) => (lifted.has(row) ? row.data : renew(row.data)))
    recorder.batch.splice(list, start, 0, rows)
    const node = splice(list, start, 0, raws)
    rows.forEach((row, at) => {
      row.putIn(list, start + at)
      const [own, wasLifted] = [lifted.get(row), lifted.delete(row)]
      if (!node || !isObject(raws[at])) return
      if (own) attach(own, node, start + at)
      else if (!wasLifted) noteInserted(node.child(start + at))
      else if (recorder.tree.held.isActive) indexHeld(node.child(start + at))
    })
  }
}

/** In a tree, a list may be in a row that has yet to go into a list that was deeper. */
function* asTheyComeBack(rearrangements: Rearrangement[]): Generator<Rearrangement> {
  const waiting = new Set(rearrangements)
  for (let size = 0; size !== waiting.size; ) {
    size = waiting.size
    for (const one of waiting) if (one.list.isLive() && waiting.delete(one)) yield one
  }
  yield* waiting
}

/** Gives the node of the list, unless it is held or out of the state. */
function splice(
  list: TreeHandle,
  start: number,
  count: number,
  raws: unknown[],
): TreeNode | undefined {
  if (!count && !raws.length) return undefined
  const { node, working } = list.place()
  if (node?.kind === 'list') {
    spliceChildren(node, start, count, raws)
    return node
  }
  const rows = itemsBetween(rowsOf(working), 0, rowsOf(working).length)
  spliceItems(rows, start, count, raws)
  write(list, ITEM, nextVersion(working, rows))
  return undefined
}

/** Writes to the state or, inside something that is out of it, to the data that it will come back with. */
function write(target: TreeHandle, key: Key, raw: unknown): void {
  if (target.isLive()) applyMerged(target.tree, target.placeAt(key), raw)
  else if (key !== ITEM) write(target, ITEM, withChild(target.place().working, key, raw, MISSING))
  else if (target.isOut) target.takeOut(raw)
  else write(target.parent as TreeHandle, target.position(), raw)
}

/** New versions throughout, since the state may have gone on to share some of the old ones elsewhere. */
function renew(raw: unknown): unknown {
  if (!isObject(raw) || raw instanceof HeldImage) return raw
  return mapChildren(nextVersion(raw, shallowCopy(raw)), renew)
}

function noteInserted(node: TreeNode | undefined): void {
  if (!node) return
  setInsertedAt(node, ++node.tree.objects.insertionCount)
  node.tree.transaction.rollbacks?.push(() => detach(node))
  indexAndRestoreHeld(node)
}

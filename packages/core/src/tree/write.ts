import type { Key } from '../api/paths.js'
import type { Source } from '../api/records.js'
import { ImageCopier } from '../held/image-copier.js'
import { nextVersion } from '../rows/versions.js'
import { childOf, emptyLike, keysOf } from '../values/children.js'
import { isObject, MISSING } from '../values/kinds.js'
import { checkEmptySlots } from '../values/limits.js'
import { Arrival, Import } from './arrival.js'
import { resumeNotifications } from './delivery.js'
import {
  detach,
  indexHeldNode,
  replaceData,
  setChild,
  setKeyImage,
  spliceChildren,
} from './edit.js'
import { completeSwap, noteDoubling, noteInsertion, noteOrigin, noteStandIn } from './habits.js'
import { lookAgainAt, markExposed, takeSecondLooks, wasReadEmpty } from './loose-ends.js'
import { isAttached, nodeOf, pathOf, pathTo, type TreeNode } from './node.js'
import { restoreOriginal } from './retarget.js'
import { checkMutation, heldNodesAround, scanNodes } from './scan.js'
import { beginStep, endStep, refuseInSelector, runStep } from './step.js'
import { activeRun } from './tracking.js'

/** An object with fewer parts than this costs next to nothing to look at again. */
const SMALL = 16

/** What comes before a write through a view, to one key or else to the node as a whole. */
export function beforeMutation(node: TreeNode, key: Key = MISSING): void {
  const { tree } = node
  const path = (): Key[] => (key === MISSING ? pathOf(node) : pathTo(node, key))
  if (activeRun) refuseInSelector(path)
  takeSecondLooks(tree)
  if (tree.options.mutations && !tree.depth && isAttached(node)) {
    const error = checkMutation(tree, path(), 'The state was written at')
    if (error) throw error
  }
  if (tree.holds) scanNodes(tree, heldNodesAround(node, key === MISSING ? [] : [key]))
}

/** An assignment through a view. */
export function assign(node: TreeNode, key: Key, value: unknown): void {
  beforeMutation(node, key)
  const isDefault = isObject(value) && wasReadEmpty(node, key)
  writeKey(node, key, value, 'mutation')
  const placed = isDefault && !nodeOf(value) && node.findChild(key)
  if (!placed) return
  // `(s.tags ??= []).push(x)` goes on to change the object that was assigned, and not its copy.
  if (placed.kind === 'held') markExposed(placed)
  else {
    const raw = placed.seal()
    lookAgainAt(placed, () => {
      if (placed.parent !== node || placed.working !== raw) return false
      const intake = new Import(node.tree, pathOf(placed))
      if (intake.rawOf(value, raw) === raw) return intake.objectCount + keysOf(raw).length < SMALL
      writeKey(node, placed.key, value, 'mutation')
      return false
    })
  }
}

/** Writes one key of a container, or removes it for `MISSING`. */
export function writeKey(node: TreeNode, key: Key, value: unknown, source: Source): void {
  const { tree, working } = node
  const before = childOf(working, key, node.kind)
  if (node.kind === 'list' && before === MISSING) {
    const { length } = working as unknown[]
    const gap = (key as number) - length
    checkEmptySlots(gap, () => pathTo(node, key))
    spliceRows(node, length, 0, [...new Array(gap), value], source)
  } else if (isObject(value) || isObject(key)) {
    if (value !== node.findChild(key)?.view || !value)
      runStep(tree, source, () => place(node, key, value))
  } else if (!Object.is(before, value)) {
    // The commonest write cannot fail, so it needs no journal of its own.
    beginStep(tree)
    const displaced = isObject(before) && node.findChild(key)
    if (displaced) detach(displaced)
    setChild(node, key, value, before)
    if (displaced) completeSwap(displaced)
    endStep(tree, source)
    resumeNotifications()
  }
}

function place(parent: TreeNode, key: Key, value: unknown): void {
  const { tree } = parent
  const displaced = parent.findChild(key)
  displaced?.seal()
  const arrival = new Arrival(parent, key, (at) => Object.is(at, key))
  const incoming = arrival.prepare(key, value, childOf(parent.working, key))
  if (incoming.isOriginal) {
    restoreOriginal(parent, key, incoming.raw)
    return
  }
  if (isObject(key)) holdKey(parent, key, value !== MISSING)
  if (displaced) detach(displaced)
  setChild(parent, key, incoming.raw)
  arrival.house(key, incoming)
  noteHabits(arrival, parent, key, value)

  const view = nodeOf(value)
  if (view?.parent === parent && view.key !== key) noteStandIn(view, parent.child(key))
  if (displaced) completeSwap(displaced)
  if (!tree.isDevelopment) return
  for (const [original, path] of arrival.copied) noteDoubling(original, path)
}

function holdKey(collection: TreeNode, key: object, isPresent: boolean): void {
  const { tree } = collection
  if (isPresent === (childOf(collection.working, key) !== MISSING)) return
  const image = isPresent
    ? new ImageCopier(pathOf(collection), tree.types).capture(key, undefined)
    : undefined
  setKeyImage(collection, key, image)
  tree.holds = true
  indexHeldNode(collection)
}

function noteHabits(arrival: Arrival, parent: TreeNode, key: Key, value: unknown): void {
  const node = parent.findChild(key)
  if (!node || nodeOf(value)) return
  if (parent.kind === 'list') noteOrigin(value as object, node)
  if (parent.tree.isDevelopment && arrival.isPlain) noteInsertion(value as object, node)
}

/** Replaces `count` rows of a list by `values`. */
export function spliceRows(
  list: TreeNode,
  start: number,
  count: number,
  values: readonly unknown[],
  source: Source,
): void {
  if (!count && !values.length) return
  runStep(list.tree, source, () => {
    const isReplaced = (at: Key): boolean =>
      (at as number) >= start && (at as number) < start + count
    const arrival = new Arrival(list, start, isReplaced)
    const incoming = values.map((value, at) => arrival.prepare(start + at, value, undefined))
    const displaced: TreeNode[] = []
    for (let at = start; at < start + count; at++) {
      const row = list.findChild(at)
      if (!row) continue
      displaced.push(row)
      detach(row, arrival.movesAsRow(row))
    }
    const rows = incoming.map(({ raw }) => raw)
    spliceChildren(list, start, count, rows)
    incoming.forEach((row, at) => {
      arrival.house(start + at, row)
      noteHabits(arrival, list, start + at, values[at])
    })
    displaced.forEach(completeSwap)
    if (!list.tree.isDevelopment) return
    for (const [original, path] of arrival.copied) noteDoubling(original, path)
  })
}

/** Gives a Date another time, or a Map or Set no content. */
export function replaceContent(node: TreeNode, content: object = emptyLike(node.working)): void {
  runStep(node.tree, 'mutation', () => {
    for (const child of node.childNodes()) detach(child)
    replaceData(node, nextVersion(node.seal(), content))
  })
}

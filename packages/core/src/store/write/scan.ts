import type { Key } from '../../api/paths.js'
import type { Change } from '../../api/records.js'
import { shallowCopy } from '../../data/children.js'
import { type Collection, HeldImage, keyImagesOf } from '../../data/kinds.js'
import { type PathInput, toKeys } from '../../data/path.js'
import { rulesAtPath } from '../../data/rules.js'
import { ImageCopier } from '../../held/image-copier.js'
import { nextVersion } from '../../identity/versions.js'
import { exactChanges } from '../../merge/changes.js'
import type { Address } from '../addresses/address.js'
import { locate } from '../places/locate.js'
import { activeRun } from '../signals/selector-run.js'
import { flushAtEndOfTick } from '../signals/tick.js'
import { replaceData } from '../tree/edit.js'
import { heldNodesAround, otherPlaces } from '../tree/held-index.js'
import { isAttached, pathOf, type TreeNode } from '../tree/node.js'
import { seal } from '../tree/place.js'
import { rechecks, runRechecks } from '../tree/rechecks.js'
import type { Tree } from '../tree/tree.js'
import { checkMutation } from './mutations-option.js'
import { runStep } from './step.js'

/** A node's data with new images, or the same data if its held objects have not changed. */
export function recapture(node: TreeNode): unknown {
  const { working, tree } = node
  const imageOf = (last: HeldImage): HeldImage =>
    new ImageCopier(pathOf(node), tree.config.types).capture(last.target, last)
  if (working instanceof HeldImage) return imageOf(working)
  let copy: Collection | undefined
  for (const [key, last] of keyImagesOf(working) ?? []) {
    const image = imageOf(last)
    if (image === last) continue
    copy ??= shallowCopy(node.seal()) as Collection
    copy.images?.set(key, image)
  }
  return copy ? nextVersion(working, copy) : working
}

/** Records, as one step, what was written to these nodes' objects. Returns the records. */
export function scanNodes(tree: Tree, nodes: Iterable<TreeNode>): Change[] {
  if (activeRun || tree.transaction.isReporting) return []
  const changed = new Map<TreeNode, unknown>()
  const check = (node: TreeNode): void => {
    const found = isAttached(node) && !changed.has(node) ? recapture(node) : node.working
    if (found !== node.working) changed.set(node, found)
  }
  for (const node of nodes) check(node)
  if (!changed.size) return []
  otherPlaces(tree, [...changed.keys()]).forEach(check)
  const isOutsideUpdate = !tree.transaction.depth
  const records = runStep(tree, 'scan', () =>
    [...changed].flatMap(([node, found]) => {
      const path = pathOf(node)
      const before = node.seal()
      // A Map's data may have changed since, if a value in it was found changed too.
      replaceData(node, found instanceof HeldImage ? found : recapture(node))
      return exactChanges(before, node.working, path, rulesAtPath(tree.config.keyRules, path))
    }),
  )
  if (isOutsideUpdate && records[0]) {
    for (const { path } of tree.config.mutations === 'warn' ? records : [records[0]]) {
      const error = checkMutation(tree, path, 'A held object was changed at')
      if (error) tree.config.report(error)
    }
  }
  return records
}

/** Scans the held objects above, at and below a path. */
export function scanAt(tree: Tree, keys: readonly Key[]): Change[] {
  return tree.held.isActive ? scanNodes(tree, heldNodesAround(tree.root, keys)) : []
}

/** `store.scan`. */
export function scanPart(address: Address, path: PathInput): Change[] {
  const { tree } = address.registry
  if (!address.parent) return scanAt(tree, toKeys(path))
  const dataNow = (): unknown => seal(locate(tree, address.path()))
  const before = dataNow()
  if (!scanAt(tree, address.pathTo(path)).length) return []
  return exactChanges(before, dataNow(), [], rulesAtPath(tree.config.keyRules, address.keys()))
}

// A pending write is one that the user may have made to an object of their own, and that the store
// has not seen yet: to a held object, or to an object with a recheck.

/** The held objects that a read gave to the user, who may have written to them since. */
const exposed = new Set<TreeNode>()

/** Has a held object scanned at the next `flushAllPending`. */
export function markExposed(node: TreeNode): void {
  if (!node.tree.held.isActive) return
  exposed.add(node)
  flushAtEndOfTick(flushAndDropRechecks)
}

export function scheduleRecheck(node: TreeNode, recheck: () => boolean): void {
  rechecks.set(node, recheck)
  flushAtEndOfTick(flushAndDropRechecks)
}

/** Records the pending writes that matter to a path. It comes before any write or question there. */
export function flushPending(tree: Tree, keys: readonly Key[]): void {
  runRechecks(tree)
  if (tree.held.isActive) scanAt(tree, keys)
}

/** Runs all rechecks and scans all exposed objects, in every store. */
export function flushAllPending(): void {
  runRechecks()
  if (!exposed.size || activeRun) return
  const nodes = [...exposed].filter(({ tree }) => !tree.transaction.isReporting)
  for (const node of nodes) exposed.delete(node)
  for (const tree of new Set(nodes.map((node) => node.tree))) {
    const own = nodes.filter((node) => node.tree === tree)
    tree.config.reportErrors(() => scanNodes(tree, own))
  }
}

/** The expression that assigned an object ends within its tick, so no recheck outlasts that. */
function flushAndDropRechecks(): void {
  const due = [...rechecks.keys()]
  flushAllPending()
  for (const node of due) rechecks.delete(node)
}

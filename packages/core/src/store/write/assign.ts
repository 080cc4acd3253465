import type { Key } from '../../api/paths.js'
import { keysOf } from '../../data/children.js'
import { isObject, MISSING } from '../../data/kinds.js'
import { isView } from '../../data/view-tag.js'
import { activeRun } from '../signals/selector-run.js'
import { cleanUpAtEndOfTick } from '../signals/tick.js'
import { heldNodesAround } from '../tree/held-index.js'
import { isAttached, pathOf, pathTo, type TreeNode } from '../tree/node.js'
import { runRechecks } from '../tree/rechecks.js'
import { ValueCopier } from '../tree/value-copier.js'
import { checkMutation } from './mutations-option.js'
import { markExposed, scanNodes, scheduleRecheck } from './scan.js'
import { refuseInSelector } from './step.js'
import { writeKey } from './write-key.js'

/** An object with fewer keys and objects than this costs next to nothing to recheck. */
const SMALL = 16
/** The value that is assigned may read other empty places first. */
const MAX_EMPTY_READS = 8

/** The latest places that were read as empty, as `??=` does before it assigns. */
const emptyReads: [TreeNode, Key][] = []

/** What comes before a write through a view, to one key or else to the node as a whole. */
export function beforeMutation(node: TreeNode, key: Key = MISSING): void {
  const { tree } = node
  const path = (): Key[] => (key === MISSING ? pathOf(node) : pathTo(node, key))
  if (activeRun) refuseInSelector(path)
  runRechecks(tree)
  if (tree.config.mutations && !tree.transaction.depth && isAttached(node)) {
    const error = checkMutation(tree, path(), 'The state was written at')
    if (error) throw error
  }
  if (tree.held.isActive) scanNodes(tree, heldNodesAround(node, key === MISSING ? [] : [key]))
}

/** An assignment through a view. */
export function assign(node: TreeNode, key: Key, value: unknown): void {
  beforeMutation(node, key)
  const isDefault = isObject(value) && takeEmptyRead(node, key)
  writeKey(node, key, value, 'mutation')
  const copy = isDefault && !isView(value) && node.findChild(key)
  if (copy) watchDefault(node, copy, value)
}

/** `(s.tags ??= []).push(x)` goes on to change the object that was assigned, and not its copy. */
function watchDefault(parent: TreeNode, copy: TreeNode, value: unknown): void {
  if (copy.kind === 'held') {
    markExposed(copy)
    return
  }
  const raw = copy.seal()
  scheduleRecheck(copy, () => {
    if (copy.parent !== parent || copy.working !== raw) return false
    const copier = new ValueCopier(parent.tree, pathOf(copy))
    if (copier.toRaw(value, raw) === raw) return copier.objectCount + keysOf(raw).length < SMALL
    writeKey(parent, copy.key, value, 'mutation')
    return false
  })
}

/** Notes that a view gave `undefined` or `null` for a key. */
export function noteEmptyRead(node: TreeNode, key: Key): void {
  if (activeRun) return
  if (emptyReads.push([node, key]) > MAX_EMPTY_READS) emptyReads.shift()
  cleanUpAtEndOfTick(forgetEmptyReads)
}

function takeEmptyRead(parent: TreeNode, key: Key): boolean {
  const at = emptyReads.findIndex(([node, read]) => node === parent && read === key)
  return at >= 0 && !!emptyReads.splice(at, 1)
}

function forgetEmptyReads(): void {
  emptyReads.length = 0
}

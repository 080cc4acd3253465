import type { Key } from '../../api/paths.js'
import { childByPathKey, childOf, normalizeKey } from '../../data/children.js'
import { HeldImage, isBranch, MISSING } from '../../data/kinds.js'
import { toSnapshot } from '../../data/snapshot.js'
import { readOwnByPathKey } from '../../held/own-keys.js'
import { activeRun } from '../signals/selector-run.js'
import type { TreeNode } from '../tree/node.js'
import { RowRef } from '../tree/place.js'
import { readChildNode, trackContent } from '../tree/selector-dependencies.js'
import { ROOT, type Tree } from '../tree/tree.js'
import { viewOf } from '../views/view.js'
import { flushAllPending } from '../write/scan.js'

/** Where a path leaves the nodes: at its end, at a held object, or at what cannot be entered. */
interface PathEnd {
  node: TreeNode | undefined
  raw: unknown
  rest: readonly Key[]
}

/** Follows a path through the nodes. A selector depends on each key on the way. */
function followPath(tree: Tree, keys: readonly Key[]): PathEnd {
  const gone = keys[0] instanceof RowRef ? keys[0].node : undefined
  let raw = (gone ?? tree).working
  let node = gone ?? readChildNode(tree.rootHolder, ROOT, raw)
  let depth = gone ? 1 : 0
  for (; depth < keys.length && node && isBranch(node.kind); depth++) {
    const key = normalizeKey(node.working, keys[depth])
    raw = childOf(node.working, key, node.kind)
    node = readChildNode(node, key, raw)
  }
  return { node, raw, rest: keys.slice(depth) }
}

/** `store.get`. */
export function valueAt(tree: Tree, keys: readonly Key[]): unknown {
  const { node, raw, rest } = followPath(tree, keys)
  let value = node ? viewOf(node) : raw
  if (rest.length && (node?.kind !== 'held' || (raw as HeldImage).form === 'unscanned'))
    return undefined
  for (const key of rest) value = readOwnByPathKey(value, key)
  return value === MISSING ? undefined : value
}

/** `store.snapshot`. */
export function snapshotAt(tree: Tree, keys: readonly Key[]): unknown {
  flushAllPending()
  const { node, raw, rest } = followPath(tree, keys)
  if (!node || rest.length) return snapshotInside(raw, rest)
  if (activeRun) trackContent(node)
  return node.snapshot()
}

/** The snapshot at a path inside raw data. An object that is compared whole is read on its clone. */
function snapshotInside(raw: unknown, keys: readonly Key[]): unknown {
  let inner = raw
  for (const [depth, key] of keys.entries()) {
    if (inner instanceof HeldImage && inner.form !== 'children' && inner.form !== 'unscanned') {
      const value = keys.slice(depth).reduce(readOwnByPathKey, toSnapshot(inner))
      return value === MISSING ? undefined : value
    }
    inner = childByPathKey(inner, key)
  }
  return toSnapshot(inner)
}

import type { Key } from '../api/paths.js'
import { readLive } from '../held/restore.js'
import { settle } from '../tree/loose-ends.js'
import type { TreeNode } from '../tree/node.js'
import { currentRun, trackContent } from '../tree/tracking.js'
import { ROOT, type Tree } from '../tree/tree.js'
import { childOf, keyIn, stepInto } from '../values/children.js'
import { Held, isBranch, isObject, MISSING } from '../values/kinds.js'
import { publish } from '../values/snapshot.js'
import { enter, viewOf } from './view.js'

/** Where a path leaves the nodes: at its end, at a held object, or at what cannot be entered. */
interface Reached {
  node: TreeNode | undefined
  raw: unknown
  rest: readonly Key[]
}

/** Follows a path as a reader, so that a selector depends on each step. */
function reach(tree: Tree, keys: readonly Key[]): Reached {
  let raw = tree.data
  let node = enter(tree.top, ROOT, raw)
  let depth = 0
  for (; depth < keys.length && node && isBranch(node.kind); depth++) {
    const key = keyIn(node.data, keys[depth])
    raw = childOf(node.data, key, node.kind)
    node = enter(node, key, raw)
  }
  return { node, raw, rest: keys.slice(depth) }
}

export function valueAt(tree: Tree, keys: readonly Key[]): unknown {
  const { node, raw, rest } = reach(tree, keys)
  let value = node ? viewOf(node) : raw
  if (rest.length && (node?.kind !== 'held' || (raw as Held).form === 'fixed')) return undefined
  for (const key of rest) value = stepIntoLive(value, key)
  return value === MISSING ? undefined : value
}

export function stepIntoLive(live: unknown, key: Key): unknown {
  return isObject(live) && !(live instanceof Set) ? readLive(live, keyIn(live, key)) : MISSING
}

export function snapshotAt(tree: Tree, keys: readonly Key[]): unknown {
  settle()
  const { node, raw, rest } = reach(tree, keys)
  if (!node || rest.length) return publishAt(raw, rest)
  if (currentRun) trackContent(node)
  return node.snapshot()
}

/** The snapshot at a path inside raw data. What is compared whole is entered on its copy. */
function publishAt(raw: unknown, keys: readonly Key[]): unknown {
  let inner = raw
  for (const [depth, key] of keys.entries()) {
    if (inner instanceof Held && inner.form !== 'parts' && inner.form !== 'fixed') {
      const value = keys.slice(depth).reduce(stepIntoLive, publish(inner))
      return value === MISSING ? undefined : value
    }
    inner = stepInto(inner, key)
  }
  return publish(inner)
}

import type { Key } from '../../api/paths.js'
import { childOf, keysOf, normalizeKey } from '../../data/children.js'
import { type Collection, HeldImage, isObject, keyImagesOf, kindOf } from '../../data/kinds.js'
import type { TreeNode } from './node.js'
import type { Tree } from './tree.js'

/** Lets a scan reach a tree's held objects without walking the rest: see `childrenWithHeld`. */
export class HeldIndex {
  /** Whether anything that needs scanning ever came in. Until then, no scan looks at anything. */
  isActive = false
  /** How many places each held object was put in. */
  readonly placeCounts = new WeakMap<object, number>()

  /** A tree whose index is not enabled knows only images: it never scans or restores an object. */
  constructor(private readonly isEnabled: boolean) {}

  activate(): void {
    this.isActive = this.isEnabled
  }
}

/** Whether a node is a held object, or a Map or Set that holds objects as its keys. */
export function needsScan({ kind, working }: TreeNode): boolean {
  return kind === 'held' ? (working as HeldImage).form !== 'unscanned' : !!keyImagesOf(working)
}

/** Enters a node in `childrenWithHeld` of each of its ancestors. */
export function indexHeldNode(node: TreeNode): void {
  for (let at = node; at.parent && !at.parent.childrenWithHeld?.has(at); at = at.parent) {
    at.parent.childrenWithHeld ??= new Set()
    at.parent.childrenWithHeld.add(at)
  }
}

/** Makes nodes down to each held object in a node's data, so that scans can find them. */
export function indexHeld(node: TreeNode): void {
  const { tree, working, parent } = node
  if (!tree.held.isActive) return
  if (working instanceof HeldImage && !parent?.childrenWithHeld?.has(node)) {
    tree.held.placeCounts.set(working.target, (tree.held.placeCounts.get(working.target) ?? 0) + 1)
  }
  if (needsScan(node)) indexHeldNode(node)
  if (node.kind === 'held') return
  for (const key of keysOf(node.working)) {
    const raw = childOf(node.working, key)
    if (containsHeld(raw)) indexHeld(node.child(key, raw))
  }
}

function containsHeld(raw: unknown): boolean {
  if (!isObject(raw) || Object.isFrozen(raw)) return false
  if (raw instanceof HeldImage) return raw.form !== 'unscanned'
  if (keyImagesOf(raw)) return true
  return (kindOf(raw) === 'map' ? [...(raw as Collection).values()] : Object.values(raw)).some(
    containsHeld,
  )
}

export function heldNodesBelow(node: TreeNode, found: TreeNode[] = []): TreeNode[] {
  if (needsScan(node)) found.push(node)
  if (node.childrenWithHeld) for (const child of node.childrenWithHeld) heldNodesBelow(child, found)
  return found
}

/** The nodes that need a scan above, at or below a path from `start`. */
export function heldNodesAround(start: TreeNode | undefined, keys: readonly Key[]): TreeNode[] {
  let node = start
  for (const key of keys) {
    if (node?.kind === 'held') break
    node = node?.findChild(normalizeKey(node.working, key))
  }
  return node ? heldNodesBelow(node) : []
}

/** Wherever else the objects of these nodes are held. */
export function otherPlaces(tree: Tree, nodes: TreeNode[]): TreeNode[] {
  const targetOf = ({ working }: TreeNode): object => (working as HeldImage).target
  const targets = new Set(
    nodes.map(targetOf).filter((one) => (tree.held.placeCounts.get(one) ?? 0) > 1),
  )
  return targets.size ? heldNodesBelow(tree.root).filter((node) => targets.has(targetOf(node))) : []
}

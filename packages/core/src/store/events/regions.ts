import type { Splice } from '../../api/internals.js'
import type { Key } from '../../api/paths.js'
import { childAtPath, childOf, shallowCopy, writeChild } from '../../data/children.js'
import { isObject, MISSING } from '../../data/kinds.js'
import { keySourcesOf, rulesAt, rulesAtPath } from '../../data/rules.js'
import { rowKey } from '../../identity/keys.js'
import { nextVersion, sameObject } from '../../identity/versions.js'
import type { TreeNode } from '../tree/node.js'
import type { JournalEntry } from '../tree/transaction.js'
import type { Tree } from '../tree/tree.js'

/** A path that a step wrote to, with its value before and after the whole step. */
export interface Region {
  path: Key[]
  before: unknown
  after: unknown
  isInMap?: boolean
}

/** One level of a trie of the paths that were written. */
interface RegionNode {
  /** Set where all that was written at or below this path is compared as one. */
  path?: Key[]
  entries: JournalEntry[]
  children: Map<Key, RegionNode>
}

/**
 * Reduces a step's journal to a few regions. None lies inside another, and no row above one has
 * shifted. Comparing just those costs what the step wrote, and not the size of the state.
 */
export function regionsOf(tree: Tree, entries: JournalEntry[]): Region[] {
  const only = entries.length === 1 && (entries[0] as JournalEntry)
  if (
    only &&
    !only.rewind &&
    atomicAround(tree, only.path) === undefined &&
    !affectsSiblings(tree, only, true)
  ) {
    const { before, after, node } = only
    return [{ path: pathOfWrite(tree, only), before, after, isInMap: node.kind === 'map' }]
  }
  const top: RegionNode = { entries: [], children: new Map() }
  const regions: RegionNode[] = []
  for (const entry of entries) {
    if (entry.rewind && !entry.splice) continue
    const path =
      atomicAround(tree, entry.path) ??
      (entry.splice || affectsSiblings(tree, entry, false) ? entry.path : pathOfWrite(tree, entry))
    let level = top
    for (const key of path) {
      if (!level.children.has(key)) level.children.set(key, { entries: [], children: new Map() })
      level = level.children.get(key) as RegionNode
    }
    level.path = path
  }
  for (const entry of entries) {
    let level: RegionNode | undefined = top
    for (const key of entry.rewind ? entry.path : pathOfWrite(tree, entry)) {
      if (level && !level.path) level = level.children.get(key)
    }
    if (level?.path && level.entries.push(entry) === 1) regions.push(level)
  }
  return regions.map(({ path = [], entries: own }) => {
    const after = sealedDataAt(tree.root, path)
    const isInMap = own.some(
      (entry) => entry.node.kind === 'map' && entry.path.length < path.length,
    )
    return { path, before: valueBefore(tree, after, path.length, own), after, isInMap }
  })
}

/** `StepReport.splice`. */
export function loneSplice([only, other]: JournalEntry[]): Splice | undefined {
  if (other || !only?.splice) return undefined
  const [removed, added] = only.splice
  return removed && added ? undefined : { path: [...only.path, only.key], growth: added - removed }
}

function pathOfWrite(tree: Tree, { node, path, key }: JournalEntry): Key[] {
  return node === tree.rootHolder ? path : [...path, key]
}

/** The start of a path that leads to an `atomic` value, if it does. */
function atomicAround(tree: Tree, path: Key[]): Key[] | undefined {
  let rules = tree.config.keyRules
  for (let depth = 0; rules && depth <= path.length; rules = rulesAt(rules, path[depth++])) {
    if (rules.atomic) return path.slice(0, depth)
  }
  return undefined
}

/** Whether a write to one key can only be described together with the rest of its container. */
function affectsSiblings(tree: Tree, entry: JournalEntry, isAlone: boolean): boolean {
  const { node, path, key, before, after } = entry
  if (node.kind === 'set') return true
  // A key that went and came back has changed the order.
  if (node.kind !== 'list') return after === MISSING && childOf(node.working, key) !== MISSING
  if (before === MISSING || after === MISSING) return after === MISSING && !isAlone
  if (!isObject(before) || !isObject(after)) return isObject(before) || isObject(after)
  if (sameObject(before, after)) return false
  const rules = rulesAtPath(tree.config.keyRules, path)
  // A key function is given a snapshot of `after`, which may still be a child's working data.
  if (typeof keySourcesOf(rules)[0] !== 'string') node.seal()
  const oldKey = rowKey(before, rules)
  return oldKey === undefined || oldKey !== rowKey(after, rules)
}

function sealedDataAt(root: TreeNode, path: Key[]): unknown {
  const node = path.reduce((at: TreeNode | undefined, key) => at?.findChild(key), root)
  return node?.seal() ?? childAtPath(root.working, path)
}

/** What a region held before these entries, found by taking them back on copies. */
function valueBefore(tree: Tree, after: unknown, depth: number, entries: JournalEntry[]): unknown {
  const box = [after]
  const own = new Set<unknown>([box])
  const ownChild = (container: unknown, key: Key): unknown => {
    const child = childOf(container, key)
    if (own.has(child)) return child
    const copy = nextVersion(child, shallowCopy(child))
    own.add(copy)
    writeChild(container, key, copy)
    return copy
  }
  for (const entry of entries.reverse()) {
    const keys = [0, ...(entry.rewind ? entry.path : pathOfWrite(tree, entry)).slice(depth)]
    if (entry.rewind) entry.rewind(keys.reduce(ownChild, box) as object)
    else if (keys.length === 1) box[0] = entry.before
    else writeChild(keys.slice(0, -1).reduce(ownChild, box), entry.key, entry.before)
  }
  return box[0]
}

import type { Key } from '../api/paths.js'
import { rowKey } from '../rows/keys.js'
import { nextVersion, sameObject } from '../rows/versions.js'
import type { TreeNode } from '../tree/node.js'
import type { JournalEntry, Tree } from '../tree/tree.js'
import { childAtPath, childOf, shallowCopy, writeChild } from '../values/children.js'
import { isObject, MISSING } from '../values/kinds.js'
import { rulesAt } from '../values/rules.js'

/** A place that a step wrote to, with its value before and after the whole step. */
export interface Region {
  path: Key[]
  before: unknown
  after: unknown
}

interface RegionNode {
  /** Set where all that was written at or below this place is compared as one. */
  path?: Key[]
  edits: JournalEntry[]
  below: Map<Key, RegionNode>
}

/**
 * Sums up a step's writes as places of which none lies in another, and above which no row has
 * shifted. Comparing just those costs what the step wrote, and not the size of the state.
 */
export function regionsOf(tree: Tree, edits: JournalEntry[]): Region[] {
  const only = edits.length === 1 && (edits[0] as JournalEntry)
  if (only && !only.rewind && !affectsSiblings(tree, only, true)) {
    return [{ path: pathOfWrite(tree, only), before: only.before, after: only.after }]
  }
  const top: RegionNode = { edits: [], below: new Map() }
  const branches: RegionNode[] = []
  for (const edit of edits) {
    if (edit.rewind && !edit.isSplice) continue
    const path =
      edit.isSplice || affectsSiblings(tree, edit, false) ? edit.path : pathOfWrite(tree, edit)
    let branch = top
    for (const key of path) {
      if (!branch.below.has(key)) branch.below.set(key, { edits: [], below: new Map() })
      branch = branch.below.get(key) as RegionNode
    }
    branch.path = path
  }
  for (const edit of edits) {
    let branch: RegionNode | undefined = top
    for (const key of edit.rewind ? edit.path : pathOfWrite(tree, edit)) {
      if (branch && !branch.path) branch = branch.below.get(key)
    }
    if (branch?.path && branch.edits.push(edit) === 1) branches.push(branch)
  }
  return branches.map(({ path = [], edits: own }) => {
    const after = sealAt(tree.root, path)
    return { path, before: valueBefore(tree, after, path.length, own), after }
  })
}

function pathOfWrite(tree: Tree, { node, path, key }: JournalEntry): Key[] {
  return node === tree.top ? path : [...path, key]
}

/** Whether a write to one key can only be described together with the rest of its container. */
function affectsSiblings(tree: Tree, edit: JournalEntry, isAlone: boolean): boolean {
  const { node, path, key, before, after } = edit
  if (node.kind === 'set') return true
  // A key that went and came back has changed the order.
  if (node.kind !== 'list') return after === MISSING && childOf(node.working, key) !== MISSING
  if (before === MISSING || after === MISSING) return after === MISSING && !isAlone
  if (!isObject(before) || !isObject(after)) return isObject(before) || isObject(after)
  if (sameObject(before, after)) return false
  const rules = path.reduce(rulesAt, tree.keyRules)
  if (typeof rules?.key === 'function') node.seal()
  const name = rowKey(before, rules)
  return name === undefined || name !== rowKey(after, rules)
}

function sealAt(root: TreeNode, path: Key[]): unknown {
  path.reduce((node: TreeNode | undefined, key) => node?.findChild(key), root)?.seal()
  return childAtPath(root.working, path)
}

/** What a region held before these edits, found by taking them back on copies. */
function valueBefore(tree: Tree, after: unknown, depth: number, edits: JournalEntry[]): unknown {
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
  for (const edit of edits.reverse()) {
    const keys = [0, ...(edit.rewind ? edit.path : pathOfWrite(tree, edit)).slice(depth)]
    if (edit.rewind) edit.rewind(keys.reduce(ownChild, box) as object)
    else if (keys.length === 1) box[0] = edit.before
    else writeChild(keys.slice(0, -1).reduce(ownChild, box), edit.key, edit.before)
  }
  return box[0]
}

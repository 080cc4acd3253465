import type { Key } from '../../api/paths.js'
import type { Rules } from '../../data/rules.js'
import type { TreeNode } from './node.js'

/** A position in the state, with its counterpart in the baseline. */
export interface Place {
  readonly parent: Place | undefined
  readonly key: Key
  /** The key of `base` in its own parent; -1 for a row that the baseline lacks. */
  readonly baseKey: Key
  /** None for a primitive, or inside a held object. */
  readonly node: TreeNode | undefined
  /** The state's value. As with a node, keep only what `seal` gives. */
  readonly working: unknown
  readonly base: unknown
  readonly rules: Rules
  /** Set on a row that the state lacks. Its `key` is negative, and no other row's. */
  readonly isRemoved?: true
  /** For a row that came from another list of its group: its place there, as a removed row. */
  readonly movedFrom?: Place
}

/** As the first key of a path, it stands for a row wherever that is in its list, or was. */
export class RowRef {
  constructor(
    readonly list: readonly Key[],
    /** Some version of the row, or a primitive item. */
    readonly row: unknown,
    /** Where it is likely to be. */
    readonly hint: Key,
    /** For the part of a row that is gone: the detached node, which it reads and writes. */
    readonly node?: TreeNode,
  ) {}
}

/** Gives today's path of a place that may move. */
export interface Locator {
  path(): readonly Key[]
}

/** The state's value at a place, as data that will never change. */
export function seal({ node, working }: Place): unknown {
  node?.seal()
  return working
}

export function pathOfPlace(place: Place): Key[] {
  const path: Key[] = []
  for (let at = place; at.parent; at = at.parent) path.push(at.key)
  return path.reverse()
}

import type { GroupedRow } from '../../api/internals.js'
import type { Key } from '../../api/paths.js'
import type { Config } from '../../data/config.js'
import type { RuleEntry, Rules } from '../../data/rules.js'
import type { Merge } from '../../merge/merge.js'
import type { Place, RowRef } from './place.js'
import type { Tree } from './tree.js'

/**
 * What a `RowGroup` really is: all that the core leaves to it. The code is in `groups/`, and is
 * reached only through the object that `rowGroup` makes, so a program without one does not bundle it.
 */
export interface GroupHooks extends Merger {
  checkRules(rules: Rules, entries: RuleEntry[]): void
  /** The place of a row that its own list's baseline lacks, with its `movedFrom` if it has one. */
  withMovedFrom(row: Place): Place
  /** For a row that its list has lost: its place in another list of the group, if it has moved there. */
  movedTo(row: Place): Place | undefined
  /** Finds a row in any list of the group that `list` is in. */
  findRow(list: Place, ref: RowRef): Place | undefined
  /** Takes the rows that came from other lists, or went there, out of those added and removed. */
  sortOutMoves(list: Place, rows: ChangedRows): void
  /** The baseline `data`, with both ends of each move that has only one inside the place at `keys`. */
  commitMoves(tree: Tree, keys: readonly Key[], data: unknown): unknown
  /** The baseline `data`, with a moved row's baseline in the list that the state, or `source`, has it in. */
  commitMove(tree: Tree, keys: readonly Key[], data: unknown, source?: unknown): unknown
  /** The same for each node of a tree that has come into a place. A server that has it there has it nowhere else. */
  commitArrivals(tree: Tree, keys: readonly Key[], data: unknown, source?: unknown): unknown
  /** Reverts a place, with both ends of the moves that touch it. */
  revert(place: Place, tree: Tree): void
  /** Settles a conflict at a place with the server's side. */
  takeRemote(place: Place, tree: Tree): void
  /** Moves a row to the list that the server has it in, which is put back first if it was removed. */
  takeRemoteList(row: Place, tree: Tree): void
  /** For a moved node whose old list now lies below it: the move that has put it there. */
  moveInTheWay(row: Place): Place | undefined
  /** Moves each row back to its `movedFrom`, with its edits, unless that list is gone. The moves in its way go too. */
  moveBack(rows: Place[]): void
  /** The paths that a place had before the rows around it moved. */
  formerPaths(tree: Tree, keys: readonly Key[]): Key[][]
  /** Makes a `SaveContext.wasInGroup` for the baseline as it is now. */
  rowsInBaseline(tree: Tree): (row: unknown, rules: Rules) => boolean
  /** The version that a root has of a row, in any list of the group of `list`, or `MISSING`. */
  versionIn(tree: Tree, root: unknown, row: unknown, list: Rules): unknown
  /** The server's root, in which each moved row is known again. Unless `isComplete`, it may have old lists. */
  followMoves(tree: Tree, remote: unknown, isComplete: boolean, sentRoots: unknown[]): unknown
  /** `raw`, which has these rules, with the lists of all groups in it empty. */
  withoutRows(raw: unknown, rules: Rules): unknown
  /** For the extras: the rows of groups in a snapshot of the value at `path`. */
  groupedRows(tree: Tree, path: readonly Key[], value: unknown): GroupedRow[]
}

/** The steps of a rebase that must look across lists if there are groups. */
export interface Merger {
  mergeBase(base: unknown, sent: unknown, remote: unknown, rules: Rules, isField: boolean): unknown
  runMerge(merge: Merge, base: unknown, local: unknown, remote: unknown, place: Place): unknown
  applyMerged(tree: Tree, place: Place, data: unknown): void
}

/** A list's changed rows, by their positions in the state or the baseline. */
export interface ChangedRows {
  added: number[]
  removed: number[]
  edited: [index: number, partner: number][]
  moved?: Place[]
  reordered: boolean
}

/** The hooks of a list's rules, or of a store's config. */
export function groupOf(holder: Rules | Config): GroupHooks | undefined {
  return holder?.group as unknown as GroupHooks | undefined
}

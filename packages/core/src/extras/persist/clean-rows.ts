import type { Internals } from '../../api/internals.js'
import type { Key } from '../../index.js'
import { isEqualAt, lookAlikesOf, type PlainSave } from '../../seam/sent-saves.js'
import { childAt } from '../common/index.js'
import type { Trees } from './collect.js'
import type { Versions } from './map-stored.js'

// A draft leaves out the rows of a list that nobody has changed.

export interface RowStatus {
  /** Its position in the baseline, unless it was added. */
  source: number | undefined
  isClean: boolean
}

/**
 * Leaves out the rows that are clean in every tree, except next to an added one, where they say where
 * it goes. Without keys, or in a new order, a row is only known by its place among the others, so all are kept.
 */
export function dropCleanRows(
  internals: Internals<unknown>,
  path: Key[],
  lists: Trees<unknown[]>,
  stateRows: RowStatus[],
): Trees<unknown[]> {
  const [base, , ...sent] = lists
  const keyOf = internals.rowKeyOf(path)
  const positions = new Map(base.map((row, at) => [keyOf(row), at]))
  if (positions.size < base.length || positions.has(undefined)) return lists

  const sentAsNew: unknown[] = []
  const statusOfSent = (row: unknown): RowStatus => {
    const source = positions.get(keyOf(row))
    if (source === undefined) sentAsNew.push(row)
    const old = base[source ?? -1]
    return { source, isClean: old === row || isEqualAt(internals, [...path, '*'], old, row) }
  }
  const statuses = [stateRows, ...sent.map((list) => list.map(statusOfSent))]
  const isAdded = (row: RowStatus | undefined): boolean => !!row && row.source === undefined
  const timesClean = new Uint32Array(base.length)
  for (const rows of statuses) {
    let previous = -1
    for (const [index, { source, isClean }] of rows.entries()) {
      if (source === undefined) continue
      if (source <= previous) return lists
      const next = index + 1 < rows.length ? rows[index + 1]?.source : base.length
      // A row that a save removes may have to come back, if that was taken back since.
      const isByGap = rows !== stateRows && (previous !== source - 1 || next !== source + 1)
      previous = source
      if (isClean && !isByGap && !isAdded(rows[index - 1]) && !isAdded(rows[index + 1]))
        (timesClean[source] as number)++
    }
  }
  // A row that is left out seems new after a reload, and must not be taken for one that was sent.
  const isLookAlike = lookAlikesOf(internals, path, sentAsNew)
  const isDropped = base.map((row, at) => timesClean[at] === statuses.length && !isLookAlike(row))
  return lists.map((list, tree) =>
    list.filter((_, at) => !isDropped[tree ? (statuses[tree - 1]?.[at]?.source ?? -1) : at]),
  ) as Trees<unknown[]>
}

/** The saves, with their paths in the trees that have lost their clean rows. */
export function withPrunedPaths(
  saves: PlainSave[],
  whole: Versions,
  pruned: Versions,
): PlainSave[] {
  const positions = new Map<unknown[], Map<unknown, number>>()
  const positionIn = (list: unknown[], row: unknown): number | undefined => {
    if (!positions.has(list)) positions.set(list, new Map(list.map((one, at) => [one, at])))
    return positions.get(list)?.get(row)
  }
  return saves.flatMap((save) => {
    let trees = [...whole, ...pruned]
    for (const [depth, key] of save.path.entries()) {
      if (trees[1] === trees[3]) break
      if (Array.isArray(trees[3])) {
        const isRemoved = (key as number) < 0
        const [list, kept] = isRemoved ? [trees[0], trees[2]] : [trees[1], trees[3]]
        const at = positionIn(kept as unknown[], childAt(list, isRemoved ? ~(key as number) : key))
        if (at === undefined) return []
        const path = save.path.map((one, level) => (level !== depth ? one : isRemoved ? ~at : at))
        return [{ ...save, path }]
      }
      trees = trees.map((tree) => childAt(tree, key))
    }
    return [save]
  })
}

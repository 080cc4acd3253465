import { positions } from '../data/children.js'
import { MAX_COLLISIONS, valueNumbering } from '../data/equal.js'
import { MISSING } from '../data/kinds.js'
import { type Rules, rulesAt } from '../data/rules.js'
import { isReordered, type Partners } from '../identity/index-arrays.js'
import { rowKey } from '../identity/keys.js'
import { BY_IDENTITY, matchRows } from '../identity/matcher.js'
import { pairRows } from '../identity/pair-rows.js'

/** One row in three versions of a list. A version that lacks it has `MISSING`. */
export interface RowVersions {
  base: unknown
  local: unknown
  remote: unknown
  /** Its position in the base, or -1. */
  baseIndex: number
}

/** The rows of a local and a remote version of one list, in the order that each gives them. */
export class RowMerge {
  readonly localMoved: boolean
  readonly remoteMoved: boolean
  private readonly local: RowVersions[]
  private readonly remote: RowVersions[]

  constructor(base: unknown[], local: unknown[], remote: unknown[], rules: Rules) {
    const newRow = (old: unknown, baseIndex: number): RowVersions => ({
      base: old,
      local: MISSING,
      remote: MISSING,
      baseIndex,
    })
    const baseRows = base.map(newRow)
    const rowsFor = (
      side: 'local' | 'remote',
      values: unknown[],
      partners: Partners,
    ): RowVersions[] =>
      values.map((value, index) => {
        const row = baseRows[partners[index] as number] ?? newRow(MISSING, -1)
        row[side] = value
        return row
      })
    const localPartners = pairRows(base, local, rules).partners
    const remotePartners = pairRows(base, remote, rules).partners
    this.local = rowsFor('local', local, localPartners)
    this.remote = rowsFor('remote', remote, remotePartners)
    // Moving a row that the other side removed leaves no trace in the result.
    const isKept = (position: number): boolean =>
      position >= 0 && isOnBothSides(baseRows[position] as RowVersions)
    this.localMoved = isReordered(localPartners.filter(isKept))
    this.remoteMoved = isReordered(remotePartners.filter(isKept))
    this.joinAddedByBoth(rules)
  }

  /** Whether the two sides have the rows that they kept from the base in one order. */
  agreesOnOrder(): boolean {
    const kept = (rows: RowVersions[]): RowVersions[] =>
      rows.filter((row) => row.baseIndex >= 0 && isOnBothSides(row))
    const remote = kept(this.remote)
    return kept(this.local).every((row, index) => row === remote[index])
  }

  /** All rows in the order of one side. Those that it lacks keep their place behind a neighbour. */
  inOrderOf(lead: 'local' | 'remote'): RowVersions[] {
    // By the row that they follow; the first ones follow none.
    const followers = new Map<RowVersions | undefined, RowVersions[]>()
    let neighbour: RowVersions | undefined
    for (const row of lead === 'local' ? this.remote : this.local) {
      if (isOnBothSides(row)) neighbour = row
      else followers.get(neighbour)?.push(row) ?? followers.set(neighbour, [row])
    }
    const rows: RowVersions[] = []
    let waiting = followers.get(undefined)
    const flush = (): void => {
      if (waiting) for (const row of waiting) rows.push(row)
      waiting = undefined
    }
    for (const row of this[lead]) {
      // Where both sides added rows at one place, the remote ones come first.
      if (isOnBothSides(row) || lead === 'local') flush()
      rows.push(row)
      waiting = followers.get(row) ?? waiting
    }
    flush()
    return rows
  }

  /** Makes one row of each that both sides added. */
  private joinAddedByBoth(rules: Rules): void {
    const isAdded = (row: RowVersions): boolean => row.baseIndex < 0
    const local = this.local.filter(isAdded)
    const remote = positions(this.remote.length).filter((at) =>
      isAdded(this.remote[at] as RowVersions),
    )
    const partners = matchRows(
      local.map((row) => row.local),
      remote.map((at) => this.remote[at]?.remote),
      [
        BY_IDENTITY,
        { matchValue: (row) => rowKey(row, rules) },
        { matchValue: valueNumbering(rulesAt(rules, '*'), MAX_COLLISIONS) },
      ],
    )
    remote.forEach((at, index) => {
      const row = local[partners[index] as number]
      if (!row) return
      row.remote = this.remote[at]?.remote
      this.remote[at] = row
    })
  }
}

/** Whether both the local and the remote list have this row. */
export function isOnBothSides(row: RowVersions): boolean {
  return row.local !== MISSING && row.remote !== MISSING
}

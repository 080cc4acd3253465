import { valueNumbering } from '../values/equal.js'
import { isObject, MISSING } from '../values/kinds.js'
import { identityOf } from '../values/lineage.js'
import { type Rules, rowKey, rulesAt } from '../values/rules.js'
import { pairByLabel, pairRows } from './pairing.js'
import { isReordered, type Partners, unpaired } from './sequence.js'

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
    const newRow = (old: unknown, position: number): RowVersions => ({
      base: old,
      local: MISSING,
      remote: MISSING,
      baseIndex: position,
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
    this.joinTwins(rules)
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
    const followers = new Map<RowVersions | undefined, RowVersions[]>([[undefined, []]])
    let run = followers.get(undefined) as RowVersions[]
    for (const row of lead === 'local' ? this.remote : this.local) {
      if (isOnBothSides(row)) {
        run = []
        followers.set(row, run)
      } else run.push(row)
    }
    const rows: RowVersions[] = []
    let waiting = followers.get(undefined) as RowVersions[]
    const flush = (): void => {
      for (const row of waiting) rows.push(row)
      waiting = []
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

  /** A row that both sides added is one row. */
  private joinTwins(rules: Rules): void {
    const numberOf = valueNumbering(rulesAt(rules, '*'), 100)
    const labels: ((value: unknown) => unknown)[] = [
      (value) => (isObject(value) ? identityOf(value) : undefined),
      (value) => rowKey(value, rules),
      numberOf,
    ]
    const isSingle = (row: RowVersions): boolean => row.baseIndex < 0 && !isOnBothSides(row)
    for (const labelOf of labels) {
      if (!this.local.some(isSingle) || !this.remote.some(isSingle)) return
      const label = (value: unknown, row: RowVersions): unknown =>
        isSingle(row) ? labelOf(value) : undefined
      const twins = pairByLabel(
        unpaired(this.remote.length),
        this.local.map((row) => label(row.local, row)),
        this.remote.map((row) => label(row.remote, row)),
      )
      twins.forEach((twin, index) => {
        const row = this.local[twin]
        if (!row) return
        row.remote = this.remote[index]?.remote
        this.remote[index] = row
      })
    }
  }
}

export function isOnBothSides(row: RowVersions): boolean {
  return row.local !== MISSING && row.remote !== MISSING
}

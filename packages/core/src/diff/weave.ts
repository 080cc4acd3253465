import { valueNumbering } from '../values/equal.js'
import { isObject, MISSING } from '../values/kinds.js'
import { identityOf } from '../values/lineage.js'
import { type Rules, rowKey, rulesAt } from '../values/rules.js'
import { pairByLabel, pairRows } from './pairing.js'
import { isReordered, type Partners, unpaired } from './sequence.js'

/** One row in three versions of a list. A version that lacks it has `MISSING`. */
export interface Row {
  base: unknown
  local: unknown
  remote: unknown
  /** Its position in the base, or -1. */
  position: number
}

/** The rows of a local and a remote version of one list, in the order that each gives them. */
export class Weave {
  readonly localMoved: boolean
  readonly remoteMoved: boolean
  private readonly local: Row[]
  private readonly remote: Row[]

  constructor(base: unknown[], local: unknown[], remote: unknown[], rules: Rules) {
    const newRow = (old: unknown, position: number): Row => ({
      base: old,
      local: MISSING,
      remote: MISSING,
      position,
    })
    const baseRows = base.map(newRow)
    const rowsFor = (side: 'local' | 'remote', values: unknown[], partners: Partners): Row[] =>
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
      position >= 0 && isOnBoth(baseRows[position] as Row)
    this.localMoved = isReordered(localPartners.filter(isKept))
    this.remoteMoved = isReordered(remotePartners.filter(isKept))
    this.joinTwins(rules)
  }

  /** Whether the two sides have the rows that they kept from the base in one order. */
  agreesOnOrder(): boolean {
    const kept = (rows: Row[]): Row[] => rows.filter((row) => row.position >= 0 && isOnBoth(row))
    const remote = kept(this.remote)
    return kept(this.local).every((row, index) => row === remote[index])
  }

  /** All rows in the order of one side. Those that it lacks keep their place behind a neighbour. */
  inOrderOf(lead: 'local' | 'remote'): Row[] {
    const followers = new Map<Row | undefined, Row[]>([[undefined, []]])
    let run = followers.get(undefined) as Row[]
    for (const row of lead === 'local' ? this.remote : this.local) {
      if (isOnBoth(row)) {
        run = []
        followers.set(row, run)
      } else run.push(row)
    }
    const rows: Row[] = []
    let waiting = followers.get(undefined) as Row[]
    const flush = (): void => {
      for (const row of waiting) rows.push(row)
      waiting = []
    }
    for (const row of this[lead]) {
      // Where both sides added rows at one place, the remote ones come first.
      if (isOnBoth(row) || lead === 'local') flush()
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
    const isSingle = (row: Row): boolean => row.position < 0 && !isOnBoth(row)
    for (const labelOf of labels) {
      if (!this.local.some(isSingle) || !this.remote.some(isSingle)) return
      const label = (value: unknown, row: Row): unknown =>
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

export function isOnBoth(row: Row): boolean {
  return row.local !== MISSING && row.remote !== MISSING
}

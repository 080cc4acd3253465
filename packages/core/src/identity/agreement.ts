import { childOf, keysOf } from '../data/children.js'
import { MAX_COLLISIONS, valueNumbering } from '../data/equal.js'
import { isNeverDirty, type Rules, rulesAt } from '../data/rules.js'

/** With more equally likely rows than this, only the first few are scored. */
const MAX_CANDIDATES = 32

/** Counts the values in which our new rows agree with the server's, without comparing all with all. */
export class Agreement {
  private readonly numberOf = valueNumbering(undefined, MAX_COLLISIONS)
  private readonly valuesByRow = new Map<unknown, Set<number>>()
  private readonly rowsByValue: number[][] = []
  private readonly timesAsked: number[] = []

  /** `candidates` are positions in `remote`. */
  constructor(
    private readonly rowRules: Rules,
    remote: unknown[],
    candidates: number[],
  ) {
    for (const at of candidates) {
      for (const value of this.valuesOf(remote[at])) {
        this.rowsByValue[value] ??= []
        this.rowsByValue[value].push(at)
      }
    }
  }

  /** The candidates that share a value with a row. */
  candidatesFor(row: unknown): number[] {
    const found = [...this.valuesOf(row)].flatMap((value) => {
      // Each further row with this value searches a later window, so that alike rows pair in order.
      const turn = this.timesAsked[value] ?? 0
      this.timesAsked[value] = turn + 1
      const from = Math.max(0, turn - MAX_CANDIDATES / 2)
      return this.rowsByValue[value]?.slice(from, from + MAX_CANDIDATES) ?? []
    })
    return [...new Set(found)].sort((a, b) => a - b)
  }

  score(ours: unknown, theirs: unknown): number {
    return [...this.valuesOf(ours)].filter((value) => this.valuesOf(theirs).has(value)).length
  }

  /** A number for each value at any depth of a row, together with where it is. Text is trimmed. */
  private valuesOf(row: unknown): Set<number> {
    const values = this.valuesByRow.get(row) ?? new Set<number>()
    const add = (raw: unknown, rules: Rules, path: string): void => {
      if (isNeverDirty(rules)) return
      const keys = keysOf(raw)
      if (!keys.length)
        values.add(this.numberOf([path, typeof raw === 'string' ? raw.trim() : raw]))
      for (const key of keys) add(childOf(raw, key), rulesAt(rules, key), `${path}.${String(key)}`)
    }
    if (!values.size) add(row, this.rowRules, '')
    this.valuesByRow.set(row, values)
    return values
  }
}

import type { Key } from '../../api/paths.js'
import { childOf, keysOfBoth } from '../../data/children.js'
import type { Rules } from '../../data/rules.js'
import type { Pairing } from '../../identity/pair-rows.js'

/** What is known of how a node differs from one value of the baseline. Writes keep it true. */
export class Comparison {
  /** Where the node is compared whole: the answer, until the next write. */
  isEqual: boolean | undefined = undefined
  /** For an unordered list: the hashes of the base's rows. */
  hashes: Set<number> | undefined = undefined
  pairing: Pairing | undefined = undefined
  /** The rows in `pairing.pairedByContent` that were edited since it was last used. */
  editedRows: Set<number> | undefined = undefined
  private suspects: Key[] | undefined = undefined
  private maxSuspects = 0

  constructor(
    readonly base: unknown,
    readonly rules: Rules,
  ) {}

  /**
   * A stack that has every key at which `data` differs, with the latest write on top. The caller pops
   * a key when it finds no difference there.
   */
  suspectsIn(data: unknown): Key[] {
    return this.suspects ?? this.keep(differingKeys(data, this.base))
  }

  noteWrite(data: unknown, key: Key): void {
    const { suspects } = this
    this.isEqual = undefined
    if (this.pairing?.pairedByContent.has(key as number)) {
      this.editedRows ??= new Set()
      this.editedRows.add(key as number)
    }
    if (!suspects || (suspects.length && suspects[suspects.length - 1] === key)) return
    // Keys that repeat, or come and go, must not pile up.
    if (suspects.push(key) > this.maxSuspects)
      this.keep(differingKeys(data, this.base, [...new Set(suspects)]))
  }

  private keep(suspects: Key[]): Key[] {
    this.suspects = suspects
    this.maxSuspects = suspects.length * 2 + 64
    return suspects
  }
}

/** The keys, of all or of `among`, at which two containers do not have the very same value. */
function differingKeys(data: unknown, base: unknown, among?: Key[]): Key[] {
  if (among || !Array.isArray(data) || !Array.isArray(base))
    return (among ?? keysOfBoth(data, base)).filter(
      (key) => childOf(data, key) !== childOf(base, key),
    )
  // This runs after each commit of one row.
  const keys: Key[] = []
  for (let at = 0; at < data.length || at < base.length; at++)
    if (data[at] !== base[at] || data[at] === undefined) keys.push(at)
  return keys
}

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
    return this.suspects ?? this.keepDiffering(data, keysOfBoth(data, this.base))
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
    if (suspects.push(key) > this.maxSuspects) this.keepDiffering(data, [...new Set(suspects)])
  }

  private keepDiffering(data: unknown, keys: Key[]): Key[] {
    this.suspects = keys.filter((key) => childOf(data, key) !== childOf(this.base, key))
    this.maxSuspects = this.suspects.length * 2 + 64
    return this.suspects
  }
}

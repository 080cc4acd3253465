import { type Fields, HeldImage, isObject } from '../data/kinds.js'
import { DEFAULT_KEYS } from '../data/rules.js'
import { rawBehind } from '../data/snapshot-sources.js'
import { isView } from '../data/view-tag.js'

/**
 * Makes a function that finds, for a row of `incoming`, the raw row whose data its copy may reuse:
 * by its object if the rows are held, else by the default key. No raw row is given out twice.
 */
export function reusableRowFinder(
  rows: unknown[],
  incoming: unknown[],
): ((index: number) => unknown) | undefined {
  const first = rows[0] as object
  const areHeld = first instanceof HeldImage
  const field = (DEFAULT_KEYS as string[]).find((name) => name in first) as string
  if (!areHeld && !field) return undefined
  const ofRaw = (row: unknown): unknown =>
    areHeld ? (row as HeldImage)?.target : (row as Fields)?.[field]
  const ofIncoming = (row: unknown): unknown =>
    areHeld ? row : isObject(row) && !isView(row) ? (row as Fields)[field] : undefined
  let shifted: ShiftedRows | undefined
  return (index) => {
    const value = ofIncoming(incoming[index])
    if (value === ofRaw(rows[index])) return rows[index]
    // A key that is an object, and a snapshot's copy of a held row, match only by position.
    if (areHeld ? rawBehind(value as object) : isObject(value)) return rows[index]
    shifted ??= new ShiftedRows(
      rows.map((row, at) => (ofRaw(row) === ofIncoming(incoming[at]) ? undefined : ofRaw(row))),
    )
    return value === undefined ? undefined : rows[shifted.take(value)]
  }
}

/** So many searches of a list cost less than making an index of it. */
const SEARCHES = 16

/** Finds the rows that are no longer at their position. Mostly, each comes right after the last. */
class ShiftedRows {
  private last = -1
  private searches = 0
  private index: Map<unknown, number> | undefined

  /** `keys` has `undefined` for each row that is taken. */
  constructor(private readonly keys: unknown[]) {}

  /** The position of a row with this key, or -1. */
  take(key: unknown): number {
    const { keys } = this
    const at = keys[this.last + 1] === key ? this.last + 1 : this.search(key)
    if (keys[at] !== key) return -1
    keys[at] = undefined
    this.last = at
    return at
  }

  private search(key: unknown): number {
    if (this.searches++ < SEARCHES) return this.keys.indexOf(key)
    this.index ??= new Map(this.keys.map((one, at) => [one, at]))
    return this.index.get(key) ?? -1
  }
}

import { IN_MAP, WHOLE_PARENT } from '../api/internals.js'
import type { Key } from '../api/paths.js'
import type { Change } from '../api/records.js'
import {
  childOf,
  itemsBetween,
  keysOf,
  keysOfBoth,
  positions,
  sameItems,
} from '../data/children.js'
import { equal, equalInOrder } from '../data/equal.js'
import {
  commonKind,
  keyImagesOf,
  kindOf,
  MISSING,
  rowsOf,
  sameValueZero,
  unwrap,
} from '../data/kinds.js'
import { isNeverDirty, isWhole, type Rules, rulesAt } from '../data/rules.js'
import { toSnapshot } from '../data/snapshot.js'
import { commonStart, pairRows, unchangedEnd } from '../identity/pair-rows.js'
import { fewestMoves, inOldOrder, invert, type Partners } from '../identity/partners.js'
import { withoutClientOnly } from './field-rules.js'

/** Walks two trees together, and reports the deepest places where they differ. */
export abstract class DiffWalker {
  constructor(
    protected readonly path: Key[],
    private readonly isSame: typeof equal,
  ) {}

  /** Called where two values differ and cannot be compared child by child. */
  protected abstract onReplaced(before: unknown, after: unknown, rules: Rules): void
  /** Called for two lists that do not have the same rows at the same positions. */
  protected abstract onRows(before: unknown[], after: unknown[], rules: Rules): void

  protected compare(before: unknown, after: unknown, rules: Rules): void {
    if (sameValueZero(before, after) || isNeverDirty(rules)) return
    const kind = isWhole(rules) ? 'leaf' : commonKind(before, after)
    if (kind === 'list') {
      if (!this.isSame(before, after, rules))
        this.compareLists(rowsOf(before), rowsOf(after), rules)
    } else if (kind === 'object' || (kind === 'map' && !this.keysDiffer(before, after))) {
      this.compareFields(before, after, rules)
    } else if (!this.isSame(before, after, rules)) this.onReplaced(before, after, rules)
  }

  private compareLists(before: unknown[], after: unknown[], rules: Rules): void {
    if (before.length !== after.length || commonStart(before, after) < after.length) {
      this.onRows(before, after, rules)
    } else
      for (let at = 0; at < after.length; at++) this.compareAt(at, before[at], after[at], rules)
  }

  protected compareFields(before: unknown, after: unknown, rules: Rules): void {
    for (const key of keysOfBoth(after, before)) {
      this.compareAt(key, childOf(before, key), childOf(after, key), rules)
    }
  }

  protected compareAt(key: Key, before: unknown, after: unknown, rules: Rules): void {
    if (before === after) return
    this.path.push(key)
    this.compare(before, after, rulesAt(rules, key))
    this.path.pop()
  }

  /** Whether two Maps have to be compared whole, as an object key was changed or exchanged. */
  private keysDiffer(before: unknown, after: unknown): boolean {
    const [old, now] = [keyImagesOf(unwrap(before)), keyImagesOf(unwrap(after))]
    if (!old || !now) return false
    const changed = [...old].some(([key, image]) => !this.isSame(image, now.get(key) ?? image))
    return changed || this.isSame(before, after)
  }
}

/** The records that turn `before` into `after`, by value and up to the rules. */
export function changesByValue(
  before: unknown,
  after: unknown,
  path: Key[],
  rules: Rules,
): Change[] {
  return new ChangeCollector(path, equal).between(before, after, rules)
}

/** The records that turn `before` into `after`, down to the presence and the order of keys. */
export function exactChanges(before: unknown, after: unknown, path: Key[], keys: Rules): Change[] {
  return new ChangeCollector(path, equalInOrder).between(before, after, keys)
}

/** The one record that replaces a value by another; either may be `MISSING`. */
export function replacementRecord(
  before: unknown,
  after: unknown,
  path: Key[],
  rules?: Rules,
): Change {
  const show = (raw: unknown): unknown => toSnapshot(rules ? withoutClientOnly(raw, rules) : raw)
  if (before === MISSING) return { type: 'add', path, after: show(after) }
  if (after === MISSING) return { type: 'remove', path, before: show(before) }
  return { type: 'replace', path, before: show(before), after: show(after) }
}

/** Tells the records whose paths have this length that they end in a Map. */
export function markMapEntries(records: Change[], length: number): void {
  for (const record of records)
    if (record.path.length === length && typeof record.path.at(-1) === 'number')
      Object.defineProperty(record, IN_MAP, { value: true })
}

/** Immer makes text of a Map's key on the way down, and refuses to go through `constructor`. */
function canFollow(path: Key[], depth: number, isInMap: boolean): boolean {
  const key = path[depth]
  if (path.length === depth + 1) return true
  return isInMap ? ['string', 'number', 'symbol'].includes(typeof key) : key !== 'constructor'
}

class ChangeCollector extends DiffWalker {
  private readonly records: Change[] = []
  private readonly isExact: boolean

  constructor(path: Key[], isSame: typeof equal) {
    super([...path], isSame)
    this.isExact = isSame === equalInOrder
  }

  between(before: unknown, after: unknown, rules: Rules): Change[] {
    this.compare(before, after, rules)
    return this.records
  }

  protected onReplaced(before: unknown, after: unknown, rules: Rules): void {
    this.records.push(replacementRecord(before, after, [...this.path], rules))
  }

  protected override compareFields(before: unknown, after: unknown, rules: Rules): void {
    const count = this.records.length
    super.compareFields(before, after, rules)
    const own = this.records.slice(count)
    const hasRecords = own.length > 0
    const depth = this.path.length
    const isMap = kindOf(unwrap(after)) === 'map'
    if (isMap) markMapEntries(own, depth + 1)
    const hasObjectKeys = hasRecords && (keyImagesOf(unwrap(before)) || keyImagesOf(unwrap(after)))
    if (hasObjectKeys || own.some(({ path }) => !canFollow(path, depth, isMap))) {
      const value = replacementRecord(before, after, [...this.path], rules)
      for (const record of own)
        Object.defineProperty(record, WHOLE_PARENT, { value, configurable: true })
    }
    if (!this.isExact || hasRecords) return
    if (!sameItems(keysOf(before), keysOf(after))) this.onReplaced(before, after, rules)
  }

  /** Only the stretch between the common ends is paired, so that a splice costs little. */
  protected onRows(before: unknown[], after: unknown[], rules: Rules): void {
    const start = commonStart(before, after)
    // The new rows of an unordered list go behind all others.
    const end = rules?.unordered ? 0 : unchangedEnd(before, after, start)
    const old = itemsBetween(before, start, before.length - end)
    const rows = itemsBetween(after, start, after.length - end)
    const { partners } = pairRows(old, rows, rules)
    const order = rules?.unordered ? inOldOrder(partners, old.length) : positions(rows.length)
    this.rearrange(old, rows, partners, order, start, rules)

    for (let at = 0; at < start; at++) this.compareAt(at, before[at], after[at], rules)
    order.forEach((row, index) => {
      const partner = partners[row] as number
      if (partner >= 0) this.compareAt(start + index, old[partner], rows[row], rules)
    })
  }

  /** Removals from the end, then moves, then additions from the start, of the rows from `start` on. */
  private rearrange(
    before: unknown[],
    after: unknown[],
    partners: Partners,
    order: number[],
    start: number,
    rules: Rules,
  ): void {
    const { records } = this
    const pathAt = (index: number): Key[] => [...this.path, start + index]
    const rowRules = rulesAt(rules, '*')
    const oldToNew = invert(partners, before.length)
    for (let index = before.length - 1; index >= 0; index--) {
      if (oldToNew[index] !== -1) continue
      records.push(replacementRecord(before[index], MISSING, pathAt(index), rowRules))
    }
    for (const [from, to, old] of rules?.unordered ? [] : fewestMoves(partners, before.length)) {
      const move: Change = { type: 'move', from: pathAt(from), path: pathAt(to) }
      const value = toSnapshot(withoutClientOnly(before[old], rowRules))
      records.push(Object.defineProperty(move, 'value', { value }))
    }
    order.forEach((row, index) => {
      if (partners[row] === -1)
        records.push(replacementRecord(MISSING, after[row], pathAt(index), rowRules))
    })
  }
}

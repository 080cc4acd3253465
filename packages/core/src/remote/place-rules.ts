import type { RowGroup } from '../api/options.js'
import type { Key } from '../api/paths.js'
import type { Config } from '../data/config.js'
import { HeldImage, isObject } from '../data/kinds.js'
import { formatPath } from '../data/path.js'
import { isWhole, type Rules, rulesAt, rulesAtPath } from '../data/rules.js'
import { treatmentOf } from '../data/shared-and-opaque.js'
import { rawBehind } from '../data/snapshot-sources.js'
import { groupsIn } from '../groups/group-rules.js'
import { areOtherRecords, recordKey, rowKey } from '../identity/keys.js'
import { pairRows } from '../identity/pair-rows.js'
import { withoutClientOnly } from '../merge/field-rules.js'

export function toRaw(snapshot: unknown): unknown {
  return (isObject(snapshot) && rawBehind(snapshot)) || snapshot
}

function groupPatterns(rules: Rules, path: Key[]): [RowGroup, string][] {
  const below = [...(rules?.children ?? [])].flatMap(([key, own]) =>
    groupPatterns(own, [...path, key]),
  )
  return rules?.group ? [[rules.group, formatPath(path)], ...below] : below
}

/** What a store's rules say about the snapshots at one place. */
export class PlaceRules {
  private readonly all: Rules
  /** Their key functions do not throw, whatever a row holds. */
  private readonly keys: Rules
  private readonly groupNames: Map<RowGroup, string>

  static from(config: Config, path: readonly Key[]): PlaceRules {
    const all = rulesAtPath(config.rules, path)
    // Of equal keys a Map keeps the last, which here is the first pattern in sorted order.
    const names = new Map(groupPatterns(all, []).sort(([, a], [, b]) => (a < b ? 1 : -1)))
    return new PlaceRules(all, rulesAtPath(config.keyRules, path), names)
  }

  private constructor(all: Rules, keys: Rules, groupNames: Map<RowGroup, string>) {
    this.all = all
    this.keys = keys
    this.groupNames = groupNames
  }

  at(key: Key): PlaceRules {
    const [all, keys] = [rulesAt(this.all, key), rulesAt(this.keys, key)]
    if (all === this.all && keys === this.keys) return this
    return new PlaceRules(all, keys, this.groupNames)
  }

  get isClientOnly(): boolean {
    return !!this.all?.clientOnly
  }

  /** A name for this list's group, on which all stores with the same rules agree. */
  get groupName(): string | undefined {
    return this.all?.group && this.groupNames.get(this.all.group)
  }

  /** How many groups have lists inside this list's rows. */
  get groupsInRows(): number {
    return groupsIn(rulesAt(this.all, '*')).length
  }

  /** Whether the store cannot write into this value, or a rule says that it changes as a whole. */
  isWholeValue(value: object): boolean {
    const raw = rawBehind(value)
    return (
      isWhole(this.all) ||
      treatmentOf(value) === 'opaque' ||
      (raw instanceof HeldImage && (raw.isCyclic || raw.form !== 'children'))
    )
  }

  /** The key of a row of this list, unless that is `clientOnly`. */
  keyOfRow(row: unknown): unknown {
    return rowKey(withoutClientOnly(toRaw(row), rulesAt(this.all, '*')), this.keys)
  }

  /** The key of the object in this field, unless that is `clientOnly`. */
  keyOfRecord(object: unknown): unknown {
    return recordKey(withoutClientOnly(toRaw(object), this.all), this.keys)
  }

  isOtherRecord(before: unknown, after: unknown): boolean {
    return areOtherRecords(toRaw(before), toRaw(after), this.keys)
  }

  /** For each row of `after`, its position in `before` or -1. */
  pair(before: readonly unknown[], after: readonly unknown[]): Int32Array {
    // By value, since a peer may remove an item that is only moved here.
    return pairRows(Array.from(before, toRaw), Array.from(after, toRaw), this.keys, true).partners
  }
}

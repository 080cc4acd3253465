import type { RowGroup } from '../api/options.js'
import type { Key } from '../api/paths.js'
import { childOf } from '../data/children.js'
import type { Config } from '../data/config.js'
import { HeldImage, isObject } from '../data/kinds.js'
import { formatPath } from '../data/path.js'
import { isTree, isWhole, type Rules, rulesAt, rulesAtPath, rulesWithin } from '../data/rules.js'
import { treatmentOf } from '../data/shared-and-opaque.js'
import { rawBehind } from '../data/snapshot-sources.js'
import { groupsIn } from '../groups/group-rules.js'
import { areOtherRecords, keySourceOf, recordKey, rowKey } from '../identity/keys.js'
import { pairRows } from '../identity/pair-rows.js'
import { withoutClientOnly } from '../merge/field-rules.js'

export function toRaw(snapshot: unknown): unknown {
  return (isObject(snapshot) && rawBehind(snapshot)) || snapshot
}

/** The name of each group: the first of its patterns in sorted order, and for a tree of those with `**`. */
function nameGroups({ ruleEntries }: Config, rules: Rules): Map<RowGroup, string> {
  const deep = ruleEntries.flatMap(([keys, { group }]): [RowGroup, string][] =>
    group && keys.includes('**') ? [[group, formatPath(keys)]] : [],
  )
  const trees = new Map(deep)
  const others: [RowGroup, string][] = []
  const visit = (own: Rules, path: Key[], above: Rules[]): void => {
    if (above.includes(own) || groupsIn(own).every((group) => trees.has(group))) return
    if (own?.group && !trees.has(own.group)) others.push([own.group, formatPath(path)])
    for (const [key, below] of own?.children ?? []) visit(below, [...path, key], [...above, own])
  }
  visit(rules, [], [])
  // Of equal keys a Map keeps the last.
  return new Map([...deep, ...others].sort(([, a], [, b]) => (a < b ? 1 : -1)))
}

/** What holds for all places of one binding. */
interface Groups {
  readonly names: Map<RowGroup, string>
  readonly trees: string[]
}

/** What a store's rules say about the snapshots at one place. */
export class PlaceRules {
  private readonly all: Rules
  /** Their key functions do not throw, whatever a row holds. */
  private readonly keys: Rules
  private readonly groups: Groups

  static from(config: Config, path: readonly Key[]): PlaceRules {
    const all = rulesAtPath(config.rules, path)
    const names = nameGroups(config, all)
    const trees = rulesWithin(all).flatMap(
      (list) => (isTree(list) && names.get(list.group as RowGroup)) || [],
    )
    return new PlaceRules(all, rulesAtPath(config.keyRules, path), {
      names,
      trees: [...new Set(trees)],
    })
  }

  private constructor(all: Rules, keys: Rules, groups: Groups) {
    this.all = all
    this.keys = keys
    this.groups = groups
  }

  at(key: Key): PlaceRules {
    const [all, keys] = [rulesAt(this.all, key), rulesAt(this.keys, key)]
    if (all === this.all && keys === this.keys) return this
    return new PlaceRules(all, keys, this.groups)
  }

  get isClientOnly(): boolean {
    return !!this.all?.clientOnly
  }

  /** A name for this list's group, on which all stores with the same rules agree. */
  get groupName(): string | undefined {
    return this.all?.group && this.groups.names.get(this.all.group)
  }

  /** The names of the groups whose lists may lie inside their own rows. */
  get trees(): string[] {
    return this.groups.trees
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
    const [raw, rules] = [toRaw(row), rulesAt(this.all, '*')]
    const source = keySourceOf(raw, this.keys)
    // This spares a walk through all that lies below a node.
    const isShared =
      typeof source === 'string' &&
      !rules?.clientOnly &&
      !rulesAt(rules, source)?.clientOnly &&
      !isObject(childOf(raw, source))
    return rowKey(isShared ? raw : withoutClientOnly(raw, rules), this.keys)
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

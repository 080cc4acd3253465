import type { Key } from '../api/paths.js'
import { addTo, childOf, keysOfBoth, positions, sameItems } from '../data/children.js'
import { equal, MAX_COLLISIONS, valueNumbering } from '../data/equal.js'
import {
  commonKind,
  isAbsent,
  isBranch,
  type Kind,
  MISSING,
  rowsOf,
  sameValueZero,
} from '../data/kinds.js'
import { isNeverDirty, isTree, isWhole, type Rules, rulesAt } from '../data/rules.js'
import { areOtherRecords, recordKey, rowKey } from '../identity/keys.js'
import { BY_IDENTITY, matchRows } from '../identity/matcher.js'
import { pairRows } from '../identity/pair-rows.js'
import { isReordered, type Partners } from '../identity/partners.js'
import { nextVersion, withChildren, withKeyImages } from '../identity/versions.js'
import { copyRuleFields } from './field-rules.js'

/** A conflict as a merge met it: with raw values, and its whole path in the result. */
export interface FoundConflict {
  path: Key[]
  base: unknown
  local: unknown
  remote: unknown
  kind?: 'order' | 'moved' | undefined
}

/** A three-way merge. */
export class Merge {
  /** Those that it has met. */
  readonly conflicts: FoundConflict[] = []
  private path: Key[] = []

  constructor(
    /** Gives the raw value that wins a conflict. */
    private readonly choose: (conflict: FoundConflict) => unknown = ({ local }) => local,
    /** Local objects that count as edited even where they equal the base. */
    private readonly marked?: ReadonlySet<unknown>,
  ) {}

  decide(conflict: FoundConflict): unknown {
    this.conflicts.push(conflict)
    return this.choose(conflict)
  }

  /** Merges the values at `path`. `isField` says that they are neither rows nor roots. */
  run(
    base: unknown,
    local: unknown,
    remote: unknown,
    rules: Rules,
    path: Key[],
    isField?: boolean,
  ): unknown {
    this.path = [...path]
    const copyRuled = (target: unknown, source: unknown, rule: 'ignore' | 'clientOnly'): unknown =>
      isField && !rules?.[rule] && areOtherRecords(target, source, rules)
        ? target
        : copyRuleFields(target, source, rules, rule)
    const merged = this.merge(base, local, remote, rules, isField)
    return copyRuled(copyRuled(merged, remote, 'ignore'), local, 'clientOnly')
  }

  private merge(
    base: unknown,
    local: unknown,
    remote: unknown,
    rules: Rules,
    isField?: boolean,
  ): unknown {
    if (isNeverDirty(rules)) return local
    const isMarked = this.marked?.has(local)
    // What was left alone follows the other side even in the order of its keys.
    if (local === base && !isMarked) return remote
    if (equal(base, remote)) return local
    if (!isMarked && equal(base, local)) return remote

    const isNone = (raw: unknown): boolean => isAbsent(raw) || raw === null
    const lists = isTree(rules) ? [base, local, remote].map((raw) => (isNone(raw) ? [] : raw)) : []
    if (lists.length && lists.every(Array.isArray) && !isWhole(rules)) {
      // A leaf of a tree may lack its list.
      const merged = this.mergeLists(lists[0], lists[1], lists[2], rules)
      return rowsOf(merged).length
        ? merged
        : isNone(local)
          ? local
          : isNone(remote)
            ? remote
            : merged
    }

    const areOther = (a: unknown, b: unknown): boolean => !!isField && areOtherRecords(a, b, rules)
    // An object that both sides made, or both put here, is merged as if it had been empty.
    const isNew =
      ((isAbsent(base) || base === null) && commonKind(local, remote) !== 'list') ||
      (areOther(base, local) && areOther(base, remote))
    const wouldMix = isNew
      ? areOther(local, remote) && recordKey(local, rules) !== undefined
      : areOther(base, local) || areOther(base, remote)
    const kind = wouldMix ? 'leaf' : mergeableKind(isNew ? local : base, local, remote, rules)
    if (kind === 'list') return this.mergeLists(base, local, remote, rules)
    if (kind !== 'leaf') {
      const merged = withChildren(local, keysOfBoth(local, remote), (key) =>
        this.mergeAt(
          key,
          isNew ? MISSING : childOf(base, key),
          childOf(local, key),
          childOf(remote, key),
          rules,
          true,
        ),
      )
      return merged === local ? local : withKeyImages(merged, remote)
    }
    if (!isMarked && equal(base, local, rules)) return remote
    if (equal(base, remote, rules) || equal(local, remote, rules)) return local
    return this.decide({ path: [...this.path], base, local, remote })
  }

  private mergeAt(
    key: Key,
    base: unknown,
    local: unknown,
    remote: unknown,
    rules: Rules,
    isField?: boolean,
  ): unknown {
    if (base === remote) return local
    this.path.push(key)
    const merged = this.merge(base, local, remote, rulesAt(rules, key), isField)
    this.path.pop()
    return merged
  }

  private mergeLists(base: unknown, local: unknown, remote: unknown, rules: Rules): unknown {
    const rowMerge = new RowMerge(rowsOf(base), rowsOf(local), rowsOf(remote), rules)
    let lead: 'local' | 'remote' = rowMerge.localMoved ? 'local' : 'remote'
    if (
      rowMerge.localMoved &&
      rowMerge.remoteMoved &&
      !rules?.unordered &&
      !rowMerge.agreesOnOrder()
    ) {
      // Choosing a side decides only the order: the rows still merge one by one.
      const chosen = this.decide({ path: [...this.path], base, local, remote, kind: 'order' })
      if (chosen !== local && chosen !== remote) return chosen
      if (chosen === remote) lead = 'remote'
    }
    const rows: unknown[] = []
    for (const row of rowMerge.inOrderOf(lead)) {
      const merged = isOnBothSides(row)
        ? this.mergeAt(rows.length, row.base, row.local, row.remote, rules)
        : this.mergeOneSided(row, rows.length, rules)
      if (merged !== MISSING) rows.push(merged)
    }
    return sameItems(rows, rowsOf(remote)) ? remote : nextVersion(local, rows)
  }

  /** In a list, `undefined` is an item like any other, and not a missing one. */
  private mergeOneSided(
    { base, local, remote }: RowVersions,
    index: number,
    rules: Rules,
  ): unknown {
    const present = local === MISSING ? remote : local
    if (base === MISSING) return present
    // A row that we removed stays removed if all that the server did was to give it its key.
    const gotNewKey =
      local === MISSING && !sameValueZero(rowKey(base, rules), rowKey(remote, rules))
    const isEdited = this.marked?.has(local) || !equal(base, present, rulesAt(rules, index))
    if (gotNewKey || !isEdited) return MISSING
    return this.decide({ path: [...this.path, index], base, local, remote })
  }
}

/** The kind in which three versions can be merged child by child, else `'leaf'`. */
export function mergeableKind(base: unknown, local: unknown, remote: unknown, rules: Rules): Kind {
  const kind = commonKind(local, remote)
  return isBranch(kind) && !isWhole(rules) && kind === commonKind(base, local) ? kind : 'leaf'
}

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
      else addTo(followers, neighbour, row)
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

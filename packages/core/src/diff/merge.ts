import type { RebaseOptions } from '../api/options.js'
import type { Key } from '../api/paths.js'
import type { Conflict } from '../api/records.js'
import { childOf, emptyLike, keysOfBoth, sameItems } from '../values/children.js'
import { equal } from '../values/equal.js'
import {
  commonKind,
  isAbsent,
  isBranch,
  type Kind,
  MISSING,
  rowsOf,
  sameValueZero,
} from '../values/kinds.js'
import { nextVersion, withChildren, withKeyImages } from '../values/lineage.js'
import { isNeverDirty, type Rules, rowKey, rulesAt } from '../values/rules.js'
import { toSnapshot } from '../values/snapshot.js'
import { copyRuleFields } from './overlay.js'
import { isOnBothSides, RowMerge, type RowVersions } from './weave.js'

type OnConflict = NonNullable<RebaseOptions['onConflict']>

/** The kind in which three versions can be merged part by part, else `'leaf'`. */
function mergeableKind(base: unknown, local: unknown, remote: unknown, rules: Rules): Kind {
  const kind = commonKind(local, remote)
  return isBranch(kind) && !rules?.equals && kind === commonKind(base, local) ? kind : 'leaf'
}

/** A three-way merge. A conflict's path is its position in the result. */
export class Merge {
  readonly conflicts: Conflict[] = []
  private readonly path: Key[] = []

  constructor(
    private readonly onConflict: OnConflict = 'local',
    /** Turns what a function chose into raw data. */
    private readonly toRaw?: (value: unknown, path: Key[]) => unknown,
    /** Local objects that count as edited even where they equal the base. */
    private readonly marked?: ReadonlySet<unknown>,
  ) {}

  run(base: unknown, local: unknown, remote: unknown, rules: Rules): unknown {
    const merged = copyRuleFields(this.merge(base, local, remote, rules), remote, rules, 'ignore')
    return copyRuleFields(merged, local, rules, 'clientOnly')
  }

  private merge(base: unknown, local: unknown, remote: unknown, rules: Rules): unknown {
    if (isNeverDirty(rules)) return local
    const isMarked = this.marked?.has(local)
    // What was left alone follows the other side even in the order of its keys.
    if (local === base && !isMarked) return remote
    if (equal(base, remote)) return local
    if (!isMarked && equal(base, local)) return remote
    // An object that both sides made is merged as if it had been empty.
    const isNew = (isAbsent(base) || base === null) && commonKind(local, remote) !== 'list'
    const kind = mergeableKind(isNew ? local : base, local, remote, rules)
    if (kind === 'list') return this.mergeLists(base, local, remote, rules)
    if (kind !== 'leaf') {
      const merged = withChildren(local, keysOfBoth(local, remote), (key) =>
        this.mergeAt(key, childOf(base, key), childOf(local, key), childOf(remote, key), rules),
      )
      return merged === local ? local : withKeyImages(merged, remote)
    }
    if (!isMarked && equal(base, local, rules)) return remote
    if (equal(base, remote, rules) || equal(local, remote, rules)) return local
    return this.resolveConflict(base, local, remote)
  }

  private mergeAt(key: Key, base: unknown, local: unknown, remote: unknown, rules: Rules): unknown {
    if (base === remote) return local
    this.path.push(key)
    const merged = this.merge(base, local, remote, rulesAt(rules, key))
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
      // Choosing a side settles only the order: the rows still merge one by one.
      const chosen = this.resolveConflict(base, local, remote)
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
    // Getting its key from the server is no edit of a row that was removed meanwhile.
    const wasNamed = local === MISSING && !sameValueZero(rowKey(base, rules), rowKey(remote, rules))
    const isEdited = this.marked?.has(local) || !equal(base, present, rulesAt(rules, index))
    if (wasNamed || !isEdited) return MISSING
    return this.resolveConflict(base, local, remote, [...this.path, index])
  }

  private resolveConflict(
    base: unknown,
    local: unknown,
    remote: unknown,
    path = [...this.path],
  ): unknown {
    const conflict = {
      path,
      base: toSnapshot(base),
      local: toSnapshot(local),
      remote: toSnapshot(remote),
    }
    this.conflicts.push(conflict)
    if (typeof this.onConflict === 'string') return this.onConflict === 'local' ? local : remote
    const value = this.onConflict(conflict)
    if (value === conflict.local) return local
    if (value === conflict.remote) return remote
    return value === undefined ? MISSING : this.toRaw?.(value, path)
  }
}

/**
 * The base, plus those changes of a save under way that `remote` already holds. Merging from there
 * takes them neither for the other side's changes nor for conflicts.
 */
export function mergeBase(base: unknown, sent: unknown, remote: unknown, rules: Rules): unknown {
  if (equal(base, sent) || equal(base, remote)) return base
  if (equal(sent, remote, rules)) return sent
  const kind = mergeableKind(base, sent, remote, rules)
  if (kind === 'list') return mergeBaseOfList(base, sent, remote, rules)
  if (kind === 'leaf') return base
  return withChildren(base, keysOfBoth(base, sent), (key) =>
    mergeBase(childOf(base, key), childOf(sent, key), childOf(remote, key), rulesAt(rules, key)),
  )
}

function mergeBaseOfList(base: unknown, sent: unknown, remote: unknown, rules: Rules): unknown {
  const rowMerge = new RowMerge(rowsOf(base), rowsOf(sent), rowsOf(remote), rules)
  const rowRules = rulesAt(rules, '*')
  let position = -1
  const rows = rowMerge
    .inOrderOf('local')
    .filter((row) => row.baseIndex >= 0 || isOnBothSides(row))
    .map((row) => {
      if (row.baseIndex >= 0) position = row.baseIndex
      return {
        position,
        value: isOnBothSides(row) ? mergeBaseOfRow(row, rules, rowRules) : row.base,
      }
    })
  if (!rowMerge.agreesOnOrder()) rows.sort((a, b) => a.position - b.position)
  return nextVersion(
    base,
    rows.map(({ value }) => value),
  )
}

function mergeBaseOfRow(
  { base, local, remote }: RowVersions,
  rules: Rules,
  rowRules: Rules,
): unknown {
  if (base !== MISSING) return mergeBase(base, local, remote, rowRules)
  const gotNewKey = rowKey(local, rules) !== rowKey(remote, rules)
  if (gotNewKey || !isBranch(commonKind(local, remote))) return local
  return mergeBase(nextVersion(local, emptyLike(local)), local, remote, rowRules)
}

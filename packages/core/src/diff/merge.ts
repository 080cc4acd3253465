import type { RebaseOptions } from '../api/options.js'
import type { Key } from '../api/paths.js'
import type { Conflict } from '../api/records.js'
import { rowKey } from '../rows/keys.js'
import { nextVersion, withChildren, withKeyImages } from '../rows/versions.js'
import { childOf, keysOfBoth, sameItems } from '../values/children.js'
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
import { isNeverDirty, type Rules, rulesAt } from '../values/rules.js'
import { toSnapshot } from '../values/snapshot.js'
import { copyRuleFields } from './field-rules.js'
import { isOnBothSides, RowMerge, type RowVersions } from './row-merge.js'

type OnConflict = NonNullable<RebaseOptions['onConflict']>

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
      // Choosing a side decides only the order: the rows still merge one by one.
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
    // A row that we removed stays removed if all that the server did was to give it its key.
    const gotNewKey =
      local === MISSING && !sameValueZero(rowKey(base, rules), rowKey(remote, rules))
    const isEdited = this.marked?.has(local) || !equal(base, present, rulesAt(rules, index))
    if (gotNewKey || !isEdited) return MISSING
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

/** The kind in which three versions can be merged child by child, else `'leaf'`. */
export function mergeableKind(base: unknown, local: unknown, remote: unknown, rules: Rules): Kind {
  const kind = commonKind(local, remote)
  return isBranch(kind) && !rules?.equals && kind === commonKind(base, local) ? kind : 'leaf'
}

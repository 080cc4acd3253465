import type { Key } from '../api/paths.js'
import { childOf, keysOfBoth, sameItems } from '../data/children.js'
import { equal } from '../data/equal.js'
import {
  commonKind,
  isAbsent,
  isBranch,
  type Kind,
  MISSING,
  rowsOf,
  sameValueZero,
} from '../data/kinds.js'
import { isNeverDirty, isWhole, type Rules, rulesAt } from '../data/rules.js'
import { rowKey } from '../identity/keys.js'
import { areOtherRecords, recordKey } from '../identity/records.js'
import { nextVersion, withChildren, withKeyImages } from '../identity/versions.js'
import { copyRuleFields } from './field-rules.js'
import { isOnBothSides, RowMerge, type RowVersions } from './row-merge.js'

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
  private path: Key[] = []

  constructor(
    /** Gives the raw value that wins a conflict. */
    readonly choose: (conflict: FoundConflict) => unknown = ({ local }) => local,
    /** Local objects that count as edited even where they equal the base. */
    private readonly marked?: ReadonlySet<unknown>,
  ) {}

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
    return this.choose({ path: [...this.path], base, local, remote })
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
      const chosen = this.choose({ path: [...this.path], base, local, remote, kind: 'order' })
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
    return this.choose({ path: [...this.path, index], base, local, remote })
  }
}

/** The kind in which three versions can be merged child by child, else `'leaf'`. */
export function mergeableKind(base: unknown, local: unknown, remote: unknown, rules: Rules): Kind {
  const kind = commonKind(local, remote)
  return isBranch(kind) && !isWhole(rules) && kind === commonKind(base, local) ? kind : 'leaf'
}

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
  sameValue,
} from '../values/kinds.js'
import { revise, succeed, withKeyImages } from '../values/lineage.js'
import { isNeverDirty, type Rules, rowKey, rulesAt } from '../values/rules.js'
import { publish } from '../values/snapshot.js'
import { overlay } from './overlay.js'
import { isOnBoth, type Row, Weave } from './weave.js'

type Choice = NonNullable<RebaseOptions['onConflict']>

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
    private readonly choice: Choice = 'local',
    /** Turns what a function chose into raw data. */
    private readonly takeIn?: (value: unknown, path: Key[]) => unknown,
    /** Local objects that count as edited even where they equal the base. */
    private readonly marked?: ReadonlySet<unknown>,
  ) {}

  run(base: unknown, local: unknown, remote: unknown, rules: Rules): unknown {
    const merged = overlay(this.merge(base, local, remote, rules), remote, rules, 'ignore')
    return overlay(merged, local, rules, 'clientOnly')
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
      const merged = revise(local, keysOfBoth(local, remote), (key) =>
        this.mergeAt(key, childOf(base, key), childOf(local, key), childOf(remote, key), rules),
      )
      return merged === local ? local : withKeyImages(merged, remote)
    }
    if (!isMarked && equal(base, local, rules)) return remote
    if (equal(base, remote, rules) || equal(local, remote, rules)) return local
    return this.settle(base, local, remote)
  }

  private mergeAt(key: Key, base: unknown, local: unknown, remote: unknown, rules: Rules): unknown {
    if (base === remote) return local
    this.path.push(key)
    const merged = this.merge(base, local, remote, rulesAt(rules, key))
    this.path.pop()
    return merged
  }

  private mergeLists(base: unknown, local: unknown, remote: unknown, rules: Rules): unknown {
    const weave = new Weave(rowsOf(base), rowsOf(local), rowsOf(remote), rules)
    let lead: 'local' | 'remote' = weave.localMoved ? 'local' : 'remote'
    if (weave.localMoved && weave.remoteMoved && !rules?.unordered && !weave.agreesOnOrder()) {
      // Choosing a side settles only the order: the rows still merge one by one.
      const chosen = this.settle(base, local, remote)
      if (chosen !== local && chosen !== remote) return chosen
      if (chosen === remote) lead = 'remote'
    }
    const rows: unknown[] = []
    for (const row of weave.inOrderOf(lead)) {
      const merged = isOnBoth(row)
        ? this.mergeAt(rows.length, row.base, row.local, row.remote, rules)
        : this.mergeOneSided(row, rows.length, rules)
      if (merged !== MISSING) rows.push(merged)
    }
    return sameItems(rows, rowsOf(remote)) ? remote : succeed(local, rows)
  }

  /** In a list, `undefined` is an item like any other, and not a missing one. */
  private mergeOneSided({ base, local, remote }: Row, index: number, rules: Rules): unknown {
    const present = local === MISSING ? remote : local
    if (base === MISSING) return present
    // Getting its key from the server is no edit of a row that was removed meanwhile.
    const wasNamed = local === MISSING && !sameValue(rowKey(base, rules), rowKey(remote, rules))
    const isEdited = this.marked?.has(local) || !equal(base, present, rulesAt(rules, index))
    if (wasNamed || !isEdited) return MISSING
    return this.settle(base, local, remote, [...this.path, index])
  }

  private settle(base: unknown, local: unknown, remote: unknown, path = [...this.path]): unknown {
    const conflict = { path, base: publish(base), local: publish(local), remote: publish(remote) }
    this.conflicts.push(conflict)
    if (typeof this.choice === 'string') return this.choice === 'local' ? local : remote
    const value = this.choice(conflict)
    if (value === conflict.local) return local
    if (value === conflict.remote) return remote
    return value === undefined ? MISSING : this.takeIn?.(value, path)
  }
}

/**
 * The base, plus those changes of a save under way that `remote` already holds. Merging from there
 * takes them neither for the other side's changes nor for conflicts.
 */
export function commonGround(base: unknown, sent: unknown, remote: unknown, rules: Rules): unknown {
  if (equal(base, sent) || equal(base, remote)) return base
  if (equal(sent, remote, rules)) return sent
  const kind = mergeableKind(base, sent, remote, rules)
  if (kind === 'list') return commonRows(base, sent, remote, rules)
  if (kind === 'leaf') return base
  return revise(base, keysOfBoth(base, sent), (key) =>
    commonGround(childOf(base, key), childOf(sent, key), childOf(remote, key), rulesAt(rules, key)),
  )
}

function commonRows(base: unknown, sent: unknown, remote: unknown, rules: Rules): unknown {
  const weave = new Weave(rowsOf(base), rowsOf(sent), rowsOf(remote), rules)
  const rowRules = rulesAt(rules, '*')
  let position = -1
  const rows = weave
    .inOrderOf('local')
    .filter((row) => row.position >= 0 || isOnBoth(row))
    .map((row) => {
      if (row.position >= 0) position = row.position
      return { position, value: isOnBoth(row) ? commonRow(row, rules, rowRules) : row.base }
    })
  if (!weave.agreesOnOrder()) rows.sort((a, b) => a.position - b.position)
  return succeed(
    base,
    rows.map(({ value }) => value),
  )
}

function commonRow({ base, local, remote }: Row, rules: Rules, rowRules: Rules): unknown {
  if (base !== MISSING) return commonGround(base, local, remote, rowRules)
  const gotNewKey = rowKey(local, rules) !== rowKey(remote, rules)
  if (gotNewKey || !isBranch(commonKind(local, remote))) return local
  return commonGround(succeed(local, emptyLike(local)), local, remote, rowRules)
}

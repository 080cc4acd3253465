import type { Key } from '../api/paths.js'
import { childOf, keysOfBoth } from '../data/children.js'
import { equal } from '../data/equal.js'
import { isObject, MISSING, rowsOf } from '../data/kinds.js'
import { hasRule, type Rules, rulesAt } from '../data/rules.js'
import { pairRows } from '../identity/pair-rows.js'
import { invert, isReordered } from '../identity/partners.js'
import { indexOfRow } from '../identity/row-index.js'
import { sameObject } from '../identity/versions.js'
import { Merge } from '../merge/merge.js'
import { locate } from '../store/places/locate.js'
import { groupOf } from '../store/tree/group-hooks.js'
import { pathOfPlace, RowRef, seal } from '../store/tree/place.js'
import { ROOT } from '../store/tree/tree.js'
import { canBecome, isSameRow, keepsHandle } from './former-handles.js'
import { isContainer, type TreeHandle } from './handle.js'
import { movedRows } from './open-batch.js'
import type { Recorder } from './recorder.js'
import { ITEM, type Operation, type Seat, type ServerOperation } from './types.js'

/** One value in the old baseline and in the server's, and in the baseline before the saves under way. */
interface Versions {
  base: unknown
  remote: unknown
  beforeSaves: unknown
  rules: Rules
}

/** A row that the server took out of a list or put into one. In a group, it may have done both. */
interface RowMove extends Versions {
  from?: Seat
  to?: Seat
  isReply: boolean
}

/**
 * What the server did between two roots. The state's own operations cannot tell that: they lack
 * each change that lost to an edit. Call it once the merge is applied.
 */
export function serverOperations(
  recorder: Recorder,
  base: unknown,
  remote: unknown,
  beforeSaves: unknown,
): ServerOperation[] {
  const { top, tree } = recorder
  const diff = new ServerDiff(recorder, [base, remote])
  diff.field(top, ROOT, { base, remote, beforeSaves, rules: tree.config.rules }, false)
  return diff.finish()
}

/** Walks the two baselines, and finds the handle of each thing that differs, in the state or out of it. */
class ServerDiff {
  private readonly operations: ServerOperation[] = []
  private readonly moves = new Map<TreeHandle, RowMove>()
  /**
   * A row that has left one list may turn up in any other, so these wait, and run in this order: finding
   * the new rows, and then reporting all moves; first for the rows that have groups inside, then for the
   * rest. Last come the moves whose other end lay inside another row.
   */
  private readonly waiting: (() => void)[][] = [[], [], [], [], []]

  /** `roots` are the two baselines, if it compares all of them. */
  constructor(
    private readonly recorder: Recorder,
    private readonly roots?: [base: unknown, remote: unknown],
  ) {}

  field(owner: TreeHandle, key: Key, versions: Versions, isReply: boolean): void {
    const { base, remote, beforeSaves, rules } = versions
    if (base === remote || rules?.clientOnly) return
    const valueFor = (raw: unknown): unknown => {
      if (!isContainer(raw, rules)) return raw
      const isThere = keepsHandle(owner, key, raw, seal(owner.placeAt(key)))
      return isThere ? owner.child(key, undefined) : this.outHandle(owner, key, raw)
    }
    const before = valueFor(base)
    if (keepsHandle(owner, key, base, remote)) {
      const isKnown = keepsHandle(owner, key, beforeSaves, base)
      this.compare(before as TreeHandle, {
        ...versions,
        beforeSaves: isKnown ? beforeSaves : MISSING,
      })
    } else if (!equal(base, remote)) {
      const after = valueFor(remote)
      this.operations.push({
        ...{ kind: 'set', target: owner, key, before, after, isReply },
        isUnedited: isContainer(base, rules)
          ? this.left(before as TreeHandle, versions)
          : undefined,
        content: isContainer(remote, rules) ? this.came(after as TreeHandle, versions) : undefined,
      })
    }
  }

  finish(): ServerOperation[] {
    const nextTasks = () => this.waiting.find((tasks) => tasks.length)?.splice(0)
    for (let tasks = nextTasks(); tasks; tasks = nextTasks()) for (const task of tasks) task()
    return this.operations
  }

  private compare(handle: TreeHandle, versions: Versions): void {
    const { base, remote, beforeSaves, rules } = versions
    if (base === remote || rules?.clientOnly || !canBecome(base, remote, rules)) return
    if (handle.isOut) this.mergeIntoRemoved(handle, versions)
    const isReply = beforeSaves === MISSING
    if (!isContainer(base, rules)) {
      const write = { kind: 'set', target: handle, key: ITEM, before: base, after: remote } as const
      if (!equal(base, remote)) this.operations.push({ ...write, isReply })
    } else if (handle.itemsFor(handle.place().working)) this.rows(handle, versions, isReply)
    else {
      for (const key of keysOfBoth(remote, base)) {
        const [old, now, first] = [base, remote, beforeSaves].map((raw) => childOf(raw, key))
        const below = { base: old, remote: now, beforeSaves: first, rules: rulesAt(rules, key) }
        this.field(handle, key, below, isReply)
      }
    }
  }

  /** What is out of the state is rebased too, so that it comes back with the server's writes. */
  private mergeIntoRemoved(handle: TreeHandle, { base, remote, rules }: Versions): void {
    const { recorder } = this
    const [from, to] = [base, remote].map((raw) => recorder.withoutGroupedRows(raw, rules))
    const merged = new Merge().run(from, handle.data, to, rules, [])
    if (!canBecome(handle.data, merged, rules)) return
    recorder.diff(handle, handle.data, merged)
    recorder.placeArrivals()
    recorder.takeOut(handle, merged)
  }

  private rows(list: TreeHandle, versions: Versions, isReply: boolean): void {
    const { rules } = versions
    const [base, remote] = [rowsOf(versions.base), rowsOf(versions.remote)]
    const { partners } = pairRows(base, remote, rules)
    const inRemote = invert(partners, base.length)
    const find = this.rowFinder(list, base, remote, rules)
    const hasNewRows = isReordered(partners) || partners.includes(-1) || inRemote.includes(-1)
    const rowRules = rulesAt(rules, '*')
    const known = rowsOf(versions.beforeSaves)
    const before: TreeHandle[] = []
    for (let old = 0; old < base.length; old++) {
      const raw = base[old]
      const at = inRemote[old] as number
      if (!hasNewRows && raw === remote[at]) continue
      const row = find(old, at)
      before.push(row)
      if (at < 0) {
        this.recorder.former.add(row, raw)
        this.noteMove(row, {
          base: raw,
          from: { list, behind: before.at(-2) },
          rules: rowRules,
          isReply,
        })
      } else if (raw !== remote[at]) {
        const beforeSaves = childOf(known, indexOfRow(known, raw, rules, old))
        this.compare(row, { base: raw, remote: remote[at], beforeSaves, rules: rowRules })
      }
    }
    if (!hasNewRows) return
    const local = this.recorder.batch.rowsBefore(list)
    this.wait(0, rowRules, () => {
      const after = Array.from(partners, (old, at) => before[old] ?? find(-1, at))
      after.forEach((row, at) => {
        const to = { list, behind: after[at - 1] }
        if (partners[at] === -1)
          this.noteMove(row, { remote: remote[at], to, rules: rowRules, isReply })
      })
      const moved = movedRows(after, partners)
      this.operations.push({ kind: 'order', list, before, after, moved, local, isReply })
    })
  }

  /** Makes a function that gives a row's handle from its positions in the two baselines, either of which may be -1. */
  private rowFinder(
    list: TreeHandle,
    base: unknown[],
    remote: unknown[],
    rules: Rules,
  ): (old: number, at: number) => TreeHandle {
    const { former } = this.recorder
    const rows = rowsOf(seal(list.place()))
    let partners: [Int32Array, Int32Array] | undefined
    const rowAt = (index = -1, raw: unknown, test: typeof isSameRow): TreeHandle | undefined =>
      index >= 0 && test(rows[index], raw, list) ? list.child(index, undefined) : undefined
    return (old, at) => {
      const raw = old < 0 ? remote[at] : base[old]
      // The reply to a save of one row must not cost a pairing of all.
      const own = !partners && isObject(remote[at]) ? indexOfRow(rows, remote[at], rules, at) : -1
      if (sameObject(rows[own], remote[at])) return list.child(own, undefined)
      partners ??= [
        pairRows(rows, base, rules, true).partners,
        pairRows(rows, remote, rules, true).partners,
      ]
      const [fromBase, fromRemote] = partners
      return (
        rowAt(fromRemote[at], remote[at], isSameRow) ??
        (isObject(raw) ? rowAt(fromBase[old], raw, isSameRow) : undefined) ??
        (list.isGrouped() ? former.byIdentity(list, raw) : undefined) ??
        former.find(list, 0, raw) ??
        (list.isGrouped() ? this.rowInGroup(list, raw) : undefined) ??
        // An item comes last, as the merge may have given its value to another.
        rowAt(fromBase[old], raw, (a, b) => canBecome(a, b, list.rulesAt(0))) ??
        this.outHandle(list, 0, raw)
      )
    }
  }

  /** A row may have moved before anybody observed. */
  private rowInGroup(list: TreeHandle, raw: unknown): TreeHandle | undefined {
    const { tree, top } = this.recorder
    if (!list.isLive() || !isObject(raw)) return undefined
    const place = locate(tree, [new RowRef(list.path(), raw, -1)])
    return place.isRemoved ? undefined : top.below([ROOT, ...pathOfPlace(place)])
  }

  /** The handle of something that the state lacks. */
  private outHandle(owner: TreeHandle, key: Key, raw: unknown): TreeHandle {
    const { recorder } = this
    let handle = recorder.former.find(owner, key, raw)
    if (handle) return handle
    handle = recorder.newHandle(owner, key)
    recorder.takeOut(handle, recorder.withoutGroupedRows(raw, handle.rules))
    return handle
  }

  private wait(turn: number, rowRules: Rules, task: () => void): void {
    this.waiting[hasRule(rowRules, 'group') ? turn : turn + 2]?.push(task)
  }

  private noteMove(row: TreeHandle, end: Partial<RowMove>): void {
    const known = this.moves.get(row)
    this.moves.set(row, { base: MISSING, remote: MISSING, ...known, ...end } as RowMove)
    if (!known) this.wait(1, end.rules, () => this.finishMove(row))
  }

  private finishMove(row: TreeHandle): void {
    const move = this.moves.get(row) as RowMove
    const { from, to, isReply } = move
    const other = from && to ? MISSING : this.otherVersionOf(move)
    if (other !== MISSING) {
      const both = from ? { ...move, remote: other } : { ...move, base: other }
      this.compare(row, { ...both, beforeSaves: both.base })
      this.waiting[4]?.push(() => {
        const ends = this.moves.get(row) as RowMove
        if (ends.from && ends.to)
          this.operations.push({ kind: 'place', row, from: ends.from, to: ends.to, isReply })
      })
      return
    }
    if (from && to) this.compare(row, { ...move, beforeSaves: move.base })
    const isUnedited = to ? undefined : this.left(row, move)
    const content = from ? undefined : this.came(row, move)
    this.operations.push({ kind: 'place', row, from, to, isReply, isUnedited, content })
  }

  /** In a tree, a node that has left one list may be in a list inside any other node. */
  private otherVersionOf({ from, to, base, remote }: RowMove): unknown {
    const { tree } = this.recorder
    const { rules } = ((from ?? to) as Seat).list as TreeHandle
    const group = groupOf(rules)
    if (!group || !this.roots || !hasRule(rulesAt(rules, '*'), 'group')) return MISSING
    return group.versionIn(tree, this.roots[from ? 1 : 0], from ? base : remote, rules)
  }

  private left(handle: TreeHandle, { base, rules }: Versions): () => boolean {
    const without = (raw: unknown): unknown => this.recorder.withoutGroupedRows(raw, rules)
    this.compare(handle, { base, remote: without(base), beforeSaves: base, rules })
    return () => equal(without(base), without(seal(handle.place())), rules)
  }

  private came(handle: TreeHandle, { remote, rules }: Versions): Operation[] | undefined {
    const base = this.recorder.withoutGroupedRows(remote, rules)
    this.compare(handle, { base, remote, beforeSaves: remote, rules })
    if (!handle.isLive()) return undefined
    const diff = new ServerDiff(this.recorder)
    diff.compare(handle, { base: seal(handle.place()), remote, beforeSaves: remote, rules })
    return diff.finish()
  }
}

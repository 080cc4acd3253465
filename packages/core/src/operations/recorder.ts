import type { Key } from '../api/paths.js'
import { childOf, itemsBetween, keysOfBoth } from '../data/children.js'
import { isObject, MISSING, rowsOf } from '../data/kinds.js'
import type { Rules } from '../data/rules.js'
import { BY_IDENTITY, matchRows } from '../identity/matcher.js'
import { pairRows } from '../identity/pair-rows.js'
import type { Partners } from '../identity/partners.js'
import { sameObject } from '../identity/versions.js'
import { groupOf } from '../store/tree/group-hooks.js'
import type { TreeNode } from '../store/tree/node.js'
import type { WriteRecorder } from '../store/tree/transaction.js'
import { ROOT, type Tree } from '../store/tree/tree.js'
import { canBecome, FormerHandles, keepsHandle } from './former-handles.js'
import { isContainer, TreeHandle } from './handle.js'
import { OpenBatch } from './open-batch.js'
import { serverOperations } from './server-operations.js'
import { type Batch, ITEM } from './types.js'

/** Turns a tree's writes into operations, and keeps its handles in step. It exists while somebody observes. */
export class Recorder implements WriteRecorder {
  /** The handle of `Tree.rootHolder`. */
  readonly top: TreeHandle
  readonly former = new FormerHandles()
  batch = new OpenBatch(false)
  readonly users = new Set<object>()
  /** The baseline from before the saves that are under way. */
  beforeSaves: unknown = undefined
  /** Those of the latest step. */
  batches: Batch[] = []
  /** A new row waits until all old ones have left, as it may be one of those that has moved. */
  private readonly arrivals: [list: TreeHandle, at: number, raw: unknown][] = []
  /** The handles that have left in this batch, and may still have rows of a group inside. */
  private readonly departed: TreeHandle[] = []

  constructor(readonly tree: Tree) {
    this.top = new TreeHandle(tree, undefined, ROOT)
  }

  beginStep(): void {
    this.batches = []
    const { data, pendingSave } = this.tree.baseline.current
    this.beforeSaves = pendingSave && (this.beforeSaves ?? data)
  }

  endStep(): void {
    this.closeBatch(false)
  }

  /** `base` is `known` with what the server has of the saves that are not confirmed. */
  afterRebase(base: unknown, remote: unknown, known: unknown): void {
    this.takeOutGroupedRows()
    this.batch.server = serverOperations(this, base, remote, this.beforeSaves ?? known)
    this.closeBatch(this.batch.isRemote)
  }

  closeBatch(isNextRemote: boolean): void {
    this.takeOutGroupedRows()
    const { batch, batches } = this
    const { length } = batches
    const closed = batch.close()
    if (closed.operations.length || closed.server?.length) batches.push(closed)
    this.batch = new OpenBatch(isNextRemote)
    this.tree.transaction.rollbacks?.push(() => {
      batches.length = length
      this.batch = batch
    })
  }

  asRemote<Result>(work: () => Result): Result {
    const { isRemote } = this.batch
    if (isRemote) return work()
    this.closeBatch(true)
    const result = work()
    this.closeBatch(false)
    return result
  }

  beforeWrite(node: TreeNode, key: Key, before: unknown, after: unknown, isView?: boolean): void {
    const owner = this.handleOf(node)
    if (!owner) return
    if (!owner.itemsFor(node.working)) this.diffField(owner, key, before, after)
    else if (![before, after].some((raw) => raw === MISSING || isObject(raw)))
      this.batch.set(owner.child(key, undefined), ITEM, before, after)
    else {
      const [old, now] = [before, after].map((raw) => (raw === MISSING ? [] : [raw])) as [[], []]
      // New data at an index is an edit of the row there, unless their keys differ. A view is another row.
      const partners = isView ? undefined : pairRows(old, now, owner.rules).partners
      this.replaceRows(owner, key as number, old, now, partners)
    }
    this.placeArrivals()
  }

  beforeSplice(node: TreeNode, start: number, count: number, added: unknown[]): void {
    const list = this.handleOf(node)
    if (!list?.itemsFor(node.working)) return
    const old = itemsBetween(node.working as unknown[], start, start + count)
    const matchValue = (raw: unknown): unknown => BY_IDENTITY.matchValue(raw) ?? raw
    this.replaceRows(list, start, old, added, matchRows(old, added, [{ matchValue }]))
    this.placeArrivals()
  }

  beforeMoveCompletes(copy: TreeNode): void {
    const handle = this.handleOf(copy)
    if (handle) this.batch.copies.push(handle)
  }

  /** For a node that is about to be written. Inside a value that is replaced whole, it notes that instead. */
  handleOf(node: TreeNode): TreeHandle | undefined {
    const { parent, key } = node
    if (!parent) return node === this.tree.rootHolder ? this.top : undefined
    const owner = this.handleOf(parent)
    if (!owner) return undefined
    if (isContainer(node.working, owner.rulesAt(key))) return owner.child(key, parent.working)
    const isRow = parent.kind === 'list'
    const [target, name] = isRow ? [owner.child(key, parent.working), ITEM] : [owner, key]
    if (!this.batch.follows(target, name, node)) this.batch.set(target, name, node.seal(), 0, node)
    return undefined
  }

  /** Records that a handle goes from one value to the next, where `canBecome` allows that. */
  diff(handle: TreeHandle, before: unknown, after: unknown): void {
    if (Object.is(before, after)) return
    if (!isContainer(before, handle.rules)) this.batch.set(handle, ITEM, before, after)
    else if (handle.itemsFor(before)) this.diffRows(handle, rowsOf(before), rowsOf(after))
    else
      for (const key of keysOfBoth(after, before))
        this.diffField(handle, key, childOf(before, key), childOf(after, key))
  }

  private diffField(owner: TreeHandle, key: Key, before: unknown, after: unknown): void {
    if (Object.is(before, after)) return
    const rules = owner.rulesAt(key)
    const old = isContainer(before, rules) ? owner.child(key, undefined) : undefined
    if (old && keepsHandle(owner, key, before, after)) this.diff(old, before, after)
    else {
      if (old) this.takeOut(old, before)
      const now = isContainer(after, rules) ? this.putIn(owner, key, after) : after
      this.batch.set(owner, key, old ?? before, now)
    }
  }

  private diffRows(list: TreeHandle, before: unknown[], after: unknown[]): void {
    const diffIfSame = (old: number, at: number): boolean => {
      const [a, b] = [before[old], after[at]]
      if (a === b) return true
      const isSame = sameObject(a, b) && canBecome(a, b, list.rulesAt(old))
      if (isSame) this.diff(list.child(old, undefined), a, b)
      return isSame
    }
    let [start, oldEnd, end] = [0, before.length, after.length]
    while (start < oldEnd && start < end && diffIfSame(start, start)) start++
    for (; start < oldEnd && start < end && diffIfSame(oldEnd - 1, end - 1); oldEnd--) end--
    const [old, now] = [itemsBetween(before, start, oldEnd), itemsBetween(after, start, end)]
    if (old.length || now.length)
      this.replaceRows(list, start, old, now, pairRows(old, now, list.rules, true).partners)
  }

  private replaceRows(
    list: TreeHandle,
    start: number,
    before: unknown[],
    after: unknown[],
    partners: Partners | undefined,
  ): void {
    const old = list.rowsBetween(start, start + before.length)
    const rows = after.map((raw, at) => {
      const partner = partners?.[at] ?? -1
      const row = old[partner]
      return row && canBecome(before[partner], raw, row.rules) ? row : undefined
    })
    const staying = new Set(rows)
    this.batch.splice(list, start, old.length, rows)
    // Backwards, so that equal items which come back are found in their order.
    for (let at = old.length; at--; )
      if (!staying.has(old[at])) this.takeOut(old[at] as TreeHandle, before[at])
    rows.forEach((row, at) => {
      if (row) this.diff(row, before[partners?.[at] as number], after[at])
      else this.arrivals.push([list, start + at, after[at]])
    })
  }

  placeArrivals(): void {
    while (this.arrivals.length)
      for (const [list, at, raw] of this.arrivals.splice(0)) this.putIn(list, at, raw)
  }

  takeOut(handle: TreeHandle, raw: unknown): void {
    handle.takeOut(raw)
    this.former.add(handle, raw)
    if (this.tree.config.group) this.departed.push(handle)
  }

  private putIn(owner: TreeHandle, key: Key, raw: unknown): TreeHandle {
    // The row may be inside something that has just left.
    if (owner.isGrouped() && !this.former.byIdentity(owner, raw)?.isOut) this.takeOutGroupedRows()
    const former = this.former.find(owner, key, raw)
    const before = former ? former.data : this.withoutGroupedRows(raw, owner.rulesAt(key))
    const handle = former ?? this.newHandle(owner, key)
    handle.putIn(owner, key)
    this.diff(handle, before, raw)
    return handle
  }

  /** The handle for a row that is about to be put into a list. It is out, and has `raw` as its data. */
  prepareRow(list: TreeHandle, raw: unknown, isTaken: (row: TreeHandle) => boolean): TreeHandle {
    this.takeOutGroupedRows()
    const found = this.former.find(list, 0, raw)
    const former = found && !isTaken(found) ? found : undefined
    const row = former ?? this.newHandle(list, 0)
    this.diff(row, former ? former.data : this.withoutGroupedRows(raw, row.rules), raw)
    this.placeArrivals()
    row.takeOut(raw)
    return row
  }

  /** A handle that is out, as each is before it is first put in. */
  newHandle(owner: TreeHandle, key: Key): TreeHandle {
    const handle = new TreeHandle(this.tree, owner, key)
    handle.isOut = true
    handle.rules = owner.rulesAt(key)
    return handle
  }

  /** Empties the lists of groups in all that has left, so that their rows can go on without them. */
  takeOutGroupedRows(): void {
    for (let handle = this.departed.pop(); handle; handle = this.departed.pop()) {
      const { isOut, data, rules } = handle
      const emptied = isOut ? this.withoutGroupedRows(data, rules) : data
      if (emptied === data) continue
      this.diff(handle, data, emptied)
      handle.takeOut(emptied)
    }
  }

  withoutGroupedRows(raw: unknown, rules: Rules): unknown {
    return groupOf(this.tree.config)?.withoutRows(raw, rules) ?? raw
  }
}

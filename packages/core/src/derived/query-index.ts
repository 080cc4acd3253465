import type { QueryOptions } from '../api/derived.js'
import { addTo } from '../data/children.js'
import { MISSING, sameValueZero } from '../data/kinds.js'
import { Derived } from '../store/signals/selector-run.js'
import type { Collection, Row, RowUpdates } from './collection.js'
import { indexOfLeaf, OrderNode, OrderTree, touch } from './order-tree.js'
import { OutsideReads } from './outside-reads.js'

/** The last answers of `where` and `groupBy` for one row, and where they have put it. */
export class Match {
  /** What they were asked about. The trees are in order by this, while the row itself may be newer. */
  snapshot: unknown = MISSING
  passes = false
  group: unknown = undefined
  /** The group that it is filed under, or `MISSING` while it is in no tree. */
  filedUnder: unknown = MISSING
  readonly leaf: OrderNode<Match> = new OrderNode(this)
  private leafInGroup: OrderNode<Match> | undefined = undefined

  constructor(readonly row: Row<Match>) {}

  get groupLeaf(): OrderNode<Match> {
    this.leafInGroup ??= new OrderNode(this)
    return this.leafInGroup
  }
}

/** The rows that pass, in order: in one tree for all, and in one for each group. */
export class QueryIndex {
  all = new OrderTree<Match>()
  groups = new Map<unknown, OrderTree<Match>>()
  /** Reading it brings the trees up to date. */
  readonly version = new Derived(() => this.update())
  private readonly reads = new OutsideReads()
  private updateCount = 0
  /** False at first, and after a function has thrown in the middle of an update. */
  private isInOrder = false

  constructor(
    readonly collection: Collection<Match>,
    private readonly options: QueryOptions<unknown, unknown>,
  ) {}

  private update(): number {
    const { collection, reads } = this
    const updates = collection.update()
    const isOutdated = reads.areOutdated(collection.size)
    if (this.isInOrder && !isOutdated && !updates.count) return this.updateCount
    // Past some share of the rows, sorting them all costs less than placing each.
    const isPatched = this.isInOrder && !isOutdated && updates.count * 8 <= collection.size + 64
    if (isOutdated) for (const { note } of collection.rows()) if (note) note.snapshot = MISSING
    this.isInOrder = false
    const work = (): void => (isPatched ? this.patch(updates) : this.rebuild())
    if (this.options === NO_OPTIONS) work()
    else reads.run(work)
    this.isInOrder = true
    return ++this.updateCount
  }

  private rebuild(): void {
    const matches = this.collection.rows().map((row) => this.ask(row))
    const passing = matches.filter(({ passes }) => passes).sort((a, b) => this.compare(a, b))
    const leaves = new Map<unknown, OrderNode<Match>[]>()
    for (const match of matches) match.filedUnder = match.passes ? match.group : MISSING
    if (this.options.groupBy)
      for (const match of passing) addTo(leaves, match.group, match.groupLeaf)
    this.all = new OrderTree(passing.map(({ leaf }) => leaf))
    this.groups = new Map([...leaves].map(([group, own]) => [group, new OrderTree(own)]))
  }

  private patch({ gone, changed, moved }: RowUpdates<Match>): void {
    for (const rows of [gone, moved]) for (const { note } of rows) this.remove(note as Match)
    for (const rows of [changed, moved]) {
      for (const row of rows) {
        const match = this.ask(row)
        if (match.passes && this.isInPlace(match)) continue
        this.remove(match)
        if (match.passes) this.insert(match)
      }
    }
  }

  /** A row's match, with the answers for its present snapshot. */
  private ask(row: Row<Match>): Match {
    const { where, groupBy } = this.options
    const { snapshot } = row
    row.note ??= new Match(row)
    const match = row.note
    if (Object.is(match.snapshot, snapshot)) return match
    const passes = !where || !!where(snapshot)
    match.group = passes ? groupBy?.(snapshot) : undefined
    match.passes = passes
    match.snapshot = snapshot
    touch(match.leaf)
    if (groupBy) touch(match.groupLeaf)
    return match
  }

  private compare(a: Match, b: Match): number {
    const { sort } = this.options
    return sort?.(a.snapshot, b.snapshot) || a.row.rank - b.row.rank
  }

  private isInPlace(match: Match): boolean {
    if (!sameValueZero(match.filedUnder, match.group)) return false
    if (!this.options.sort) return true
    const index = indexOfLeaf(match.leaf)
    const [before, after] = [this.all.itemAt(index - 1), this.all.itemAt(index + 1)]
    return (
      (!before || this.compare(before, match) < 0) && (!after || this.compare(match, after) < 0)
    )
  }

  private insert(match: Match): void {
    const { group, leaf } = match
    this.all.insert(leaf, (other) => this.compare(match, other) < 0)
    match.filedUnder = group
    if (!this.options.groupBy) return
    const index = indexOfLeaf(leaf)
    const tree = this.groups.get(group) ?? new OrderTree()
    tree.insert(match.groupLeaf, (other) => index < indexOfLeaf(other.leaf))
    this.groups.set(group, tree)
  }

  private remove(match: Match): void {
    const { filedUnder } = match
    if (filedUnder === MISSING) return
    const tree = this.groups.get(filedUnder)
    this.all.remove(match.leaf)
    tree?.remove(match.groupLeaf)
    if (!tree?.size) this.groups.delete(filedUnder)
    match.filedUnder = MISSING
  }
}

/** For an index of all rows in their own order, which calls nothing of the user's. */
export const NO_OPTIONS: QueryOptions<unknown, unknown> = {}

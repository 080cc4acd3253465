import type {
  HasParts,
  ItemAt,
  PartOf,
  PartType,
  Query,
  QueryOptions,
  StorePart,
} from '../api/derived.js'
import { INTERNALS } from '../api/internals.js'
import type { Path } from '../api/paths.js'
import type { Store } from '../api/store.js'
import { sameItems } from '../data/children.js'
import { isObject, sameValueZero } from '../data/kinds.js'
import { type PathInput, toKeys } from '../data/path.js'
import { checkArgument, checkFunction } from '../data/refuse.js'
import { checkStore, internalsOf } from '../server/part-scope.js'
import { activeRun, Derived, derive } from '../store/signals/selector-run.js'
import { flushAllPending } from '../store/write/scan.js'
import { Collection } from './collection.js'
import { indexOfLeaf, type OrderTree } from './order-tree.js'
import { type Match, QueryIndex } from './query-index.js'

type AnyQuery = Query<unknown, unknown>

const OPTIONS = ['where', 'sort', 'groupBy']

/**
 * The filtered, sorted and grouped rows of a list, or values of an object or a Map. An edit costs it
 * one row. Each call makes a new one, so make it once.
 */
export function query<T, P extends string = '', Group = never, Parts extends PartType = StorePart>(
  store: Store<T> & HasParts<Parts>,
  path?: Path<T, P>,
  options?: QueryOptions<ItemAt<T, P>, Group>,
): Query<ItemAt<T, P>, Group, PartOf<Parts, ItemAt<T, P>>>
/** The same, for a part that is the collection itself. */
export function query<T, Group = never, Parts extends PartType = StorePart>(
  store: Store<T> & HasParts<Parts>,
  options: QueryOptions<ItemAt<T, ''>, Group>,
): Query<ItemAt<T, ''>, Group, PartOf<Parts, ItemAt<T, ''>>>
export function query(store: Store<unknown>, path?: unknown, options: unknown = {}): unknown {
  if (isObject(path) && !Array.isArray(path)) return query(store, [], path)
  checkStore(store, 'query')
  checkArgument(isObject(options), 'the options of query', 'an object')
  for (const [name, value] of Object.entries(options)) {
    checkArgument(OPTIONS.includes(name), `the option ${name}`, 'where, sort or groupBy')
    if (value !== undefined) checkFunction(value, `the option ${name}`)
  }
  if (activeRun) internalsOf(store).scope.tree.warnings?.queryInSelector()
  const collection = new Collection<Match>(store, [...toKeys(path as PathInput)], 'query')
  return new Selection(store, new QueryIndex(collection, { ...options })).query
}

const renderKeys = new WeakMap<Store<unknown>, number>()
let lastRenderKey = 0

function keyOf(part: Store<unknown>): number {
  checkStore(part, 'keyOf')
  if (!renderKeys.has(part)) renderKeys.set(part, ++lastRenderKey)
  return renderKeys.get(part) as number
}

/** What stands behind a query: the rows of an index, or those in one of its groups. */
export class Selection {
  readonly query: AnyQuery = Object.defineProperty(
    {
      count: () => this.answer(() => this.size.get()),
      rows: (start, end) => this.answer(() => this.rows(start, end), sameItems),
      indexOf: (part) => this.answer(() => this.indexOf(part)),
      keyOf,
      groups: () => this.answer(() => this.groups(), sameItems),
      group: (value) => this.group(value),
    } satisfies AnyQuery,
    INTERNALS,
    { value: this },
  )
  /** Changes with any of the rows. */
  readonly content = this.values.length
    ? new Derived(() => this.currentTree()?.root?.version)
    : this.index.version
  /** Changes only when they come, go or move. */
  private readonly order = new Derived(() => this.currentTree()?.orderVersion)
  private readonly size = new Derived(() => this.orderedTree()?.size ?? 0)
  private children: Map<unknown, WeakRef<Selection>> | undefined = undefined

  /** `values` are those that `group` was given on the way here. A row must have them all. */
  constructor(
    readonly store: Store<unknown>,
    private readonly index: QueryIndex,
    private readonly values: readonly unknown[] = [],
  ) {}

  /** As of the last read of `content` or `order`. */
  get tree(): OrderTree<Match> | undefined {
    const { index, values } = this
    if (!values.length) return index.all
    return values.length === 1 ? index.groups.get(values[0]) : undefined
  }

  private currentTree(): OrderTree<Match> | undefined {
    this.index.version.get()
    return this.tree
  }

  private orderedTree(): OrderTree<Match> | undefined {
    this.order.get()
    return this.tree
  }

  private answer<Answer>(read: () => Answer, isSame?: (a: Answer, b: Answer) => boolean): Answer {
    flushAllPending()
    return derive(read, isSame)
  }

  private rows(start = 0, end = Infinity): readonly Store<unknown>[] {
    checkArgument(typeof start === 'number' && typeof end === 'number', 'start and end', 'numbers')
    const tree = this.orderedTree()
    const size = tree?.size ?? 0
    const clamp = (index: number): number =>
      index <= -1 ? Math.max(size + Math.trunc(index), 0) : Math.min(Math.trunc(index) || 0, size)
    const rows = tree?.itemsBetween(clamp(start), clamp(end)).map(({ row }) => row) ?? []
    return Object.freeze(this.index.collection.partsOf(rows))
  }

  private indexOf(part: Store<unknown>): number {
    checkStore(part, 'indexOf')
    const tree = this.orderedTree()
    const match = this.index.collection.rowOf(part)?.note
    if (!tree || !match?.passes) return -1
    if (tree === this.index.all) return indexOfLeaf(match.leaf)
    return tree === this.index.groups.get(match.group) ? indexOfLeaf(match.groupLeaf) : -1
  }

  private groups(): readonly unknown[] {
    const tree = this.orderedTree()
    const groups = [...this.index.groups]
      .filter(([, own]) => tree === this.index.all || tree === own)
      .map(([value, own]) => ({ value, first: indexOfLeaf((own.itemAt(0) as Match).leaf) }))
    return Object.freeze(groups.sort((a, b) => a.first - b.first).map(({ value }) => value))
  }

  /** One value gives one query, for as long as anyone holds it. */
  private group(value: unknown): AnyQuery {
    const { store, index, values } = this
    if (values.length && sameValueZero(values[0], value)) return this.query
    this.children ??= new Map()
    let child = this.children.get(value)?.deref()
    if (!child) {
      child = new Selection(store, index, [...values, value])
      internalsOf(store).scope.address.registry.holdWeakly(this.children, value, child)
    }
    return child.query
  }
}

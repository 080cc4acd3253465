import type { ItemAt, Query } from '../api/derived.js'
import { INTERNALS } from '../api/internals.js'
import type { Fold } from '../api/options.js'
import type { Path, RowAt } from '../api/paths.js'
import type { Selector, Store } from '../api/store.js'
import { isObject } from '../data/kinds.js'
import { type PathInput, toKeys } from '../data/path.js'
import { checkFunction } from '../data/refuse.js'
import { checkStore } from '../server/part-scope.js'
import { Collection } from './collection.js'
import { newVersion, type OrderNode } from './order-tree.js'
import { OutsideReads } from './outside-reads.js'
import { Selection } from './query.js'
import { type Match, NO_OPTIONS, QueryIndex } from './query-index.js'

/** A selector that folds the rows of a query. One edited row costs one `map` and O(log n) `combine`s. */
export function aggregate<Row, Group, Part, R>(
  query: Query<Row, Group, Part>,
  fold: Fold<Row, R>,
): Selector<R>
/** A selector that folds a list, or the values of an object or a Map. */
export function aggregate<T, P extends string, R>(
  store: Store<T>,
  path: Path<T, P>,
  fold: Fold<ItemAt<T, P>, R>,
): Selector<R>
/** The same, for a helper that is generic in its path. */
export function aggregate<T, P extends string, R>(
  store: Store<T>,
  path: Path<T, P>,
  fold: Fold<RowAt<T, P>, R>,
): Selector<R>
export function aggregate(source: unknown, path: unknown, fold?: unknown): Selector<unknown> {
  const behind = isObject(source) && Reflect.get(source, INTERNALS)
  if (behind instanceof Selection) return selectTotal(behind, path as Fold<unknown, unknown>)
  checkStore(source, 'aggregate')
  const collection = new Collection<Match>(source, [...toKeys(path as PathInput)], 'aggregate')
  const rows = new Selection(source, new QueryIndex(collection, NO_OPTIONS))
  return selectTotal(rows, fold as Fold<unknown, unknown>)
}

/** The total of the leaves below a node, as of one of its versions. */
interface Subtotal {
  totalVersion: number
  total: unknown
}

let lastId = 0

/** Each total is combined afresh from its two halves, so the order is kept and no rounding error builds up. */
function selectTotal(rows: Selection, fold: Fold<unknown, unknown>): Selector<unknown> {
  checkFunction(fold?.map, 'map')
  checkFunction(fold.combine, 'combine')
  const id = ++lastId
  const reads = new OutsideReads()
  const subtotals = new WeakMap<OrderNode<Match>, Subtotal>()
  /** Those from before the last change to what `map` and `combine` read are void. */
  let validFrom = 0

  const subtotalOf = (node: OrderNode<Match>): Subtotal => {
    node.totalOwner ||= id
    if (node.totalOwner === id) return node
    const subtotal = subtotals.get(node)
    if (!subtotal) subtotals.set(node, { totalVersion: 0, total: undefined })
    return subtotal ?? subtotalOf(node)
  }

  const totalOf = (node: OrderNode<Match>): unknown => {
    const { item, left, right } = node
    const subtotal = subtotalOf(node)
    const version = Math.max(node.version, validFrom)
    if (subtotal.totalVersion !== version) {
      subtotal.total =
        left && right ? fold.combine(totalOf(left), totalOf(right)) : fold.map(item?.snapshot)
      subtotal.totalVersion = version
    }
    return subtotal.total
  }

  return rows.store.select(() => {
    rows.content.get()
    const root = rows.tree?.root
    if (reads.areOutdated(root?.size ?? 0)) validFrom = newVersion()
    if (!root) return fold.empty
    reads.run(() => totalOf(root))
    return totalOf(root)
  })
}

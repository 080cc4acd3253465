import type { HasParts, PartOf, PartType, StorePart } from '../api/derived.js'
import type { Store } from '../api/store.js'
import { isObject, sameValueZero } from '../data/kinds.js'
import { checkStore, internalsOf } from '../server/part-scope.js'
import { Derived, refine } from '../store/signals/selector-run.js'
import { nodeOf } from '../store/tree/node.js'
import { flushAllPending } from '../store/write/scan.js'
import { Collection, type Row } from './collection.js'

/** By the list's part, and by its node, which keeps the index while nobody holds the part. */
const indexes = new WeakMap<object, KeyIndex>()

/** The part of a list's first row with this key. A selector that asks does not depend on the other rows. */
export function findRow<Row, Parts extends PartType = StorePart>(
  list: Store<readonly Row[] | null | undefined> & HasParts<Parts>,
  key: unknown,
): PartOf<Parts, Row> | undefined
export function findRow(list: Store<unknown>, key: unknown): Store<unknown> | undefined {
  checkStore(list, 'findRow')
  const { store } = internalsOf(list).scope
  const index = indexes.get(store) ?? new KeyIndex(store)
  indexes.set(store, index)
  flushAllPending()
  // A Date, an id object or a tuple is a key by its value.
  return refine(() => index.find(isObject(key) ? JSON.stringify(key) : key, list))
}

/** The rows of one list by their keys. Each row's note is its key. */
class KeyIndex {
  private readonly collection: Collection<unknown>
  private readonly rowsByKey = new Map<unknown, Row<unknown>[]>()
  /** Changes when a key comes or goes. */
  private readonly version = new Derived(() => this.update())
  private changeCount = 0

  constructor(private readonly list: Store<unknown>) {
    this.collection = new Collection(list, [], 'find a row in', true)
  }

  find(key: unknown, owner: Store<unknown>): Store<unknown> | undefined {
    this.version.get()
    const first = this.rowsByKey.get(key)?.reduce((a, b) => (b.rank < a.rank ? b : a))
    return first && this.collection.partsOf([first], owner)[0]
  }

  private update(): number {
    const { gone, changed } = this.collection.update()
    const keyOf = internalsOf(this.list).rowKeyOf([])
    for (const row of gone) this.file(row, undefined)
    for (const row of changed) this.file(row, keyOf(row.snapshot))
    indexes.set(nodeOf(this.list.state) ?? this, this)
    return this.changeCount
  }

  private file(row: Row<unknown>, key: unknown): void {
    const { rowsByKey } = this
    if (sameValueZero(row.note, key)) return
    const others = rowsByKey.get(row.note)?.filter((other) => other !== row)
    if (others?.length) rowsByKey.set(row.note, others)
    else rowsByKey.delete(row.note)
    if (key !== undefined && !rowsByKey.get(key)?.push(row)) rowsByKey.set(key, [row])
    row.note = key
    this.changeCount++
  }
}

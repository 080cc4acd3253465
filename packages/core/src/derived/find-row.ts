import type { HasParts, PartOf, PartType, StorePart } from '../api/derived.js'
import type { Store } from '../api/store.js'
import { isObject, sameValueZero } from '../data/kinds.js'
import { checkStore, internalsOf, type PartScope } from '../server/part-scope.js'
import { activeRun, Derived } from '../store/signals/selector-run.js'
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
  const { scope, form } = internalsOf(list)
  const index = indexes.get(scope) ?? new KeyIndex(scope)
  indexes.set(scope, index)
  flushAllPending()
  // A Date, an id object or a tuple is a key by its value.
  const part = index.partOf(isObject(key) ? JSON.stringify(key) : key)
  return part && (form?.formOf(part) ?? part)
}

/** The rows of one list by their keys. Each row's note is its key. */
class KeyIndex {
  private readonly collection: Collection<unknown>
  private readonly rowsByKey = new Map<unknown, Set<Row<unknown>>>()
  /** Changes when a key comes or goes. */
  private readonly version = new Derived(() => this.update())
  private changeCount = 0
  /** All that ask for one key share a signal, though a `sort` may ask at each comparison. */
  private readonly answers = new Map<unknown, WeakRef<Derived<Store<unknown> | undefined>>>()

  constructor(private readonly scope: PartScope) {
    this.collection = new Collection(scope.store, [], 'find a row in', true)
  }

  partOf(key: unknown): Store<unknown> | undefined {
    if (!activeRun) return this.find(key)
    let answer = this.answers.get(key)?.deref()
    if (!answer) {
      answer = new Derived(() => this.find(key))
      this.scope.address.registry.holdWeakly(this.answers, key, answer)
    }
    return answer.get()
  }

  private find(key: unknown): Store<unknown> | undefined {
    this.version.get()
    const rows = [...(this.rowsByKey.get(key) ?? [])]
    if (!rows.length) return undefined
    return this.collection.partsOf([rows.reduce((a, b) => (b.rank < a.rank ? b : a))])[0]
  }

  private update(): number {
    const { store } = this.scope
    const { gone, changed } = this.collection.update()
    const keyOf = internalsOf(store).rowKeyOf([])
    for (const row of gone) this.file(row, undefined)
    for (const row of changed) this.file(row, keyOf(row.snapshot))
    const node = nodeOf(store.state)
    if (node) indexes.set(node, this)
    return this.changeCount
  }

  private file(row: Row<unknown>, key: unknown): void {
    const { rowsByKey } = this
    if (sameValueZero(row.note, key)) return
    const others = rowsByKey.get(row.note)
    if (others?.delete(row) && !others.size) rowsByKey.delete(row.note)
    if (key !== undefined) rowsByKey.set(key, (rowsByKey.get(key) ?? new Set()).add(row))
    row.note = key
    this.changeCount++
  }
}

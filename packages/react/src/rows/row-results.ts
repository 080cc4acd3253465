import { formatPath, type Key, type Store } from '@smudge/core'
import { internalsOf } from '../shared/internals.js'
import type { Row } from '../use-rows.js'
import type { KeyedRow } from './react-keys.js'

const NO_ROWS: readonly Row[] = Object.freeze([])

/** A row that was given out, and what its `part` is made from. */
interface GivenRow {
  row: Row
  item: unknown
  part?: Store<unknown>
}

/** Makes the results of one `useRows`. Each row, and the list of them, stays the same object while it can. */
export class RowResults {
  private given = new Map<number, GivenRow>()
  private rows: readonly Row[] = NO_ROWS
  /** A function that gives the rows, since a selector would copy them without their parts. */
  current = (): readonly Row[] => NO_ROWS

  constructor(
    private readonly store: Store<unknown>,
    private readonly keys: readonly Key[],
  ) {}

  update(keyed: readonly KeyedRow[]): void {
    const before = this.given
    this.given = new Map()
    const rows = keyed.map(({ reactKey: key, item }, index) => {
      const known = before.get(key)
      // A new row without a key keeps its React key when it is replaced, but not its part.
      const isCurrent =
        known?.row.index === index &&
        (known.item === item || !known.part || known.part === this.partOf(item, index))
      const given = isCurrent ? known : this.create(key, index, item)
      given.item = item
      this.given.set(key, given)
      return given.row
    })
    const last = this.rows
    if (rows.length !== last.length || rows.some((row, at) => row !== last[at])) {
      this.rows = Object.freeze(rows)
      this.current = () => rows
    }
  }

  private create(key: number, index: number, item: unknown): GivenRow {
    const given: GivenRow = { item, row: { key, index, path: formatPath([...this.keys, index]) } }
    const get = (): Store<unknown> => {
      given.part ??= this.partOf(given.item, index)
      return given.part
    }
    Object.freeze(Object.defineProperty(given.row, 'part', { get }))
    return given
  }

  private partOf(item: unknown, index: number): Store<unknown> {
    const list = this.store.at(this.keys)
    return internalsOf(list).rowPart(item) ?? list.at([index])
  }
}

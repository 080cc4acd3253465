import {
  formatPath,
  type Key,
  type Path,
  parsePath,
  type RowAt,
  type Selector,
  SmudgeError,
  type Store,
} from '../../index.js'
import { checkStore, internalsOf, isObject } from '../common/index.js'
import type { Form } from '../form/index.js'
import { mapSelector } from './map-selector.js'
import { type KeyedRow, keyRows } from './row-keys.js'
import type { FormRow, Row, RowWithPart } from './types.js'

// Kept by the list's view and not by its path, which changes when a row above the list moves.
const rowsByList = new WeakMap<object, KeyedRow[]>()

/** The rows of a list, or none if it is missing. The result changes only when rows come, go or move. */
export function selectRows<T, P extends string = ''>(
  form: Form<T>,
  path?: Path<T, P>,
): Selector<readonly FormRow<RowAt<T, P>, P>[]>
export function selectRows<T, P extends string = ''>(
  store: Store<T>,
  path?: Path<T, P>,
): Selector<readonly RowWithPart<RowAt<T, P>, P>[]>
export function selectRows(
  store: Store<unknown>,
  path?: string | readonly Key[],
): Selector<readonly Row[]> {
  checkStore('selectRows', store)
  const keys = parsePath(path)
  const { followWrites, rowKeyOf } = internalsOf(store)
  const writtenRowsOf = followWrites()
  const results = new RowResults(store, keys)
  let rows: KeyedRow[] = []
  let generation: number | undefined
  let paired: { list: unknown; original: unknown } | undefined
  const selector = store.select(() => {
    const last = paired
    // If this run throws, the writes that it was told of are lost, and the next pairs all rows.
    paired = undefined
    const list = store.get(keys) ?? []
    if (!Array.isArray(list)) {
      const message = `There is no list at '${formatPath(keys)}' to give the rows of. Pass the path of an array.`
      throw new SmudgeError('bad-path', message, keys)
    }
    // After `load` these are another record's rows, whatever their ids and positions.
    const now = store.at(keys).generation()
    const isLoaded = (generation ?? now) !== now
    generation = now

    const original = store.original(keys)
    const written = writtenRowsOf(list) as number[] | undefined
    const isSameList = !isLoaded && last?.list === list && last.original === original
    if (!isSameList || !written || !followEdits(rows, list, written, rowKeyOf(keys))) {
      rows = keyRows(store, keys, list, isLoaded ? [] : (rowsByList.get(list) ?? rows))
      results.update(rows)
    }
    rowsByList.set(list, rows)
    paired = { list, original }
    return results.current
  })
  return mapSelector(selector, (current) => current())
}

/**
 * Brings `rows` up to date with the writes at some positions of `list`, if no row can have come, gone or
 * moved by them. Says whether it could, so that typing need not pair all rows again.
 */
function followEdits(
  rows: KeyedRow[],
  list: readonly unknown[],
  written: readonly number[],
  keyOf: (row: unknown) => unknown,
): boolean {
  if (rows.length !== list.length) return false
  // Primitives that change at two positions may have swapped.
  const isOnePosition = written.every((at) => at === written[0])
  const edits = written.map((at) => ({ row: rows[at], item: list[at], key: keyOf(list[at]) }))
  const areSameRows = edits.every(({ row, item, key }) => {
    if (!row || (row.key === undefined) !== (key === undefined)) return false
    return row.item === item || (isOnePosition && !isObject(row.item) && !isObject(item))
  })
  if (areSameRows) for (const { row, ...now } of edits) Object.assign(row as KeyedRow, now)
  return areSameRows
}

const NO_ROWS: readonly Row[] = Object.freeze([])

/** A row that was given out, and what its `part` is made from. */
interface GivenRow {
  row: Row
  item: unknown
  part?: Store<unknown>
}

/** Makes the results of one `selectRows`. Each row, and the list of them, stays the same object while it can. */
class RowResults {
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
    const rows = keyed.map(({ renderKey: key, item }, index) => {
      const known = before.get(key)
      // A new row without a key keeps its render key when it is replaced, but not its part.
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

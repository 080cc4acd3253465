import type { Key } from '../../index.js'
import { MISSING, type PlaceRules } from '../../remote/index.js'
import { type Keyed, writeChild } from '../common/index.js'
import { problem } from './codec.js'
import type { Entries } from './entries.js'
import { keyOfField, MAX_CONTAINER_DEPTH, type Marker, prefixOf, readContent } from './layout.js'
import type { Container, Mirror, Row } from './mirror.js'
import { compareRows } from './positions.js'

/** A field or a row: the name of its entry, and where it is in the mirror. */
export interface Slot {
  readonly name: string
  readonly parent: Container | Row
  readonly key: Key
  readonly rules: PlaceRules
  readonly depth: number
}

/** A value for the state, and its part of the mirror if it is a container. */
export interface Read {
  value: unknown
  content?: Container
}

export function tooDeep(): Error {
  return problem('too-deep', `it nests more than ${MAX_CONTAINER_DEPTH} levels deep`)
}

/** Builds values from the entries, and adds their containers and rows to the mirror. */
export class Reader {
  /** Set when a row is read that was in the state before. */
  hasReadFormerRow = false

  constructor(
    private readonly entries: Entries,
    private readonly mirror: Mirror,
    private readonly reject: (name: string, error: unknown) => void,
  ) {}

  read(slot: Slot): Read {
    const { marker, value } = readContent(this.entries.get(slot.name))
    if (!marker) return { value }
    if (slot.depth < MAX_CONTAINER_DEPTH) return this.readContainer(slot, marker)
    this.reject(slot.name, tooDeep())
    return { value: MISSING }
  }

  readContainer(slot: Slot, marker: Marker): Required<Read> {
    const { name, parent, key } = slot
    const { kind } = marker
    const content: Container = { prefix: prefixOf(name, marker), kind, parent, key, rows: [] }
    this.mirror.addContainer(content)
    const value = kind === 'rows' ? this.readRows(content, slot) : this.readFields(content, slot)
    return { value, content }
  }

  /** The value of a row that is to be at `index` of the list in `slot`, or `MISSING`. */
  readRow(row: Row, index: number, { rules, depth }: Pick<Slot, 'rules' | 'depth'>): unknown {
    const slot = {
      name: row.name,
      parent: row,
      key: index,
      rules: rules.at(index),
      depth: depth + 1,
    }
    const { value, content } = this.read(slot)
    row.content = content
    if (value !== MISSING && this.mirror.addRow(row)) this.hasReadFormerRow = true
    return value
  }

  /** A row of the entries that the mirror does not have yet. */
  rowFor(name: string, list: Container): Row {
    const position = this.entries.placementOf(name)?.[1] as string
    return { name, position, list, content: undefined }
  }

  private readFields(container: Container, slot: Slot): Keyed {
    const fields: Keyed = container.kind === 'entries' ? new Map() : {}
    for (const name of this.entries.childrenOf(container.prefix)) {
      const key = keyOfField(name, container.prefix)
      const rules = slot.rules.at(key)
      if (rules.isClientOnly) continue
      const depth = slot.depth + 1
      const { value, content } = this.read({ name, parent: container, key, rules, depth })
      if (value !== MISSING) writeChild(fields, key, value)
      this.mirror.setField(container, key, content)
    }
    return fields
  }

  private readRows(list: Container, slot: Slot): unknown[] {
    const { entries, mirror } = this
    const values: unknown[] = []
    // A row that the mirror still has is on its way here, and brings its own value.
    const rows = [...entries.childrenOf(list.prefix)]
      .filter((name) => entries.hasRow(name) && !mirror.rows.has(name))
      .map((name) => this.rowFor(name, list))
    for (const row of rows.sort(compareRows)) {
      const value = this.readRow(row, values.length, slot)
      if (value === MISSING) continue
      values.push(value)
      list.rows.push(row)
    }
    return values
  }
}

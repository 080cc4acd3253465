import type { Key } from '../../index.js'
import { MISSING, type PlaceRules } from '../../remote/index.js'
import { type Keyed, writeChild } from '../common/index.js'
import { problem } from './codec.js'
import type { Entries } from './entries.js'
import { readFoldedRow } from './folded-rows.js'
import type { Inbox } from './inbox.js'
import {
  type ContainerKind,
  checkLength,
  keyOfField,
  type Marker,
  maxDepth,
  parseEntry,
  prefixIn,
  prefixOf,
} from './layout.js'
import { compareRows, indexAmong } from './positions.js'
import type { Seeds } from './seeds.js'

/** An object, Map or list of the state, under the prefix that its children have in the document. */
export interface Container {
  readonly prefix: string
  readonly kind: ContainerKind
  /** The row that it is the value of, or the container in which it has `key`. */
  readonly parent: Container | Row | undefined
  readonly key: Key
  /** Those of its fields that are containers. */
  fields?: Map<Key, Container>
  /** All of its rows, as the state has them. */
  rows: Row[]
}

/** A row of the state, under its name in the document. */
export interface Row {
  name: string
  position: string
  /** None while it is between two lists. */
  list: Container | undefined
  /** Ask `Mirror.contentOf` for it. */
  content: Container | undefined
  /** While it is folded in its seed: where its list is. */
  foldedIn?: Pick<Slot, 'rules' | 'depth'> | undefined
}

/** Has the shape of the state, and so translates between its paths and the document's names. */
export class Mirror {
  /** Has the store's value as its one field. */
  readonly top: Container = { prefix: '', kind: 'fields', parent: undefined, key: '', rows: [] }
  readonly containers = new Map([['', this.top]])
  readonly rows = new Map<string, Row>()
  /** The names of the rows that were in the state and are not now. */
  readonly formerRows = new Set<string>()
  /** The rows that the user removed, which the baseline may still have. */
  readonly removedHere = new Map<string, { list: Container; value: unknown }>()

  constructor(
    private readonly inbox: Inbox,
    private readonly seeds: Seeds,
  ) {}

  contentOf(row: Row): Container | undefined {
    if (row.foldedIn) this.seeds.unfoldAround(row.name)
    return row.content
  }

  /** How many levels of containers there are, from this one down. */
  heightOf(container: Container | undefined): number {
    if (!container) return 0
    const below = [
      ...(container.fields?.values() ?? []),
      ...container.rows.map((row) => this.contentOf(row)),
    ]
    return 1 + below.reduce((most, child) => Math.max(most, this.heightOf(child)), 0)
  }

  addContainer(container: Container): void {
    this.containers.set(container.prefix, container)
    this.inbox.release(container.prefix)
  }

  /** Returns whether the row was in the state before. */
  addRow(row: Row): boolean {
    this.rows.set(row.name, row)
    this.removedHere.delete(row.name)
    this.inbox.releaseRow(row.name)
    return this.formerRows.delete(row.name)
  }

  removeContainer(container: Container | undefined): void {
    if (!container) return
    this.containers.delete(container.prefix)
    this.inbox.holdBack(container.prefix)
    for (const field of container.fields?.values() ?? []) this.removeContainer(field)
    for (const row of container.rows) this.removeRow(row)
  }

  removeRow(row: Row): void {
    const content = this.contentOf(row)
    this.rows.delete(row.name)
    this.formerRows.add(row.name)
    this.removeContainer(content)
  }

  setField(container: Container, key: Key, content: Container | undefined): void {
    if (content) container.fields = (container.fields ?? new Map()).set(key, content)
    else container.fields?.delete(key)
  }

  /** The path in the state; `undefined` for what is gone, or is between two lists. */
  pathOf(node: Container | Row): Key[] | undefined {
    if ('name' in node) {
      const { list } = node
      return list && this.rows.get(node.name) === node
        ? this.pathTo(list, indexAmong(list.rows, node))
        : undefined
    }
    const { parent, prefix, key } = node
    if (!parent || this.containers.get(prefix) !== node) return undefined
    return 'name' in parent ? this.pathOf(parent) : this.pathTo(parent, key)
  }

  /** The path of the field or the row whose value is in this entry. */
  pathOfEntry(name: string): Key[] | undefined {
    const [row, container] = [this.rows.get(name), this.containers.get(prefixIn(name))]
    if (row) return this.pathOf(row)
    const isField = container && container.kind !== 'rows'
    return isField ? this.pathTo(container, keyOfField(name, container.prefix)) : undefined
  }

  pathTo(container: Container, key: Key): Key[] | undefined {
    if (container === this.top) return []
    const path = this.pathOf(container)
    path?.push(key)
    return path
  }
}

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

function slotOfRow(row: Row, index: number, { rules, depth }: Pick<Slot, 'rules' | 'depth'>): Slot {
  return { name: row.name, parent: row, key: index, rules: rules.at(index), depth: depth + 1 }
}

export function tooDeep(rules: PlaceRules): Error {
  return problem('too-deep', `it nests more than ${maxDepth(rules)} levels deep`)
}

/** Builds values from the entries, and adds their containers and rows to the mirror. */
export class Reader {
  /** Set when a row is read that was in the state before. */
  hasReadFormerRow = false

  constructor(
    private readonly entries: Entries,
    private readonly mirror: Mirror,
    private readonly seeds: Seeds,
    private readonly reject: (name: string, error: unknown) => void,
  ) {}

  read(slot: Slot): Read {
    const { marker, value } = parseEntry(this.entries.get(slot.name))
    if (!marker) return { value }
    if (slot.depth < maxDepth(slot.rules)) return this.readContainer(slot, marker)
    this.reject(slot.name, tooDeep(slot.rules))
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
  readRow(row: Row, index: number, list: Pick<Slot, 'rules' | 'depth'>): unknown {
    const slot = slotOfRow(row, index, list)
    const folded = this.readFolded(slot)
    const { value, content } = folded ?? this.read(slot)
    if (folded) row.foldedIn = list
    row.content = content
    if (value !== MISSING && this.mirror.addRow(row)) this.hasReadFormerRow = true
    return value
  }

  /** Gives a row of the mirror its content, now that the entries have that. */
  readUnfolded(name: string): void {
    const row = this.mirror.rows.get(name)
    if (!row?.foldedIn) return
    const slot = slotOfRow(row, 0, row.foldedIn)
    row.foldedIn = undefined
    row.content = this.read(slot).content
  }

  /** A row of the entries that the mirror does not have yet. */
  rowFor(name: string, list: Container): Row {
    const position = this.entries.placementOf(name)?.[1] as string
    return { name, position, list, content: undefined }
  }

  private readFolded({ name, rules, depth }: Slot): Read | undefined {
    const { folded } = this.seeds
    const groups = folded.get(name)
    try {
      if (typeof groups === 'object') {
        const value = readFoldedRow(name, groups, rules, depth)
        folded.set(name, checkLength(JSON.stringify(groups).slice(1, -1)))
        return { value }
      }
    } catch {
      // The entries say what is wrong with it.
    }
    if (groups) this.seeds.unfoldAround(name)
    return undefined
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

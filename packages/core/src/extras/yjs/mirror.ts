import type { Key } from '../../index.js'
import type { Inbox } from './inbox.js'
import type { ContainerKind } from './layout.js'
import { keyOfField, prefixIn } from './layout.js'
import { indexAmong } from './positions.js'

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
  content: Container | undefined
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

  constructor(private readonly inbox: Inbox) {}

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
    this.rows.delete(row.name)
    this.formerRows.add(row.name)
    this.removeContainer(row.content)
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

/** How many levels of containers there are, from this one down. */
export function heightOf(container: Container | undefined): number {
  if (!container) return 0
  const below = [...(container.fields?.values() ?? []), ...container.rows.map((row) => row.content)]
  return 1 + below.reduce((most, child) => Math.max(most, heightOf(child)), 0)
}

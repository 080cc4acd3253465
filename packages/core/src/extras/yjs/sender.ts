import type { Key, Store } from '../../index.js'
import { differingRows, type Handle, ITEM, isHandle } from '../../operations/index.js'
import { MISSING, unmovedRows } from '../../remote/index.js'
import { childAt, hasKey, insertAll, keysOf } from '../common/index.js'
import { type ChangedPlace, movedUnchanged } from './changed-places.js'
import { foldRow } from './folded-rows.js'
import {
  ABSENT,
  containerKindOf,
  fieldName,
  isNameable,
  markerOf,
  markerText,
  maxDepth,
  outermostRow,
  PLACEMENT,
  REMOVED,
  ROOT,
  valueText,
} from './layout.js'
import type { Container, Row, Slot } from './mirror.js'
import { assignPositions } from './positions.js'
import type { Replica } from './replica.js'
import { RowNames } from './row-names.js'

/** A slot, with the one around it so that an error can say where it is. */
interface LinkedSlot extends Slot {
  readonly up: LinkedSlot | undefined
}

function pathOf({ up, key }: LinkedSlot): Key[] {
  return up ? [...pathOf(up), key] : []
}

function below(up: LinkedSlot, name: string, parent: Container | Row, key: Key): LinkedSlot {
  return { up, name, parent, key, rules: up.rules.at(key), depth: up.depth + 1 }
}

/** Some rows of a list, by handle or else by snapshot. */
type Rows = readonly unknown[]

function snapshotOf(row: unknown): unknown {
  return isHandle(row) ? row.snapshotAt(ITEM) : row
}

function valueAt(container: unknown, key: Key): unknown {
  return hasKey(container as object, key) ? childAt(container, key) : MISSING
}

/** Finds the entries that a change of the state writes, and updates the mirror. */
export class Sender {
  private readonly names: RowNames
  /** A row that comes back gets the name that it had. */
  private readonly formerNames = new WeakMap<Handle, string>()
  /** New rows wait until all old ones are removed, as a new one may be an old one that has moved. */
  private additions: (() => void)[] = []
  /** The containers that were written whole for the present change. */
  private written = new Set<Container>()
  /** The rows that the present change has moved to another list, and has not written into. */
  private unchanged = new Set<unknown>()
  /** Those of them that have left their lists. They keep their part of the mirror, however large. */
  private readonly lifted = new Map<unknown, [Row, LinkedSlot, Container]>()
  /** What sets this peer's names and positions apart. A seed has none, so that all peers agree on it. */
  private peer = ''

  constructor(
    private readonly store: Store<unknown>,
    private readonly replica: Replica,
    private readonly refuse: (path: Key[], error: unknown) => void,
  ) {
    this.names = new RowNames(replica)
  }

  /** For a seed and a join, which have only two snapshots to go by. */
  entriesBetween(before: unknown, after: unknown, peer: string): Map<string, string> {
    return this.entriesOf(peer, () => this.writeSlot(this.rootSlot(), before, after))
  }

  entriesFor(places: readonly ChangedPlace[], peer: string): Map<string, string> {
    return this.entriesOf(peer, () => {
      this.unchanged = this.replica.rules.trees.length > 0 ? movedUnchanged(places) : new Set()
      for (const place of places) this.writePlace(place)
    })
  }

  private entriesOf(peer: string, write: () => void): Map<string, string> {
    this.peer = peer
    write()
    for (const add of this.additions) add()
    this.additions = []
    // These have gone where the document keeps no rows.
    for (const [handle, [row, slot, list]] of this.lifted) this.removeRow(row, list, slot, handle)
    for (const add of this.additions.splice(0)) add()
    this.lifted.clear()
    this.written = new Set()
    return this.replica.entries.takeWrites()
  }

  /** Follows a route for as long as the document has containers along it, and writes the slot where that ends. */
  private writePlace({ route, before, rows }: ChangedPlace): void {
    let slot = this.rootSlot()
    let read = (): unknown => this.store.snapshot()
    for (const [handle, key] of route) {
      const container = this.contentOf(slot)
      if (!container || (container.kind === 'entries' && !isNameable(key))) break
      const row = container.kind === 'rows' ? container.rows[key as number] : undefined
      if (this.written.has(container) || row?.name === '') return
      slot = below(slot, row?.name ?? fieldName(container.prefix, key), row ?? container, key)
      read = () => handle.snapshotAt(key)
    }
    const content = this.contentOf(slot)
    if (slot.rules.isClientOnly || (content && this.written.has(content))) return
    if (rows && content && slot.depth === route.length) this.rearrange(content, slot, ...rows)
    else this.writeSlot(slot, snapshotOf(before), read(), true)
  }

  private rearrange(list: Container, slot: LinkedSlot, before: Handle[], after: Handle[]): void {
    const [start, old, now] = differingRows(before, after)
    const positions = new Map(old.map((row, at) => [row, at]))
    const partners = Int32Array.from(now, (row) => positions.get(row) ?? -1)
    this.placeRows(list, slot, start, old, now, partners)
  }

  private contentOf({ parent, key }: Slot): Container | undefined {
    return 'name' in parent ? this.replica.mirror.contentOf(parent) : parent.fields?.get(key)
  }

  private rootSlot(): LinkedSlot {
    const { mirror, rules } = this.replica
    return { up: undefined, name: ROOT, parent: mirror.top, key: ROOT, rules, depth: 0 }
  }

  /** With `isReplaced`, a container there is not compared with `before`, but with what the entries have. */
  private writeSlot(slot: LinkedSlot, before: unknown, after: unknown, isReplaced = false): void {
    if (slot.rules.isClientOnly) return
    const { parent, key } = slot
    const content = this.writeValue(slot, before, after, isReplaced)
    if ('name' in parent) parent.content = content
    else this.replica.mirror.setField(parent, key, content)
  }

  /** Returns the slot's container, if it has one now. */
  private writeValue(
    slot: LinkedSlot,
    before: unknown,
    after: unknown,
    isReplaced: boolean,
  ): Container | undefined {
    const current = this.contentOf(slot)
    const { entries, mirror, reader } = this.replica
    const { name, rules, depth, parent } = slot
    const kind = depth < maxDepth(rules) ? containerKindOf(after, rules) : undefined
    const isRecord = kind === 'fields' && depth > 0 && !('name' in parent)
    const isOther = isReplaced || (isRecord && rules.isOtherRecord(before, after))
    if (current && current.kind === kind && !isOther) {
      this.writeChildren(current, slot, before, after)
      return current
    }
    mirror.removeContainer(current)
    if (!kind) {
      try {
        entries.write(name, valueText(after, rules))
        // A record with a key has entries of its own, which no other container would take over.
        const hasNoKey = current?.prefix.length === name.length + 1
        if (hasNoKey) this.clear(current, slot, before)
      } catch (error) {
        this.refuse(pathOf(slot), error)
      }
      return undefined
    }
    const marker = markerOf(kind, isRecord ? rules.keyOfRecord(after) : undefined)
    entries.write(name, markerText(marker))
    // The entries may have this container from before it was moved or removed.
    const { content, value } = reader.readContainer(slot, marker)
    this.written.add(content)
    this.writeChildren(content, slot, value, after)
    return content
  }

  /**
   * Otherwise two who make this container anew would each remove the old fields, and so each other's.
   * They would also both write to an old row without a key, taking it for their own.
   */
  private clear(container: Container, slot: LinkedSlot, value: unknown): void {
    const { entries } = this.replica
    const { kind, prefix, fields, rows } = container
    if (kind === 'rows') {
      rows.forEach((row, at) => {
        if (row.name.startsWith(`${prefix}~`))
          this.removeRow(row, container, slot, childAt(value, at))
      })
      return
    }
    for (const name of entries.childrenOf(prefix)) entries.write(name, ABSENT)
    for (const [key, field] of fields ?? [])
      this.clear(field, below(slot, fieldName(prefix, key), container, key), childAt(value, key))
  }

  private writeChildren(
    container: Container,
    slot: LinkedSlot,
    before: unknown,
    after: unknown,
  ): void {
    if (container.kind === 'rows') {
      this.writeRows(container, slot, before as unknown[], after as unknown[])
      return
    }
    const removed = keysOf(before as object).filter((key) => !hasKey(after as object, key))
    for (const key of [...keysOf(after as object), ...removed]) {
      const [old, now] = [valueAt(before, key), valueAt(after, key)]
      if (Object.is(old, now)) continue
      const field = below(slot, fieldName(container.prefix, key), container, key)
      this.writeSlot(field, old, now)
    }
  }

  private writeRows(list: Container, slot: LinkedSlot, before: unknown[], after: unknown[]): void {
    const partners = slot.rules.pair(before, after)
    this.placeRows(list, slot, 0, before, after, partners)
    partners.forEach((partner, at) => {
      const row = list.rows[at] as Row
      if (partner >= 0 && !Object.is(before[partner], after[at]))
        this.writeSlot(below(slot, row.name, row, at), before[partner], after[at])
    })
  }

  /** The rows `before`, from `start` on, give way to those `after`, which `partners` finds among them. */
  private placeRows(
    list: Container,
    slot: LinkedSlot,
    start: number,
    before: Rows,
    after: Rows,
    partners: Int32Array,
  ): void {
    const oldRows = list.rows.splice(start, before.length)
    const [paired, staying] = [new Set(partners), new Set(unmovedRows(partners))]
    oldRows.forEach((row, at) => {
      if (paired.has(at)) return
      if (!this.unchanged.has(before[at])) this.removeRow(row, list, slot, before[at])
      else this.lifted.set(before[at], [Object.assign(row, { list: undefined }), slot, list])
    })
    const rows = Array.from(partners, (partner, at) => {
      const row = oldRows[partner] ?? { name: '', position: '', list, content: undefined }
      if (!staying.has(at)) row.position = ''
      if (!row.name) this.additions.push(() => this.addRow(row, list, slot, start + at, after[at]))
      return row
    })
    insertAll(list.rows, start, rows)
    for (const row of assignPositions(list.rows, start, start + rows.length, this.peer))
      if (row.name) this.writePlacement(row, list)
  }

  private writePlacement({ name, position }: Row, list: Container): void {
    this.replica.entries.write(name + PLACEMENT, JSON.stringify([list.prefix, position]))
  }

  private removeRow(row: Row, list: Container, slot: LinkedSlot, source: unknown): void {
    const { entries, mirror } = this.replica
    const value = snapshotOf(source)
    if (isHandle(source)) this.formerNames.set(source, row.name)
    entries.write(row.name + REMOVED, 'true')
    mirror.removeRow(row)
    mirror.removedHere.set(row.name, { list, value })
    const copy = this.names.release(row, list, slot.rules, value)
    if (copy) this.additions.push(() => this.renameCopy(copy))
  }

  private addRow(
    row: Row,
    list: Container,
    slot: LinkedSlot,
    index: number,
    source: unknown,
  ): void {
    const { entries, mirror } = this.replica
    const [moved] = this.lifted.get(source) ?? []
    if (moved) {
      this.lifted.delete(source)
      list.rows[index] = Object.assign(moved, { list, position: row.position })
      this.writePlacement(moved, list)
      return
    }
    const value = snapshotOf(source)
    const own = isHandle(source) && this.formerNames.get(source)
    row.name =
      own && !mirror.rows.has(own)
        ? own
        : this.names.take(row, list, slot.rules, value, this.peer, index)
    // A row that is put back where it was leaves its placement alone, which a peer may have changed.
    const [prefix, position = ''] = entries.placementOf(row.name) ?? []
    const [previous, next] = [list.rows[index - 1], list.rows[index + 1]]
    const fits = (!previous || previous.position < position) && (!next || position < next.position)
    if (prefix === list.prefix && fits) row.position = position
    this.replica.seeds.unfoldAround(row.name)
    mirror.addRow(row)
    row.content = undefined
    if (this.peer || !this.fold(row, list, slot, value))
      this.writeSlot(below(slot, row.name, row, index), MISSING, value)
    this.writePlacement(row, list)
    entries.write(row.name + REMOVED, 'false')
  }

  /** Puts a row straight into the seed, unless others may be placed in it or it has what cannot be shared. */
  private fold(row: Row, list: Container, slot: LinkedSlot, value: unknown): boolean {
    const { entries, seeds } = this.replica
    const [rules, depth] = [slot.rules.at(0), slot.depth + 1]
    const kind = depth < maxDepth(rules) && containerKindOf(value, rules)
    if (!kind || slot.rules.groupsInRows || outermostRow(row.name) !== row.name) return false
    try {
      seeds.folded.set(
        row.name,
        foldRow(row.name, [list.prefix, row.position], value, rules, depth),
      )
    } catch {
      return false
    }
    row.foldedIn = slot
    entries.write(row.name, markerText({ kind }))
    return true
  }

  /** `done.push(card); todo.shift()` first makes a copy, which now takes over the name of the row. */
  private renameCopy(copy: Row): void {
    const { entries, mirror } = this.replica
    const path = mirror.pathOf(copy)
    if (!path || !copy.list) return
    const listSlot = path
      .slice(0, -1)
      .reduce((up: LinkedSlot, key) => below(up, '', mirror.top, key), this.rootSlot())
    entries.write(copy.name + REMOVED, 'true')
    mirror.removeRow(copy)
    this.addRow(copy, copy.list, listSlot, path.at(-1) as number, this.store.snapshot(path))
  }
}

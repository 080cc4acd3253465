import type { Key } from '../../index.js'
import { MISSING } from '../../remote/index.js'
import { childAt, hasKey, insertAll, keysOf } from '../common/index.js'
import {
  ABSENT,
  containerKindOf,
  fieldName,
  MAX_CONTAINER_DEPTH,
  markerOf,
  markerText,
  PLACEMENT,
  REMOVED,
  ROOT,
  valueText,
} from './layout.js'
import type { Container, Row } from './mirror.js'
import { assignPositions } from './positions.js'
import type { Slot } from './reader.js'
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

function valueAt(container: unknown, key: Key): unknown {
  return hasKey(container as object, key) ? childAt(container, key) : MISSING
}

/** Two lists, without the rows that both start with and end with. */
function changedRange(
  frozenBefore: readonly unknown[],
  frozenAfter: readonly unknown[],
): { start: number; oldValues: unknown[]; values: unknown[] } {
  // Engines copy a frozen list much faster than they read its items one by one.
  const [before, after] = [[...frozenBefore], [...frozenAfter]]
  let [start, oldEnd, end] = [0, before.length, after.length]
  while (start < oldEnd && start < end && Object.is(before[start], after[start])) start++
  while (start < oldEnd && start < end && Object.is(before[oldEnd - 1], after[end - 1])) {
    oldEnd--
    end--
  }
  return { start, oldValues: before.slice(start, oldEnd), values: after.slice(start, end) }
}

/** Finds the entries that take the document from one snapshot to the next, and updates the mirror. */
export class Sender {
  private readonly names: RowNames
  /** New rows wait until all old ones are removed, as a new one may be an old one that has moved. */
  private additions: (() => void)[] = []
  /** What sets this peer's names and positions apart. A seed has none, so that all peers agree on it. */
  private peer = ''
  private state: unknown

  constructor(
    private readonly replica: Replica,
    private readonly refuse: (path: Key[], error: unknown) => void,
  ) {
    this.names = new RowNames(replica)
  }

  changedEntries(before: unknown, after: unknown, peer: string): Map<string, string> {
    this.peer = peer
    this.state = after
    this.writeField(this.replica.mirror.top, this.rootSlot(), before, after)
    for (const add of this.additions) add()
    this.additions = []
    return this.replica.entries.takeWrites()
  }

  private rootSlot(): LinkedSlot {
    const { mirror, rules } = this.replica
    return { up: undefined, name: ROOT, parent: mirror.top, key: ROOT, rules, depth: 0 }
  }

  private writeField(
    container: Container,
    slot: LinkedSlot,
    before: unknown,
    after: unknown,
  ): void {
    if (slot.rules.isClientOnly) return
    const content = this.writeValue(slot, container.fields?.get(slot.key), before, after)
    this.replica.mirror.setField(container, slot.key, content)
  }

  /** Returns the slot's container, if it has one now. */
  private writeValue(
    slot: LinkedSlot,
    current: Container | undefined,
    before: unknown,
    after: unknown,
  ): Container | undefined {
    const { entries, mirror, reader } = this.replica
    const { name, rules, depth, parent } = slot
    const kind = depth < MAX_CONTAINER_DEPTH ? containerKindOf(after, rules) : undefined
    const isRecord = kind === 'fields' && depth > 0 && !('name' in parent)
    if (current && current.kind === kind && !(isRecord && rules.isOtherRecord(before, after))) {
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
      this.writeField(container, field, old, now)
    }
  }

  private writeRows(list: Container, slot: LinkedSlot, before: unknown[], after: unknown[]): void {
    const { start, oldValues, values } = changedRange(before, after)
    const [partners, unmoved] = slot.rules.pair(oldValues, values)

    const oldRows = list.rows.slice(start, start + oldValues.length)
    const paired = new Set(partners)
    oldRows.forEach((row, at) => {
      if (!paired.has(at)) this.removeRow(row, list, slot, oldValues[at])
    })
    const staying = new Set(unmoved)
    const rows = Array.from(partners, (partner, at) => {
      const row = oldRows[partner] ?? { name: '', position: '', list, content: undefined }
      if (!staying.has(at)) row.position = ''
      return row
    })
    if (staying.size < Math.max(rows.length, oldRows.length)) {
      list.rows.splice(start, oldRows.length)
      insertAll(list.rows, start, rows)
      for (const row of assignPositions(list.rows, start, start + rows.length, this.peer))
        if (row.name) this.writePlacement(row, list)
    }
    rows.forEach((row, at) => {
      const [old, value] = [oldValues[partners[at] as number], values[at]]
      if (!row.name) this.additions.push(() => this.addRow(row, list, slot, start + at, value))
      else if (!Object.is(old, value))
        row.content = this.writeValue(
          below(slot, row.name, row, start + at),
          row.content,
          old,
          value,
        )
    })
  }

  private writePlacement({ name, position }: Row, list: Container): void {
    this.replica.entries.write(name + PLACEMENT, JSON.stringify([list.prefix, position]))
  }

  private removeRow(row: Row, list: Container, slot: LinkedSlot, value: unknown): void {
    const { entries, mirror } = this.replica
    entries.write(row.name + REMOVED, 'true')
    mirror.removeRow(row)
    mirror.removedHere.set(row.name, { list, value })
    const copy = this.names.release(row, list, slot.rules, value)
    if (copy) this.additions.push(() => this.renameCopy(copy))
  }

  private addRow(row: Row, list: Container, slot: LinkedSlot, index: number, value: unknown): void {
    const { entries, mirror } = this.replica
    row.name = this.names.take(row, list, slot.rules, value, this.peer, index)
    // A row that is put back where it was leaves its placement alone, which a peer may have changed.
    const [prefix, position = ''] = entries.placementOf(row.name) ?? []
    const [previous, next] = [list.rows[index - 1], list.rows[index + 1]]
    const fits = (!previous || previous.position < position) && (!next || position < next.position)
    if (prefix === list.prefix && fits) row.position = position
    mirror.addRow(row)
    row.content = this.writeValue(below(slot, row.name, row, index), undefined, MISSING, value)
    this.writePlacement(row, list)
    entries.write(row.name + REMOVED, 'false')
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
    this.addRow(copy, copy.list, listSlot, path.at(-1) as number, path.reduce(childAt, this.state))
  }
}

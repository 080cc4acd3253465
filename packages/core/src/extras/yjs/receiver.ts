import type { Key } from '../../index.js'
import {
  type FieldWrite,
  heightOf,
  type LiftedRow,
  MISSING,
  type PlaceRules,
  type RemoteStep,
  type RowInsertion,
} from '../../remote/index.js'
import { addTo, insertAll } from '../common/index.js'
import type { Arrivals } from './inbox.js'
import { keyOfField, maxDepth, parseEntry, prefixIn, prefixOf } from './layout.js'
import { type Container, type Row, tooDeep } from './mirror.js'
import { compareRows, indexAmong } from './positions.js'
import type { Replica } from './replica.js'

/** A written field of a container, or a row with another value. */
interface Written {
  name: string
  node: Container | Row
}

/**
 * Does to the store what one batch of arrivals says. Rows that move are first all lifted out, so it
 * does not matter whether their old lists go, or their new ones come, in the same batch.
 */
export class Receiver {
  private readonly lifted = new Map<Row, LiftedRow>()
  /** By the prefix of a list, the names of the rows that are yet to be put into it. */
  private readonly toInsert = new Map<string, string[]>()
  private readonly toWrite: Written[] = []

  constructor(
    private readonly replica: Replica,
    private readonly step: RemoteStep,
  ) {}

  receive({ values, rows, onlyMoved }: Arrivals): void {
    const { entries, mirror, reader } = this.replica
    reader.hasReadFormerRow = false
    // What lies in a container that the mirror lacks is read with that container.
    for (const name of values) {
      const node = mirror.rows.get(name) ?? mirror.containers.get(prefixIn(name))
      if (node && ('name' in node || node.kind !== 'rows')) this.toWrite.push({ name, node })
    }
    for (const name of rows.keys()) {
      if (entries.hasRow(name)) addTo(this.toInsert, entries.placementOf(name)?.[0], name)
      else if (!onlyMoved.has(name)) this.commitRemoval(name)
    }
    this.liftRows(rows)
    while (this.insertRows() || this.writeFields());
    for (const row of this.lifted.keys()) mirror.removeRow(row)
    if (reader.hasReadFormerRow) this.step.dropOutdatedRows()
  }

  private rulesAt(path: Key[]): PlaceRules {
    return path.reduce((rules: PlaceRules, key) => rules.at(key), this.replica.rules)
  }

  /** Those of these containers that are in the state, the outermost first. */
  private byDepth(containers: Iterable<Container | undefined>): Container[] {
    return [...containers]
      .flatMap((container) => {
        const path = container && this.replica.mirror.pathOf(container)
        return path ? { container, depth: path.length } : []
      })
      .sort((a, b) => a.depth - b.depth)
      .map(({ container }) => container as Container)
  }

  private commitRemoval(name: string): void {
    const { mirror } = this.replica
    const removed = mirror.removedHere.get(name)
    const path = removed && mirror.pathOf(removed.list)
    if (path) this.step.commitRemoval(path, removed.value)
  }

  private liftRows(arrived: Arrivals['rows']): void {
    const { entries, mirror } = this.replica
    const byList = new Map<Container | undefined, Row[]>()
    for (const name of arrived.keys()) {
      const row = mirror.rows.get(name)
      if (row) addTo(byList, row.list, row)
    }
    // A card that the user moved has its baseline in another column, which must not be lifted first.
    const nesting = (list: Container): number =>
      this.rulesAt(mirror.pathOf(list) as Key[]).groupsInRows
    const innermostFirst = this.byDepth(byList.keys()).reverse()
    for (const list of innermostFirst.sort((a, b) => nesting(a) - nesting(b))) {
      const rows = (byList.get(list) as Row[]).sort(compareRows)
      const positions = rows.map((row) => indexAmong(list.rows, row))
      const isGone = ({ name }: Row): boolean => !!arrived.get(name) || !entries.hasRow(name)
      const gone = new Set(positions.filter((_, at) => isGone(rows[at] as Row)))
      const lifted = this.step.liftRows(mirror.pathOf(list) as Key[], positions, gone)
      rows.forEach((row, at) => {
        row.list = undefined
        if (isGone(row)) mirror.removeRow(row)
        else this.lifted.set(row, lifted[at] as LiftedRow)
      })
      list.rows = list.rows.filter((row) => row.list)
    }
  }

  /** Returns whether any list that waited for rows was in the state. */
  private insertRows(): boolean {
    const { containers } = this.replica.mirror
    const lists = this.byDepth(Array.from(this.toInsert.keys(), (one) => containers.get(one)))
    for (const list of lists) {
      this.insertInto(list, this.toInsert.get(list.prefix) as string[])
      this.toInsert.delete(list.prefix)
    }
    return lists.length > 0
  }

  private insertInto(list: Container, names: string[]): void {
    const { mirror, reader } = this.replica
    const path = mirror.pathOf(list) as Key[]
    const slot = { rules: this.rulesAt(path), depth: path.length }
    const insertions: RowInsertion[] = []
    const rows: Row[] = []
    for (const arrival of names.map((name) => reader.rowFor(name, list)).sort(compareRows)) {
      const index = indexAmong(list.rows, arrival) + rows.length
      const row = mirror.rows.get(arrival.name) ?? arrival
      const lifted = this.lifted.get(row)
      const height = lifted ? this.heightOf(row, lifted) : 0
      if (height && slot.depth + height >= maxDepth(slot.rules)) {
        this.replica.reject(row.name, tooDeep(slot.rules))
        continue
      }
      // Any other row that the mirror has was read with its list.
      const value = row === arrival ? reader.readRow(row, index, slot) : MISSING
      if (!lifted && value === MISSING) continue
      this.lifted.delete(row)
      insertions.push(lifted ? { index, lifted } : { index, value })
      rows.push(Object.assign(row, { list, position: arrival.position }))
    }
    if (!rows.length) return
    this.step.insertRows(path, insertions)
    if (rows.length === 1) insertAll(list.rows, insertions[0]?.index as number, rows)
    else list.rows = list.rows.concat(rows).sort(compareRows)
  }

  /** With a tree, all of a value counts, and the store knows its height without a walk. */
  private heightOf(row: Row, lifted: LiftedRow): number {
    const { mirror, rules } = this.replica
    return rules.trees.length > 0
      ? heightOf(lifted.row.data)
      : mirror.heightOf(mirror.contentOf(row))
  }

  /** Returns whether any field that waited was in the state. */
  private writeFields(): boolean {
    const ready: { written: Written; depth: number }[] = []
    for (const written of this.toWrite.splice(0)) {
      const path = this.pathOf(written)
      if (path) ready.push({ written, depth: path.length })
      else this.toWrite.push(written)
    }
    const writes: FieldWrite[] = []
    // A container that is replaced takes the fields inside it out of the mirror, so it goes first.
    for (const { written } of ready.sort((a, b) => a.depth - b.depth)) {
      const path = this.pathOf(written)
      const write = path && this.readField(written, path)
      if (write) writes.push(write)
    }
    if (writes.length) this.step.writeFields(writes)
    return ready.length > 0
  }

  private pathOf({ name, node }: Written): Key[] | undefined {
    const { mirror } = this.replica
    return 'name' in node ? mirror.pathOf(node) : mirror.pathTo(node, keyOfField(name, node.prefix))
  }

  private readField({ name, node }: Written, path: Key[]): FieldWrite | undefined {
    const { entries, mirror, reader } = this.replica
    const rules = this.rulesAt(path)
    if (rules.isClientOnly) return undefined
    const { marker, value: whole } = parseEntry(entries.get(name))
    if ('name' in node) return { path, value: whole }
    const key = keyOfField(name, node.prefix)
    const current = node.fields?.get(key)
    // Both have made this container, and its fields arrive by themselves.
    if (marker && current?.prefix === prefixOf(name, marker)) return undefined
    mirror.removeContainer(current)
    const { value, content } = reader.read({ name, parent: node, key, rules, depth: path.length })
    mirror.setField(node, key, content)
    return { path, value }
  }
}

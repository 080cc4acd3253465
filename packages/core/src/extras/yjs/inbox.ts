import { addTo } from '../common/index.js'
import { problem } from './codec.js'
import type { Entries } from './entries.js'
import {
  checkEntry,
  MAX_CONTAINER_DEPTH,
  PLACEMENT,
  prefixIn,
  REMOVED,
  readPlacement,
  rowAround,
  rowOfEntry,
} from './layout.js'
import type { Seeds } from './seeds.js'

/** What peers have written, now that it is in the entries. */
export interface Arrivals {
  /** The names of the fields, and of the rows whose value is another plain object. */
  readonly values: string[]
  /** The rows that were added, moved or removed, each with whether it must be read anew. */
  readonly rows: Map<string, boolean>
  /** Those of them that a peer has only moved. If such a row is removed, that was the user's doing. */
  readonly onlyMoved: Set<string>
}

/** Where an inbox reads what peers wrote, and to whom it tells what is wrong with that. */
export interface Source {
  get(name: string): unknown
  reject(name: string, error: unknown): void
  /** Adds a check of its own to those of the layout. */
  check(name: string, text: string | undefined): void
}

/**
 * The entries that peers have written and this store has yet to take.
 *
 * Those inside a container that has left the store are held back until it returns. An undo that
 * puts it back then writes only what the user changed, and a peer's edit to it is kept.
 */
export class Inbox {
  private waiting = new Set<string>()
  /** By the prefix of a container that has left. */
  private readonly heldBack = new Map<string, string[] | undefined>()
  /** The rows that are held back with a list. One may return without it, to another list. */
  private readonly heldRows = new Set<string>()
  private isOverwriting = false

  constructor(
    private readonly entries: Entries,
    private readonly seeds: Seeds,
    private readonly source: Source,
    /** In a tree, two sound moves can make a cycle, which `cycles.ts` mends. */
    private readonly hasTree: boolean,
  ) {}

  get isEmpty(): boolean {
    return this.waiting.size === 0
  }

  /** The names that wait. */
  get names(): ReadonlySet<string> {
    return this.waiting
  }

  add(names: Iterable<string>): void {
    for (const name of names) this.waiting.add(name)
  }

  /** These entries were written here since, which is what counts. */
  drop(names: Iterable<string>): void {
    for (const name of names) this.waiting.delete(name)
  }

  holdBack(prefix: string): void {
    this.heldBack.set(prefix, undefined)
  }

  release(prefix: string): void {
    const names = this.heldBack.get(prefix) ?? []
    this.heldBack.delete(prefix)
    for (const name of names) {
      const row = rowOfEntry(name)
      if (row === undefined) this.releaseEntry(name)
      else this.releaseRow(row)
    }
  }

  releaseRow(row: string): void {
    if (!this.heldRows.delete(row)) return
    for (const name of [row, row + PLACEMENT, row + REMOVED]) this.releaseEntry(name)
  }

  /** Runs `write`, whose containers are new values, and so replace what was held back for them. */
  overwriteHeldBack(write: () => void): void {
    this.isOverwriting = true
    write()
    this.isOverwriting = false
  }

  private releaseEntry(name: string): void {
    if (this.isOverwriting) this.takeEntry(name)
    else this.waiting.add(name)
  }

  /** Puts all that waits into the entries. What is malformed is reported, and leaves them as they were. */
  take(): Arrivals {
    const arrivals: Arrivals = { values: [], rows: new Map(), onlyMoved: new Set() }
    const names = this.waiting
    this.waiting = new Set()
    const rows = new Set<string>()
    for (const name of names) {
      const row = rowOfEntry(name)
      if (row !== undefined) rows.add(row)
      else if (!this.holdIfLeft(prefixIn(name), name) && this.takeEntry(name))
        arrivals.values.push(name)
    }
    for (const row of rows) this.takeRow(row, names, arrivals)
    return arrivals
  }

  private takeRow(
    row: string,
    names: ReadonlySet<string>,
    { values, rows, onlyMoved }: Arrivals,
  ): void {
    const { entries } = this
    const at = row + PLACEMENT
    const placement = this.checked(at)
    const [list] = placement?.text
      ? readPlacement(placement.text)
      : (entries.placementOf(row) ?? [])
    if (list !== undefined && this.holdIfLeft(list, at)) {
      this.heldRows.add(row)
      // A row that went into that list has left the one in which this store saw it.
      if (entries.placementOf(row)?.[0] === list) return
      entries.set(at, undefined)
      rows.set(row, false)
      return
    }
    this.heldRows.delete(row)
    const own = [row, at, row + REMOVED]
    const before = own.map((name) => entries.get(name))
    if (placement) entries.set(at, placement.text)
    this.takeEntry(row)
    this.takeEntry(row + REMOVED)
    const [hasNewValue, ...isChanged] = own.map(
      (name, index) => entries.get(name) !== before[index],
    )
    const isEdited = hasNewValue && [before[0], entries.get(row)].every((text) => text?.[0] === '{')
    if (isEdited) values.push(row)
    const isReplaced = !!hasNewValue && !isEdited
    const isPlaced = (!!placement && names.has(at)) || names.has(row + REMOVED)
    if (isReplaced || isPlaced || isChanged.includes(true)) rows.set(row, isReplaced)
    if (!hasNewValue && !names.has(row + REMOVED)) onlyMoved.add(row)
  }

  private holdIfLeft(prefix: string, name: string): boolean {
    if (!this.heldBack.has(prefix)) return false
    addTo(this.heldBack, prefix, name)
    return true
  }

  /** Puts one entry into the entries, unless it is malformed. */
  takeEntry(name: string, text = this.source.get(name)): boolean {
    const entry = this.checked(name, text)
    if (entry) this.entries.set(name, entry.text)
    return !!entry
  }

  private checked(
    name: string,
    text = this.source.get(name),
  ): { text: string | undefined } | undefined {
    if (text === this.entries.get(name)) return { text: this.entries.get(name) }
    try {
      if (text !== undefined) checkEntry(name, text)
      this.source.check(name, text)
      if (text && name.endsWith(PLACEMENT)) {
        const [list] = readPlacement(text)
        this.seeds.unfoldAround(list)
        if (!this.hasTree) this.refuseCycle(name, list)
      }
      return { text }
    } catch (error) {
      this.source.reject(name, error)
      return undefined
    }
  }

  private refuseCycle(name: string, into: string): void {
    let list: string | undefined = into
    for (let depth = 0; list !== undefined && depth < MAX_CONTAINER_DEPTH; depth++) {
      const row = rowAround(list)
      if (row === undefined) return
      if (row + PLACEMENT === name) throw problem('cycle', 'it puts a row inside itself')
      list = this.entries.placementOf(row)?.[0]
    }
  }
}

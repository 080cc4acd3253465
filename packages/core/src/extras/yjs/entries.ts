import {
  ABSENT,
  PLACEMENT,
  type Placement,
  prefixIn,
  REMOVED,
  readPlacement,
  rowOfEntry,
} from './layout.js'

const NONE: ReadonlySet<string> = new Set()

/** What an entry that was never written means. */
function defaultText(name: string): string {
  return name.endsWith(REMOVED) ? 'false' : ABSENT
}

/** The document's entries as this store has last seen or written them. All of them are well formed. */
export class Entries {
  private readonly texts = new Map<string, string>()
  private readonly placements = new Map<string, Placement>()
  /** By a container's prefix: the names of its fields, or of the rows that are placed in it. */
  private readonly children = new Map<string, Set<string>>()
  /** What the entries that were written since `takeWrites` held before. */
  private beforeWrites = new Map<string, string | undefined>()

  get(name: string): string | undefined {
    return this.texts.get(name)
  }

  childrenOf(prefix: string): ReadonlySet<string> {
    return this.children.get(prefix) ?? NONE
  }

  placementOf(row: string): Placement | undefined {
    return this.placements.get(row)
  }

  /** Whether a row has a place and a value, and is not removed. */
  hasRow(row: string): boolean {
    const hasValue = (this.get(row) ?? ABSENT) !== ABSENT
    return hasValue && this.placements.has(row) && this.get(row + REMOVED) !== 'true'
  }

  /** Takes an entry from the document. */
  set(name: string, text: string | undefined): void {
    if (text === undefined) this.texts.delete(name)
    else this.texts.set(name, text)
    const row = rowOfEntry(name)
    if (row === undefined) this.list(prefixIn(name), name, (text ?? ABSENT) !== ABSENT)
    else if (name.endsWith(PLACEMENT)) this.place(row, text)
  }

  /** Changes an entry, and notes that the document needs it too. */
  write(name: string, text: string): void {
    const before = this.get(name)
    if (text === (before ?? defaultText(name))) return
    if (!this.beforeWrites.has(name)) this.beforeWrites.set(name, before)
    this.set(name, text)
  }

  /** The entries that `write` has changed since the last call. */
  takeWrites(): Map<string, string> {
    const writes = new Map<string, string>()
    for (const [name, before] of this.beforeWrites) {
      const text = this.get(name) as string
      if (text !== (before ?? defaultText(name))) writes.set(name, text)
    }
    this.beforeWrites = new Map()
    return writes
  }

  private place(row: string, text: string | undefined): void {
    const [before] = this.placements.get(row) ?? []
    if (before) this.list(before, row, false)
    if (text === undefined) this.placements.delete(row)
    else {
      const placement = readPlacement(text)
      this.placements.set(row, placement)
      this.list(placement[0], row, true)
    }
  }

  private list(prefix: string, name: string, isListed: boolean): void {
    const names = this.children.get(prefix)
    if (!isListed) names?.delete(name)
    else if (!names?.add(name)) this.children.set(prefix, new Set([name]))
  }
}

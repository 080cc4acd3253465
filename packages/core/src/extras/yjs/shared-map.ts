import type { Doc, Item, Transaction, Map as YMap, YMapEvent } from 'yjs'
import { SmudgeError } from '../../index.js'
import { FORMAT, FORMAT_ENTRY, REMOVED, SEED_PREFIX } from './layout.js'
import type { Seeds } from './seeds.js'

/** How many writes of one client a document has. */
function clockOf(doc: Doc, client: number): number {
  const last = doc.store.clients.get(client)?.at(-1)
  return last ? last.id.clock + last.length : 0
}

type ItemId = Item['id']

/** Yjs joins the writes that a client made in a row into one item. */
function contains({ id, length }: Item, { client, clock }: ItemId): boolean {
  return id.client === client && clock >= id.clock && clock < id.clock + length
}

function foreignData(name: string, cause?: unknown): SmudgeError {
  const message = `Cannot use "${name}" in the Yjs document: it has data that Smudge did not write. Give bindYjs another name.`
  return new SmudgeError('storage-corrupt', message, [], { cause })
}

/** The `Y.Map` that holds a store's entries, over its seeds. Nothing else touches Yjs. */
export class SharedMap {
  private readonly map: YMap<unknown>
  /** What we wrote in each transaction. Its origin will not do, as ours may be part of the user's. */
  private readonly written = new WeakMap<Transaction, Map<string, unknown>>()

  /** The last value that we wrote to each entry, until a peer's takes its place. */
  private readonly own = new Map<string, ItemId>()
  /** For each id that this document has written under: how many writes that made. Yjs may change the id. */
  private readonly clocks = new Map<number, number>()
  /**
   * The last values of the entries that are deleted. We delete none, but Yjs does at once when an update
   * comes before its predecessor, and holds back the new value until then.
   */
  private readonly deleted = new Map<string, unknown>()

  constructor(
    private readonly doc: Doc,
    private readonly name: string,
    private readonly seeds: Seeds,
    private readonly origin: object,
    private readonly reject: (entry: string, error: unknown) => void,
  ) {
    try {
      // A text or a list that only peers have opened has no class yet, and would be made a map.
      if (doc.share.get(name)?._start) throw new TypeError('It is a text or a list.')
      this.map = doc.getMap(name)
    } catch (cause) {
      throw foreignData(name, cause)
    }
  }

  get isEmpty(): boolean {
    return this.map.size === 0
  }

  /** Throws unless this release can read the document. */
  checkFormat(): void {
    const format = this.map.get(FORMAT_ENTRY)
    if (format === FORMAT) return
    const start = `Cannot use "${this.name}" in the Yjs document`
    if (typeof format === 'number' && format > FORMAT) {
      const reason = `its layout is number ${format}, and this release reads ${FORMAT}. Update Smudge`
      throw new SmudgeError('storage-newer', `${start}: ${reason}.`)
    }
    throw foreignData(this.name)
  }

  /** What a peer wrote under a name, unchecked. */
  get(name: string): unknown {
    if (this.map.has(name)) return this.map.get(name) ?? null
    return this.deleted.get(name) ?? this.seeds.get(name)
  }

  /** Reads the seeds, and gives the names of all entries. */
  open(): string[] {
    return this.entriesBehind([...this.map.keys()], true)
  }

  seed(entries: Map<string, string>): void {
    const [name, text] = this.seeds.pack(entries)
    this.write(new Map<string, unknown>().set(FORMAT_ENTRY, FORMAT).set(name, text))
  }

  /** Writes entries as one transaction. */
  write(entries: ReadonlyMap<string, unknown>): void {
    this.doc.transact((transaction) => {
      const written = this.written.get(transaction) ?? new Map()
      this.written.set(transaction, written)
      for (const [name, value] of entries) {
        written.set(name, this.map.set(name, value))
        this.own.set(name, (this.map._map.get(name) as Item).id)
      }
      this.clocks.set(this.doc.clientID, clockOf(this.doc, this.doc.clientID))
    }, this.origin)
  }

  /** Gives a test of whether a map, in this or another document, has all that was written here so far. */
  trackWrites(): (other: SharedMap) => boolean {
    const { name, clocks } = this
    return (other) =>
      other.name === name &&
      clocks.size > 0 &&
      [...clocks].every(([client, clock]) => clockOf(other.doc, client) >= clock)
  }

  /** Whether a peer's value has taken the place of ours, though that peer had not seen ours. Ask once. */
  hasOverwritten(name: string): boolean {
    const [own, last] = [this.own.get(name), this.map._map.get(name)]
    if (!own || !last || contains(last, own)) return false
    this.own.delete(name)
    // Each value names the one that its writer saw. All of an entry's values are linked, the latest last.
    let seen: ItemId | null = last.id
    for (let item: Item | null = last; item && seen; item = item.left) {
      if (contains(item, own)) return seen.client !== own.client || seen.clock < own.clock
      if (contains(item, seen)) seen = item.origin
    }
    return true
  }

  /** Tells `listener` which entries others have written. Returns a function that stops it. */
  observe(listener: (names: string[], hasNewFormat: boolean) => void): () => void {
    const observer = (
      { keys, keysChanged }: YMapEvent<unknown>,
      transaction: Transaction,
    ): void => {
      const written = this.written.get(transaction)
      const names = [...keysChanged].filter((name: string) => {
        const value = this.map.get(name)
        const { action, oldValue } = keys.get(name) ?? {}
        if (action === 'delete' && !name.startsWith(SEED_PREFIX) && name !== FORMAT_ENTRY) {
          this.deleted.set(name, oldValue)
          return false
        }
        if (written?.has(name) && written.get(name) === value) return false
        // A write that lost to ours changes nothing, but a removal by both is no longer ours alone.
        return keys.has(name) || (name.endsWith(REMOVED) && value === 'true')
      })
      if (names.length) listener(this.entriesBehind(names), names.includes(FORMAT_ENTRY))
    }
    this.map.observe(observer)
    return () => this.map.unobserve(observer)
  }

  /** The entries that these keys of the map stand for. */
  private entriesBehind(keys: string[], isOpening = false): string[] {
    const { map, seeds } = this
    const seeded = seeds.update(
      keys
        .filter((key) => key.startsWith(SEED_PREFIX))
        .map((key) => [key, map.has(key) ? (map.get(key) ?? null) : undefined]),
      this.reject,
    )
    const written = keys.filter((key) => key !== FORMAT_ENTRY && !key.startsWith(SEED_PREFIX))
    for (const name of written) seeds.unfoldAround(name)
    return seeded.filter((name) => isOpening || !map.has(name)).concat(written)
  }
}

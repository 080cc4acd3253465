import { addTo, hashText, isPlain } from '../common/index.js'
import { malformed } from './codec.js'
import type { Groups } from './folded-rows.js'
import { checkLength, outermostRow, PLACEMENT, parse, prefixIn, SEED_PREFIX } from './layout.js'

// A seed has the first entries of a document in one value, and counts only where no entry is written.
// Were they written one by one, a second peer's seed could overwrite the first peer's edits.

const MAX_SEED_LENGTH = 200_000_000

type Texts = Map<string, string>

/** The seeds of one document. While there is only one, each of its outermost rows stays folded until it is touched. */
export class Seeds {
  /** By the name of a row: its groups, which are text once the row has been read. `merged` has only its own two entries. */
  readonly folded = new Map<string, Groups | string>()
  private readonly byName = new Map<string, { text: unknown; entries: Texts }>()
  private merged: Texts = new Map()

  constructor(private readonly onUnfold: (row: string, inside: Texts) => void) {}

  get(name: string): string | undefined {
    return this.merged.get(name)
  }

  /** Makes the seed of these entries and of the folded rows, and gives its name and text. Equal data gives an equal seed. */
  pack(entries: Texts): [name: string, text: string] {
    const byStart = new Map<string, string[]>()
    for (const [name, text] of entries) {
      const owner = name.endsWith(PLACEMENT) ? name.slice(0, -PLACEMENT.length) : name
      const prefix = prefixIn(owner)
      const start = prefix.endsWith(':') ? owner : prefix.slice(0, -1)
      addTo(byStart, start, `${JSON.stringify(name.slice(start.length))}:${text}`)
    }
    const groups = Array.from(
      byStart,
      ([start, own]) => this.folded.get(start) ?? `${JSON.stringify(start)}:{${own.join()}}`,
    )
    const text = checkLength(`{${groups.join()}}`, MAX_SEED_LENGTH)
    const name = SEED_PREFIX + hashText(text)
    this.byName.set(name, { text, entries })
    this.merged = entries
    return [name, text]
  }

  /**
   * Takes in seeds by their names, where `undefined` removes one, and gives the names of the entries
   * that have changed. `reject` is told of a seed that is malformed.
   */
  update(
    seeds: [name: string, text: unknown][],
    reject: (name: string, error: unknown) => void,
  ): string[] {
    const { byName, merged: before } = this
    const changed = seeds.filter(([name, text]) => byName.get(name)?.text !== text)
    if (!changed.length) return []
    for (const row of [...this.folded.keys()]) this.unfold(row)
    for (const [name, text] of changed) {
      try {
        if (text === undefined) byName.delete(name)
        else
          byName.set(name, { text, entries: this.unpack(text, byName.size + changed.length === 1) })
      } catch (error) {
        reject(name, error)
      }
    }
    // Where they differ, the one with more entries wins, as an empty default should not.
    const sorted = [...byName]
      .sort(([a, x], [b, y]) => x.entries.size - y.entries.size || (a < b ? -1 : 1))
      .map(([, { entries }]) => entries)
    this.merged = (sorted.length === 1 && sorted[0]) || new Map(sorted.flatMap((one) => [...one]))
    const names = before.size
      ? new Set([...this.merged.keys(), ...before.keys()])
      : this.merged.keys()
    return [...names].filter((name) => before.get(name) !== this.merged.get(name))
  }

  /** Call it before the entry or the list of this name is first looked at. */
  unfoldAround(name: string): void {
    const row = this.folded.size ? outermostRow(name) : undefined
    if (row !== undefined) this.unfold(row)
  }

  private unfold(row: string): void {
    const groups = this.folded.get(row)
    if (groups === undefined) return
    this.folded.delete(row)
    const inside = toEntries(typeof groups === 'string' ? JSON.parse(`{${groups}}`) : groups)
    inside.delete(row)
    inside.delete(row + PLACEMENT)
    for (const [name, text] of inside) this.merged.set(name, text)
    this.onUnfold(row, inside)
  }

  private unpack(text: unknown, mayFold: boolean): Texts {
    const groups = typeof text === 'string' && parse(checkLength(text, MAX_SEED_LENGTH))
    if (!isPlain(groups) || !Object.values(groups).every(isPlain)) throw malformed('its value')
    const byRow = mayFold && groupsByRow(groups as Groups)
    if (!byRow) return toEntries(groups as Groups)
    const entries: Texts = new Map()
    for (const [row, own] of byRow) {
      if (row === undefined) toEntries(own, entries)
      else {
        this.folded.set(row, own)
        for (const rest of ['', PLACEMENT])
          if (own[row]?.[rest] !== undefined)
            entries.set(row + rest, JSON.stringify(own[row][rest]))
      }
    }
    return entries
  }
}

/** Sorts groups by their outermost row. It gives nothing if an entry may belong to another row than its group does. */
function groupsByRow(groups: Groups): Map<string | undefined, Groups> | undefined {
  const byRow = new Map<string | undefined, Groups>()
  for (const [start, members] of Object.entries(groups)) {
    const row = outermostRow(start)
    const list = start === row ? row : Object(members[PLACEMENT])[0]
    const isElsewhere = list !== undefined && outermostRow(String(list)) !== row
    if (
      isElsewhere ||
      Object.keys(members).some(
        (rest) => !/^([/=][^:]*|!at|\$|)$/.test(rest) || (row && rest === '$'),
      )
    )
      return undefined
    const own = byRow.get(row) ?? Object.create(null)
    own[start] = members
    byRow.set(row, own)
  }
  return byRow
}

function toEntries(groups: Groups, entries: Texts = new Map()): Texts {
  for (const [start, members] of Object.entries(groups))
    for (const [rest, json] of Object.entries(members))
      entries.set(start + rest, JSON.stringify(json))
  return entries
}

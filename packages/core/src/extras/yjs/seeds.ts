import { addTo, isPlain } from '../common/index.js'
import { malformed } from './codec.js'
import { checkLength, PLACEMENT, parse, prefixIn, SEED_PREFIX } from './layout.js'

// A seed has the first entries of a document in one value, and counts only where no entry is written.
// Were they written one by one, a second peer's seed could overwrite the first peer's edits.

const MAX_SEED_LENGTH = 200_000_000

/** The name and the text of the seed for these entries. The same entries give the same seed. */
export function packSeed(entries: ReadonlyMap<string, string>): [name: string, text: string] {
  const byStart = new Map<string, string[]>()
  for (const [name, text] of entries) {
    const owner = name.endsWith(PLACEMENT) ? name.slice(0, -PLACEMENT.length) : name
    const prefix = prefixIn(owner)
    const start = prefix.endsWith(':') ? owner : prefix.slice(0, -1)
    const member = `${JSON.stringify(name.slice(start.length))}:${text}`
    addTo(byStart, start, member)
  }
  const groups = Array.from(byStart, ([start, own]) => `${JSON.stringify(start)}:{${own.join()}}`)
  const text = checkLength(`{${groups.join()}}`, MAX_SEED_LENGTH)
  return [SEED_PREFIX + hash(text), text]
}

export function unpackSeed(text: unknown): Map<string, string> {
  const groups = typeof text === 'string' && parse(checkLength(text, MAX_SEED_LENGTH))
  if (!isPlain(groups)) throw malformed('its value')
  const entries = new Map<string, string>()
  for (const [start, members] of Object.entries(groups)) {
    if (!isPlain(members)) throw malformed('its value')
    for (const [end, json] of Object.entries(members))
      entries.set(start + end, JSON.stringify(json))
  }
  return entries
}

/** All seeds as one. Where they differ, the one with more entries wins, as an empty default should not. */
export function mergeSeeds(seeds: ReadonlyMap<string, Map<string, string>>): Map<string, string> {
  const sorted = [...seeds].sort(([a, x], [b, y]) => x.size - y.size || (a < b ? -1 : 1))
  if (sorted.length === 1 && sorted[0]) return sorted[0][1]
  return new Map(sorted.flatMap(([, entries]) => [...entries]))
}

/** 64 bits, from two polynomial hashes with different factors. */
function hash(text: string): string {
  let [a, b] = [1, 1]
  for (let at = 0; at < text.length; at++) {
    a = Math.imul(a ^ text.charCodeAt(at), 0x01000193)
    b = Math.imul(b ^ (b >>> 15) ^ text.charCodeAt(at), 0x5bd1e995)
  }
  return [a, b].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('')
}

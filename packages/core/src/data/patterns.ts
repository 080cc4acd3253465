import type { Key } from '../api/paths.js'
import { SmudgeError } from './error.js'
import { patternKey } from './path.js'
import { PatternTrie } from './pattern-trie.js'

// The one matcher of patterns. `*` is any one key, and `**` any number of keys, or none. It follows a
// path through a trie of patterns, and is at several levels of that trie at once.

export type Levels<Item> = PatternTrie<Item>[]

/** The levels at which the empty path is. */
export function startLevels<Item>(trie: PatternTrie<Item>): Levels<Item> {
  return enter([], trie)
}

/** The levels one key further on. */
export function nextLevels<Item>(levels: Levels<Item>, key: Key): Levels<Item> {
  const found: Levels<Item> = []
  for (const level of levels) {
    if (level.key === '**') enter(found, level)
    enter(found, level.children.get(patternKey(key)))
    enter(found, level.children.get('*'))
  }
  return found
}

function enter<Item>(found: Levels<Item>, level: PatternTrie<Item> | undefined): Levels<Item> {
  if (!level || found.includes(level)) return found
  found.push(level)
  return enter(found, level.children.get('**'))
}

/** The keys that lead on from these levels, with `*` if every key does. */
export function onwardKeys(levels: Levels<unknown>): Key[] {
  const keys = new Set<Key>()
  for (const { key, children } of levels) {
    if (key === '**') keys.add('*')
    for (const name of children.keys()) if (name !== '**') keys.add(name)
  }
  return [...keys]
}

/** A pattern's keys, and what it is for. */
export type PatternEntry<Item> = readonly [keys: readonly Key[], item: Item]

/** All the paths that some patterns cannot tell apart. With `**`, these states form cycles. */
export interface PatternState<State> {
  /** By key, with `*` for all others. */
  readonly children: Map<Key, State>
}

const MAX_STATES = 100_000

/** Makes each state from the patterns that match there, the weakest first. Gives that of the empty path. */
export function compilePatternStates<Item, State extends PatternState<State>>(
  entries: readonly PatternEntry<Item>[],
  create: (matches: PatternEntry<Item>[], levels: Levels<PatternEntry<Item>>) => State,
): State {
  const trie = new PatternTrie<PatternEntry<Item>>()
  for (const entry of entries) trie.add(entry[0], entry)
  const ids = new Map<unknown, number>()
  const idOf = (level: unknown): number => ids.get(level) ?? ids.set(level, ids.size).size - 1
  const states = new Map<string, [State, Levels<PatternEntry<Item>>]>()
  const stateOf = (levels: Levels<PatternEntry<Item>>): State => {
    const name = levels.map(idOf).sort().join()
    if (!states.has(name)) {
      const matches = levels.flatMap(({ items }) => [...items]).sort(([a], [b]) => compare(a, b))
      states.set(name, [create(matches, levels), levels])
    }
    return states.get(name)?.[0] as State
  }
  const first = stateOf(startLevels(trie))
  // Iterating a Map reaches what is added on the way.
  for (const [state, levels] of states.values()) {
    if (states.size > MAX_STATES + ids.size)
      throw new SmudgeError('bad-rule', 'Cannot use these patterns: too many * follow a **.')
    for (const key of onwardKeys(levels)) state.children.set(key, stateOf(nextLevels(levels, key)))
  }
  return first
}

/** From their last keys: a name wins over `*`, that over the start of a pattern, and that over `**`. */
function compare(a: readonly Key[], b: readonly Key[]): number {
  const rank = (keys: readonly Key[], back: number): number =>
    back > keys.length ? 1 : keys.at(-back) === '**' ? 0 : keys.at(-back) === '*' ? 2 : 3
  for (let back = 1; back <= Math.max(a.length, b.length); back++)
    if (rank(a, back) !== rank(b, back)) return rank(a, back) - rank(b, back)
  return 0
}

/** Refuses a `**` that is not a whole key. */
export function checkPattern<Pattern>(pattern: Pattern): Pattern {
  const bare = typeof pattern === 'string' ? pattern.replace(/\["(?:[^"\\]|\\.)*"\]/g, '.') : ''
  if (bare.split(/\.|(?=\[)/).every((key) => key === '**' || !key.includes('**'))) return pattern
  const message = `Cannot use the pattern "${pattern}": ** must be a whole key, as in a.**.b.`
  throw new SmudgeError('bad-rule', message, [pattern as string])
}

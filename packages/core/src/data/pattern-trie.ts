import type { Key } from '../api/paths.js'
import { patternKey } from './path.js'

/** Items by path or by pattern, one level for each key. `patterns.ts` matches a path against them. */
export class PatternTrie<Item> {
  /** The items whose pattern ends at this level. */
  readonly items = new Set<Item>()
  readonly children = new Map<Key, PatternTrie<Item>>()

  /** `key` is the one that leads to this level. */
  constructor(readonly key?: Key) {}

  get isEmpty(): boolean {
    return !this.items.size && !this.children.size
  }

  /** Visits the items above, at and below a path. A `*` is a key like any other here. */
  eachAround(keys: readonly Key[], visit: (item: Item) => void, depth = 0): void {
    for (const item of this.items) visit(item)
    if (depth < keys.length)
      this.children.get(patternKey(keys[depth]))?.eachAround(keys, visit, depth + 1)
    else for (const child of this.children.values()) child.eachAround(keys, visit, depth)
  }

  add(keys: readonly Key[], item: Item): void {
    let level: PatternTrie<Item> = this
    for (const key of keys.map(patternKey)) {
      if (!level.children.has(key)) level.children.set(key, new PatternTrie(key))
      level = level.children.get(key) as PatternTrie<Item>
    }
    level.items.add(item)
  }

  remove(keys: readonly Key[], item: Item, depth = 0): void {
    const key = patternKey(keys[depth])
    const next = depth < keys.length && this.children.get(key)
    if (!next) this.items.delete(item)
    else {
      next.remove(keys, item, depth + 1)
      if (next.isEmpty) this.children.delete(key)
    }
  }
}

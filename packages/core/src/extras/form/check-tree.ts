import { type Key, parsePath } from '../../index.js'
import { hasKey, isObject, keysOf, sameItems } from '../common/index.js'
import { type Findings, findingsFor, NONE, sameFindings } from './findings.js'
import type { FormScope } from './scope.js'

/** A place's children are summed up in groups, so that one edit does not visit each of them. */
const GROUP_SIZE = 64

/** Makes the function that runs one pattern's checks at one place. It is called as a selector. */
type CheckerFactory = (pattern: string, keys: readonly Key[]) => () => Findings

/** One level of a trie of patterns. */
interface Level {
  /** Those that end here. There may be several spellings. */
  patterns: string[]
  children: Map<Key, Level>
}

function nameOf(key: Key): Key {
  return typeof key === 'number' ? String(key) : key
}

function toTrie(patterns: readonly string[]): Level {
  const root: Level = { patterns: [], children: new Map() }
  for (const pattern of patterns) {
    let level = root
    for (const key of parsePath(pattern).map(nameOf)) {
      if (!level.children.has(key)) level.children.set(key, { patterns: [], children: new Map() })
      level = level.children.get(key) as Level
    }
    level.patterns.push(pattern)
  }
  return root
}

/** A position that patterns match or pass through. Its children are made when they are asked for. */
class CheckedPlace {
  private children: Map<Key, CheckedPlace> | undefined
  private memoizedOwn: (() => Findings) | undefined
  private below: (() => Findings) | undefined

  constructor(
    private readonly scope: FormScope,
    private readonly createChecker: CheckerFactory,
    private readonly keys: readonly Key[],
    /** The levels that name its last key, and those that have `*` for it. */
    private readonly named: Level[],
    private readonly wildcards: Level[],
  ) {}

  child(key: Key): CheckedPlace | undefined {
    const name = nameOf(key)
    let child = this.children?.get(name)
    if (child) return child
    const [named, wildcards] = [name === '*' ? [] : this.levelsAt(name), this.levelsAt('*')]
    if (!named.length && !wildcards.length) return undefined
    child = new CheckedPlace(this.scope, this.createChecker, [...this.keys, key], named, wildcards)
    this.children ??= new Map()
    this.children.set(name, child)
    return child
  }

  /** What the checks of this very place say. */
  own(): Findings {
    this.memoizedOwn ??= this.memoizeOwn()
    return this.memoizedOwn()
  }

  /** What the checks of this place and of all below it say. */
  all(): Findings {
    this.below ??= this.memoizeBelow()
    const [own, below] = [this.own(), this.below()]
    return own.length && below.length ? [...own, ...below] : own.length ? own : below
  }

  private levelsAt(name: Key): Level[] {
    return [...this.named, ...this.wildcards].flatMap(({ children }) => children.get(name) ?? [])
  }

  private memoizeOwn(): () => Findings {
    const { scope, keys } = this
    const [named = [], wildcards = []] = [this.named, this.wildcards].map((levels) =>
      levels.flatMap(({ patterns }) => patterns.map((one) => this.createChecker(one, keys))),
    )
    if (!named.length && !wildcards.length) return nothing
    const parentKeys = keys.slice(0, -1)
    return scope.internals.memoize(() => {
      const parent = scope.store.get(parentKeys)
      if (keys.length && !isObject(parent)) return NONE
      // A field that is named is checked even if it is missing. `*` stands for those that are there.
      const matchesWildcard =
        wildcards.length &&
        (scope.store.get(keys) !== undefined || hasKey(parent as object, keys.at(-1)))
      return (matchesWildcard ? [...named, ...wildcards] : named).flatMap((check) => check())
    }, sameFindings)
  }

  private memoizeBelow(): () => Findings {
    const levels = [...this.named, ...this.wildcards]
    const names = levels.flatMap(({ children }) => [...children.keys()])
    if (!names.length) return nothing
    const { memoize } = this.scope.internals
    const children = memoize(() => this.childrenToday(names), sameItems)
    const groups: (() => Findings)[] = []
    return memoize(() => {
      groups.length = Math.ceil(children().length / GROUP_SIZE)
      return Array.from(groups, (_, at) => {
        const members = (): CheckedPlace[] =>
          children().slice(at * GROUP_SIZE, (at + 1) * GROUP_SIZE)
        groups[at] ??= memoize(() => members().flatMap((child) => child.all()), sameFindings)
        return groups[at]()
      }).flat()
    }, sameFindings)
  }

  private childrenToday(names: Key[]): CheckedPlace[] {
    const container = this.scope.store.get(this.keys)
    if (!isObject(container)) return []
    const present = !names.includes('*')
      ? []
      : Array.isArray(container)
        ? [...container.keys()]
        : keysOf(container)
    const keys = [...present, ...names.filter((name) => name !== '*')]
    const children = new Set(keys.map((key) => this.child(key) as CheckedPlace))
    for (const [name, child] of this.children ?? [])
      if (!children.has(child)) this.children?.delete(name)
    return [...children]
  }
}

function nothing(): Findings {
  return NONE
}

/** Runs checks at each place that their patterns match, when that place is first asked about. */
export class CheckTree {
  private readonly root: () => CheckedPlace

  constructor(scope: FormScope, getPatterns: () => string[], createChecker: CheckerFactory) {
    const patterns = scope.internals.memoize(getPatterns, sameItems)
    this.root = scope.internals.memoize(
      () => new CheckedPlace(scope, createChecker, [], [toTrie(patterns())], []),
    )
  }

  /** The findings for the place at `keys`, which is `path`. Unless `isDeep`, no check below it runs. */
  findings(keys: readonly Key[], path: string, isDeep: boolean): Findings {
    let place: CheckedPlace | undefined = this.root()
    let found = NONE
    for (const key of keys) {
      // A schema that checks a row has errors for the row's fields.
      const above = findingsFor(place.own(), path)
      if (above.length) found = [...found, ...above]
      place = place.child(key)
      if (!place) return found
    }
    const own = isDeep ? place.all() : place.own()
    return found.length ? [...found, ...own] : own
  }
}

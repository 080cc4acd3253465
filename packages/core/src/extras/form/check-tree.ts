import { type Key, parsePath } from '../../index.js'
import { addTo, hasKey, isObject, keysOf, sameItems } from '../common/index.js'
import { type Findings, findingsFor, NONE, sameFindings } from './findings.js'
import type { FormScope } from './scope.js'

/** A place's children are summed up in nested groups, so that an edit or a push visits few of them. */
const GROUP_SIZE = 32

/** Runs one pattern's checks at one place. It is asked in a selector. */
export interface Checker {
  findings(): Findings
}

type CheckerFactory = (pattern: string, keys: readonly Key[]) => Checker

interface Pattern {
  readonly text: string
  readonly keys: Key[]
}

function nameOf(key: Key): Key {
  return typeof key === 'number' ? String(key) : key
}

/** The patterns that match a path or lead through it. All rows of a list share one. */
class Level {
  /** Those that end here, in a name and in `*`. */
  readonly named: string[] = []
  readonly wildcards: string[] = []
  /** The keys that the others name next. */
  readonly names: Key[]
  readonly hasWildcard: boolean
  private readonly onward = new Map<Key, Pattern[]>()
  private readonly children = new Map<Key, Level>()

  constructor(
    readonly scope: FormScope,
    readonly createChecker: CheckerFactory,
    patterns: readonly Pattern[],
    private readonly depth = 0,
  ) {
    for (const pattern of patterns) {
      const { text, keys } = pattern
      if (keys.length > depth) addTo(this.onward, keys[depth], pattern)
      else (keys.at(-1) === '*' ? this.wildcards : this.named).push(text)
    }
    this.names = [...this.onward.keys()].filter((name) => name !== '*')
    this.hasWildcard = this.onward.has('*')
  }

  child(given: Key): Level | undefined {
    const { onward, children } = this
    const name = onward.has(given) ? given : '*'
    if (onward.has(name) && !children.has(name)) {
      const patterns = [...new Set([name, '*'])].flatMap((key) => onward.get(key) ?? [])
      children.set(name, new Level(this.scope, this.createChecker, patterns, this.depth + 1))
    }
    return children.get(name)
  }
}

/** A position that patterns match or pass through. There may be one for each cell, so all in it is made on first use. */
class CheckedPlace {
  /** Those that a pattern names, in the order of `level.names`, if those are few; and the others. */
  private few: CheckedPlace[] | undefined = undefined
  private others: Map<Key, CheckedPlace> | undefined = undefined
  private memoizedOwn: (() => Findings) | undefined = undefined
  private memoizedBelow: (() => Findings) | undefined = undefined

  constructor(
    private readonly level: Level,
    private readonly keys: readonly Key[],
  ) {}

  child(key: Key): CheckedPlace | undefined {
    const { names } = this.level
    const name = nameOf(key)
    const slot = names.length > GROUP_SIZE ? -1 : names.indexOf(name)
    let child = slot < 0 ? this.others?.get(name) : this.few?.[slot]
    const level = child ? undefined : this.level.child(name)
    if (!level) return child
    child = new CheckedPlace(level, this.keys.concat([key]))
    if (slot < 0) this.others = (this.others ?? new Map()).set(name, child)
    else {
      this.few ??= new Array(names.length)
      this.few[slot] = child
    }
    return child
  }

  /** What the checks of this very place say. */
  own(): Findings {
    const { named, wildcards } = this.level
    if (!named.length && !wildcards.length) return NONE
    this.memoizedOwn ??= this.memoizeOwn()
    return this.memoizedOwn()
  }

  /** What the checks of this place and of all below it say. */
  all(): Findings {
    const [own, below] = [this.own(), this.below()]
    return own.length && below.length ? [...own, ...below] : own.length ? own : below
  }

  private memoizeOwn(): () => Findings {
    const { scope, createChecker, named, wildcards } = this.level
    const checkers = named.concat(wildcards).map((pattern) => createChecker(pattern, this.keys))
    return scope.internals.memoize(this.check.bind(this, checkers), sameFindings)
  }

  private check(checkers: Checker[]): Findings {
    const { level, keys } = this
    // A field that is named is checked even if it is missing. `*` stands for those that are there.
    if (keys.length && !isObject(level.scope.store.get(keys.slice(0, -1)))) return NONE
    const due =
      level.wildcards.length && !this.exists(keys)
        ? checkers.slice(0, level.named.length)
        : checkers
    const findings = due.flatMap((checker) => checker.findings())
    return findings.length ? findings : NONE
  }

  /** A selector that asks about a place that is there depends on no other. */
  private exists(keys: readonly Key[]): boolean {
    const { store } = this.level.scope
    return (
      store.get(keys) !== undefined || hasKey(store.get(keys.slice(0, -1)) as object, keys.at(-1))
    )
  }

  private below(): Findings {
    const { names, hasWildcard, scope } = this.level
    if (!hasWildcard && !names.length) return NONE
    const container = scope.store.get(this.keys)
    if (!isObject(container)) {
      this.others = undefined
      return NONE
    }
    const findingsOf = (name: Key): Findings => this.child(name)?.all() ?? NONE
    if (!hasWildcard && names.length <= GROUP_SIZE) return names.flatMap(findingsOf)
    this.memoizedBelow ??= this.memoizeBelow()
    const missing =
      hasWildcard && Array.isArray(container)
        ? names.filter((name) => !hasKey(container, name))
        : []
    return missing.length
      ? [...this.memoizedBelow(), ...missing.flatMap(findingsOf)]
      : this.memoizedBelow()
  }

  private memoizeBelow(): () => Findings {
    const { scope } = this.level
    const listed = scope.internals.memoize(
      () => this.childrenToday(),
      (a, b) => a === b || (!!a && !!b && sameItems(a, b)),
    )
    return sumUp(scope, (at) => {
      const children = listed()
      if (children) return children[at]
      if (this.exists([...this.keys, at])) return this.child(at)
      for (let gone = at; this.others?.delete(nameOf(gone)); gone++);
      return undefined
    })
  }

  /** Nothing for the rows of a list, which are asked for one by one. */
  private childrenToday(): CheckedPlace[] | undefined {
    const { names, hasWildcard, scope } = this.level
    const container = scope.store.get(this.keys)
    if (!isObject(container)) return []
    if (hasWildcard && Array.isArray(container)) return undefined
    const keys = hasWildcard ? [...keysOf(container), ...names] : names
    const children = new Set(keys.map((key) => this.child(key) as CheckedPlace))
    for (const [name, child] of this.others ?? [])
      if (!children.has(child)) this.others?.delete(name)
    return [...children]
  }
}

/**
 * Memoises the findings of `size` places from `start` on, up to the first that is missing. With no
 * size, it takes the first few one by one, and the rest in ever larger groups.
 */
function sumUp(
  scope: FormScope,
  placeAt: (at: number) => CheckedPlace | undefined,
  start = 0,
  size = Infinity,
): () => Findings {
  const groups: (() => Findings)[] = []
  return scope.internals.memoize(() => {
    const found: Findings[] = []
    let step = start ? size / GROUP_SIZE : 1
    for (let at = start; at < start + size; at += step) {
      const place = placeAt(at)
      if (!place) break
      if (!start && at === step * GROUP_SIZE) step = at
      if (step > 1) groups[found.length] ??= sumUp(scope, placeAt, at, step)
      found.push(groups[found.length]?.() ?? place.all())
    }
    groups.length = Math.min(groups.length, found.length)
    return found.flat()
  }, sameFindings)
}

/** Runs checks at each place that their patterns match, when that place is first asked about. */
export class CheckTree {
  private readonly root: () => CheckedPlace

  constructor(scope: FormScope, getPatterns: () => string[], createChecker: CheckerFactory) {
    const texts = scope.internals.memoize(getPatterns, sameItems)
    this.root = scope.internals.memoize(() => {
      const patterns = texts().map((text) => ({ text, keys: parsePath(text).map(nameOf) }))
      return new CheckedPlace(new Level(scope, createChecker, patterns), [])
    })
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

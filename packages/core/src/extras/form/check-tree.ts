import type { Memo } from '../../api/internals.js'
import { patternKey } from '../../data/path.js'
import {
  compilePatternStates,
  type Levels,
  onwardKeys,
  type PatternEntry,
  type PatternState,
} from '../../data/patterns.js'
import { type Key, parsePath } from '../../index.js'
import { hasKey, isObject, keysOf, sameItems } from '../common/index.js'
import { type Findings, findingsFor, NONE, sameFindings } from './findings.js'
import type { FormScope } from './scope.js'
import type { Position } from './subject.js'

/** A place's children are summed up in nested groups, so that an edit or a push visits few of them. */
const GROUP_SIZE = 32

/** Runs one pattern's checks at one place. It is asked in a selector. */
export interface Checker {
  findings(): Findings
}

type CheckerFactory = (pattern: string, place: Position) => Checker

/** The patterns that match a path or lead through it. All rows of a list share one. */
class Level implements PatternState<Level> {
  readonly children = new Map<Key, Level>()
  /** Those that end here: in a name that is checked even if it is missing, and in any other way. */
  readonly named: string[] = []
  readonly wildcards: string[] = []
  /** The keys that the others name next, but not straight after `**`. */
  readonly names: Key[]
  readonly hasWildcard: boolean
  /** Whether only `**` stands for any key here. */
  readonly isOnlyDeep: boolean

  constructor(
    readonly scope: FormScope,
    readonly createChecker: CheckerFactory,
    matches: PatternEntry<string>[],
    levels: Levels<unknown>,
  ) {
    for (const [keys, text] of matches.toReversed()) {
      const isNamed = keys.at(-1) !== '*' && !keys.slice(-2).includes('**')
      ;(isNamed ? this.named : this.wildcards).push(text)
    }
    const exact = onwardKeys(levels.filter(({ key }) => key !== '**'))
    this.names = exact.filter((name) => name !== '*')
    this.hasWildcard = onwardKeys(levels).includes('*')
    this.isOnlyDeep = !exact.includes('*')
  }

  child(name: Key): Level | undefined {
    return this.children.get(name) ?? this.children.get('*')
  }
}

/** A position that patterns match or pass through. There may be one for each cell, so all in it is made on first use. */
class CheckedPlace implements Position {
  /** Those that a pattern names are a chain, if they are few. That spares each row a Map. */
  private firstNamed: CheckedPlace | undefined = undefined
  private sibling: CheckedPlace | undefined = undefined
  private others: Map<Key, CheckedPlace> | undefined = undefined
  private memoizedOwn: Memo<Findings> | undefined = undefined
  private memoizedBelow: Memo<Findings> | undefined = undefined

  constructor(
    private readonly level: Level,
    private readonly parent?: CheckedPlace,
    private readonly key?: Key,
  ) {}

  keys(): Key[] {
    return this.parent ? [...this.parent.keys(), this.key] : []
  }

  child(key: Key): CheckedPlace | undefined {
    const { names } = this.level
    const name = patternKey(key)
    const isChained = names.length <= GROUP_SIZE && names.includes(name)
    let child = isChained ? this.firstNamed : this.others?.get(name)
    while (isChained && child && patternKey(child.key) !== name) child = child.sibling
    const level = child ? undefined : this.level.child(name)
    if (!level) return child
    child = new CheckedPlace(level, this, key)
    if (isChained) [child.sibling, this.firstNamed] = [this.firstNamed, child]
    else this.others = (this.others ?? new Map()).set(name, child)
    return child
  }

  /** What the checks of this very place say. */
  own(): Findings {
    const { scope, createChecker, named, wildcards } = this.level
    if (!named.length && !wildcards.length) return NONE
    if (!this.memoizedOwn) {
      const checkers = named.concat(wildcards).map((pattern) => createChecker(pattern, this))
      this.memoizedOwn = scope.internals.memoize(this.check.bind(this, checkers), sameFindings)
    }
    return this.memoizedOwn.get()
  }

  /** What the checks of this place and of all below it say. */
  all(): Findings {
    const [own, below] = [this.own(), this.below()]
    return own.length && below.length ? [...own, ...below] : own.length ? own : below
  }

  private check(checkers: Checker[]): Findings {
    const { scope, named } = this.level
    const keys = this.keys()
    let due = checkers
    if (keys.length && !exists(scope, keys)) {
      // A field that is named is checked even if it is missing. `*` stands for those that are there.
      due = isObject(scope.store.get(keys.slice(0, -1))) ? checkers.slice(0, named.length) : []
    }
    const findings = due.flatMap((checker) => checker.findings())
    return findings.length ? findings : NONE
  }

  private below(): Findings {
    const { names, hasWildcard, scope } = this.level
    const findingsOf = (name: Key): Findings => this.child(name)?.all() ?? NONE
    if (!hasWildcard && names.length <= GROUP_SIZE) return names.flatMap(findingsOf)
    this.memoizedBelow ??= this.memoizeBelow()
    const findings = this.memoizedBelow.get()
    const list = hasWildcard && names.length && scope.store.get(this.keys())
    if (!Array.isArray(list)) return findings
    return [...findings, ...names.filter((name) => !hasKey(list, name)).flatMap(findingsOf)]
  }

  private memoizeBelow(): Memo<Findings> {
    const { scope } = this.level
    const listed = scope.internals.memoize(
      () => this.childrenToday(),
      (a, b) => a === b || (!!a && !!b && sameItems(a, b)),
    )
    const has = (at: number): boolean => {
      const children = listed.get()
      if (children) return at < children.length
      if (exists(scope, [...this.keys(), at])) return true
      for (let gone = at; this.others?.delete(patternKey(gone)); gone++);
      return false
    }
    const findingsAt = (at: number): Findings =>
      (listed.get()?.[at] ?? this.child(at))?.all() ?? NONE
    return sumUp(scope, has, findingsAt)
  }

  /** Nothing for the rows of a list, which are asked for by position. */
  private childrenToday(): CheckedPlace[] | undefined {
    const { names, isOnlyDeep, scope } = this.level
    const container = scope.store.get(this.keys())
    // A held object may have a cycle, which `**` would follow for ever.
    const isHeld = isOnlyDeep && isObject(container) && !scope.internals.isView(container)
    const hasWildcard = this.level.hasWildcard && !isHeld
    if (hasWildcard && Array.isArray(container)) return undefined
    const keys = !isObject(container) ? [] : hasWildcard ? [...keysOf(container), ...names] : names
    const children = new Set(keys.map((key) => this.child(key) as CheckedPlace))
    for (const [name, child] of this.others ?? [])
      if (!children.has(child)) this.others?.delete(name)
    return [...children]
  }
}

/** A selector that asks about a place that is there depends on no other. */
function exists({ store }: FormScope, keys: readonly Key[]): boolean {
  if (store.get(keys) !== undefined) return true
  const parent = store.get(keys.slice(0, -1))
  return isObject(parent) && hasKey(parent, keys.at(-1))
}

/**
 * Memoises the findings of `size` positions from `start` on, up to the first that is missing. With no
 * size, it takes the first few one by one, and the rest in ever larger groups.
 */
function sumUp(
  scope: FormScope,
  has: (at: number) => boolean,
  findingsAt: (at: number) => Findings,
  start = 0,
  size = 0,
): Memo<Findings> {
  const groups: Memo<Findings>[] = []
  return scope.internals.memoize(() => {
    const found: Findings[] = []
    const isFull = size && has(start + size - 1)
    let step = size / GROUP_SIZE || 1
    for (let at = start; isFull ? at < start + size : has(at); at += step) {
      if (!size && at === step * GROUP_SIZE) step = at
      if (step > 1) groups[found.length] ??= sumUp(scope, has, findingsAt, at, step)
      found.push(groups[found.length]?.get() ?? findingsAt(at))
    }
    groups.length = Math.min(groups.length, found.length)
    return found.flat()
  }, sameFindings)
}

/** Runs checks at each place that their patterns match, when that place is first asked about. */
export class CheckTree {
  private readonly root: Memo<CheckedPlace>

  constructor(scope: FormScope, getPatterns: () => string[], createChecker: CheckerFactory) {
    const texts = scope.internals.memoize(getPatterns, sameItems)
    this.root = scope.internals.memoize(() => {
      const patterns = texts.get().map((text) => [parsePath(text), text] as const)
      return new CheckedPlace(
        compilePatternStates(
          patterns,
          (matches, levels) => new Level(scope, createChecker, matches, levels),
        ),
      )
    })
  }

  /** The findings for the place at `keys`, which is `path`. Unless `isDeep`, no check below it runs. */
  findings(keys: readonly Key[], path: string, isDeep: boolean): Findings {
    let place: CheckedPlace | undefined = this.root.get()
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

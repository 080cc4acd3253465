import { computed, untracked } from '@preact/signals-core'
import { MISSING } from '../../data/kinds.js'
import { publishSignals, readComputed, toSignalValue, tracing } from './deferred-signal.js'
import type { Dep } from './dep.js'

/** The number of the selector run under way, or 0. */
export let activeRun = 0
/** How many of the user's selectors are running one directly inside the other. */
export let nesting = 0
/** How many runs of any kind are on the call stack. */
export let runDepth = 0
let runs = 0
let isNested = false
/** What nested runs have overwritten in caches and must put back, as cache, run, cache, run... */
const overwritten: (DepCache | number)[] = []
/** The position that this run read last, which it does not depend on yet. */
export let lastRead: Dep | undefined

/** Calls `read` as a selector run: what it reads is tracked, and it may not write. */
export function runTracked<Result>(read: () => Result, self?: object, depth = 0): Result {
  const outerRun = activeRun
  const outerNesting = nesting
  const wasNested = isNested
  const outerLastRead = lastRead
  const start = overwritten.length
  lastRead = undefined
  isNested = outerRun !== 0
  activeRun = ++runs
  nesting = depth
  runDepth++
  try {
    return read.call(self)
  } finally {
    trackLastRead()
    lastRead = outerLastRead
    while (overwritten.length > start) {
      const run = overwritten.pop() as number
      ;(overwritten.pop() as DepCache).run = run
    }
    activeRun = outerRun
    nesting = outerNesting
    runDepth--
    isNested = wasNested
  }
}

/** Calls `read` so that the running selector depends on nothing that it reads. */
export function withoutTracking<Result>(read: () => Result): Result {
  const unseen = (): Result => {
    const result = read()
    lastRead = undefined
    return result
  }
  return activeRun ? untracked(() => runTracked(unseen)) : read()
}

/**
 * Notes a read of `dep`, a child of `parent`. A run that goes straight on from a position to its child
 * depends on the child alone, so `s.rows[3].qty` costs one dependency and not four.
 */
export function trackRead(parent: Dep | undefined, dep: Dep | undefined): void {
  if (lastRead !== parent) lastRead?.track()
  lastRead = dep
}

/** Depends on the last read. Called before reading another selector, to keep dependencies in order. */
export function trackLastRead(): void {
  lastRead?.track()
  lastRead = undefined
}

/**
 * Reads an answer whose signals change more often than it does. The selector that asked runs again
 * only if the answer changes. The store keeps no reference, so this is collected with the selector.
 */
export function derive<Answer>(
  read: () => Answer,
  isSame?: (a: Answer, b: Answer) => boolean,
): Answer {
  return activeRun ? new Derived(read, isSame).value : read()
}

/**
 * As `derive`, where that only spares the reader some runs. A coarse run, which may ask once for each
 * row, depends on the few signals behind the answers instead.
 */
export function refine<Answer>(
  read: () => Answer,
  isSame?: (a: Answer, b: Answer) => boolean,
): Answer {
  return activeRun === tracing.coarseRun ? read() : derive(read, isSame)
}

/** The latest answer of `read`, or an earlier one that `isSame` takes for it. A large form has several for each field. */
export class Derived<Answer> {
  private last: Answer | typeof MISSING = MISSING
  private readonly signal = computed(this.run.bind(this))

  constructor(
    private readonly read: () => Answer,
    private readonly isSame?: (a: Answer, b: Answer) => boolean,
  ) {}

  /** Only for a run. */
  get value(): Answer {
    try {
      return readComputed(this.signal) as Answer
    } finally {
      tracing.onRead?.(this, this.last)
    }
  }

  get(): Answer {
    if (activeRun) trackLastRead()
    else publishSignals()
    return this.value
  }

  private run(): unknown {
    const answer = runTracked(this.read)
    if (this.last === MISSING || !this.isSame?.(this.last, answer)) this.last = answer
    return toSignalValue(this.last)
  }
}

/** The dep at which the selector run `run` found an object. It is valid for that run alone. */
export interface DepCache {
  dep: Dep | undefined
  run: number
}

/** Notes where this run found an object, so that reading its children needs no search. */
export function cacheDep(cache: DepCache, dep: Dep | undefined): void {
  if (isNested) overwritten.push(cache, cache.run)
  cache.run = activeRun
  cache.dep = dep
}

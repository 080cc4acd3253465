import { computed, type ReadonlySignal } from '@preact/signals-core'
import { SmudgeError } from '../../data/error.js'
import { anyWrite, readComputed, toSignalValue, tracing } from './deferred-signal.js'
import { nesting, runDepth, runTracked } from './selector-run.js'

// Selectors that read each other form chains, which may be longer than the call stack allows. So a run
// that would nest too deeply is postponed, and the runs around it are given up. The outermost run then
// works them off from the deepest, each finding its source ready.
//
// A run that is given up must leave no result and no dependency behind. Its selector gets a new
// computed signal, and the old one's value changes, which sends its readers to the new one.

const MAX_NESTING = 100
/** The signal library checks a chain by recursion, so it is never given a longer one. */
const MAX_CHAIN = 2000
/** A query or a check between two selectors cannot be given up, so such a chain is bound by the stack. */
const MAX_RUN_DEPTH = 500

type Postponed = [result: CachedResult, depth: number]

/** While runs are being given up: those so far, the deepest first. */
let postponed: Postponed[] | undefined
/** The longest chain that the run under way has read. */
let longestChain = 0

/** Stands for an error among a selector's results. */
export class Failure {
  constructor(readonly error: unknown) {}

  get code(): unknown {
    return this.error instanceof SmudgeError && this.error.code
  }
}

function tooDeep(): SmudgeError {
  const message =
    'Cannot run so long a chain of selectors. Read those at its start first, or shorten it.'
  return new SmudgeError('too-deep', message)
}

/** What was read so far is not all that the result would depend on. */
function refuseChain(): never {
  anyWrite.track()
  throw tooDeep()
}

/** The result of a function of the user's, kept until something that it read changes. */
export abstract class CachedResult {
  private signal = this.createSignal()
  private chainLength = 0
  private latest: unknown = undefined
  /** At the end of too long a chain, a result depends on no source, and lasts until the next write. */
  private validAt: unknown = undefined

  protected abstract compute(): unknown

  /** The result, or a `Failure`. */
  outcome(): unknown {
    const isOutermost = nesting === 1
    if (isOutermost) postponed = undefined
    let outcome: unknown
    try {
      outcome = readComputed(this.signal)
      if (isOutermost && postponed) {
        CachedResult.resume()
        outcome = readComputed(this.signal)
      }
    } catch (error) {
      outcome = new Failure(error)
    }
    longestChain = Math.max(longestChain, this.chainLength)
    tracing.onRead?.(this, outcome)
    return outcome
  }

  private static resume(): void {
    const waiting: Postponed[] = []
    for (let start = 0; postponed || waiting.length; ) {
      for (const [result, depth] of postponed?.reverse() ?? [])
        waiting.push([result, start + depth])
      postponed = undefined
      const [result, depth] = waiting.pop() as Postponed
      start = depth - 1
      if (depth >= MAX_CHAIN) refuseChain()
      result.signal.peek()
    }
  }

  private createSignal(): ReadonlySignal<unknown> {
    return computed(this.signalValue.bind(this))
  }

  private signalValue(): unknown {
    return toSignalValue(this.run())
  }

  protected run(): unknown {
    if (this.validAt === anyWrite.next) {
      anyWrite.track()
      return this.latest
    }
    const outerPostponed = postponed
    const isStarted = !nesting || (nesting < MAX_NESTING && !postponed)
    const outcome = isStarted && this.attempt()
    if (!nesting) postponed = outerPostponed
    else if (postponed || !isStarted) {
      postponed ??= []
      postponed.push([this, nesting])
      this.signal = this.createSignal()
      return new Failure(tooDeep())
    }
    return this.keep(outcome)
  }

  private attempt(): unknown {
    const outerChain = longestChain
    longestChain = 0
    try {
      if (runDepth > MAX_RUN_DEPTH) {
        // The queries on the way keep the error, so the next read must count as a write.
        anyWrite.increment()
        refuseChain()
      }
      return runTracked(this.compute, this, nesting + 1)
    } catch (error) {
      return new Failure(error)
    } finally {
      this.chainLength = longestChain + 1
      longestChain = outerChain
    }
  }

  private keep(outcome: unknown): unknown {
    const code = outcome instanceof Failure && outcome.code
    // These two are tried again after any write, and their readers need not hear of that.
    const isRepeated =
      (code === 'cycle' || code === 'too-deep') &&
      this.latest instanceof Failure &&
      this.latest.code === code
    if (!isRepeated) this.latest = outcome
    if (code === 'too-deep') this.signal = this.createSignal()
    else if (this.chainLength > MAX_CHAIN) {
      anyWrite.track()
      this.validAt = anyWrite.next
      this.signal = this.createSignal()
    }
    return this.latest
  }
}

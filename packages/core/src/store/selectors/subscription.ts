import type { ReadonlySignal } from '@preact/signals-core'
import type { Config } from '../../data/config.js'
import { MISSING } from '../../data/kinds.js'
import { notify, type Subscriber } from '../signals/notifications.js'
import { readComputed } from '../signals/signal-value.js'

/** Stands for an error among the results that a subscriber is sent. */
class Failure {
  constructor(readonly error: unknown) {}
}

/** One subscriber of a selector. */
export class Subscription<R> implements Subscriber<R | Failure> {
  isActive = true
  /** The last result that was delivered, or that the subscriber started from. */
  private last: R | typeof MISSING = MISSING
  private hasStarted = false

  constructor(
    readonly config: Config,
    private readonly result: ReadonlySignal<unknown>,
    private readonly listener: (value: R, previous: R) => void,
    private readonly onError: ((error: unknown) => void) | undefined,
  ) {}

  /** Runs as an effect. It only queues, so that listeners run outside the signal graph. */
  run(): void {
    let outcome: R | Failure
    try {
      outcome = readComputed(this.result) as R
    } catch (error) {
      outcome = new Failure(error)
    }
    if (this.hasStarted) notify(this, outcome)
    else if (!(outcome instanceof Failure)) this.last = outcome
    this.hasStarted = true
  }

  receive(outcome: R | Failure): void {
    const { last, listener } = this
    if (outcome instanceof Failure) this.config.report(outcome.error, this.onError)
    else if (!Object.is(outcome, last)) {
      this.last = outcome
      listener(outcome, (last === MISSING ? undefined : last) as R)
    }
  }
}

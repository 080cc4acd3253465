import { untracked } from '@preact/signals-core'
import type { Config } from '../../data/config.js'
import { SmudgeError } from '../../data/error.js'

const MAX_ROUNDS = 100
/** Two listeners that answer each write double the work each round, and would never reach 100. */
const MAX_ANSWERS = 100_000

/** A listener, or the subscriber of a selector. */
export interface Subscriber<Message> {
  readonly config: Config
  isActive: boolean
  receive(message: Message): void
}

/** Stands for a step that somebody listened to. */
export interface StepId {
  readonly tree: object
  /** The step that was being announced when this one was made. */
  readonly causedBy: StepId | undefined
}

/** The step that is being announced. Whatever is written meanwhile is an answer to it. */
let announced: StepId | undefined

/** Starts to announce a step, until `resumeNotifications`. */
export function announce(tree: object): StepId {
  announced = { tree, causedBy: announced }
  return announced
}

// One queue serves all stores, so that every listener hears of all steps in one order.
let queue: unknown[] = []
/** How many steps are under way, in all stores. Nothing is delivered until they are over. */
let steps = 0
/** 0 outside delivery; what is written in answer to one round is delivered in the next. */
let round = 0
/** How many listeners have written since the second round. */
let answers = 0
let hasAnswered = false
let overflow: SmudgeError | undefined

/** Queues a message. It is delivered once no step is under way. */
export function notify<Message>(subscriber: Subscriber<Message>, message: Message): void {
  queue.push(subscriber, message, announced)
  // Inside the application's own `batch`, a selector may run only after its step has ended.
  if (!steps && !round) untracked(deliver)
}

/** Called as a step begins. It refuses a step that would keep listeners answering for ever. */
export function pauseNotifications(): StepId | undefined {
  if (round && !hasAnswered) {
    if (round > MAX_ROUNDS || answers >= MAX_ANSWERS) {
      overflow ??= new SmudgeError(
        'too-many-rounds',
        'Cannot write: listeners have written in answer to one another for 100 rounds, or 100,000 times. Have them check whether a write is needed.',
      )
      throw overflow
    }
    hasAnswered = true
    if (round > 1) answers++
  }
  steps++
  return announced
}

/** Called as a step ends, however it ends, with what `pauseNotifications` returned. */
export function resumeNotifications(outer: StepId | undefined): void {
  announced = outer
  // What listeners read must not subscribe the application's effect that made the write.
  if (!--steps && !round && queue.length) untracked(deliver)
}

function deliver(): void {
  let reported: unknown
  while (queue.length) {
    const due = queue
    queue = []
    round++
    for (let at = 0; at < due.length; at += 3) {
      const subscriber = due[at] as Subscriber<unknown>
      hasAnswered = false
      announced = due[at + 2] as StepId | undefined
      try {
        if (subscriber.isActive) subscriber.receive(due[at + 1])
      } catch (error) {
        if (!overflow || error !== reported) subscriber.config.report(error)
        if (error === overflow) reported = error
      }
    }
  }
  round = answers = 0
  overflow = announced = undefined
}

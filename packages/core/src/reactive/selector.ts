import { computed, effect, type ReadonlySignal } from '@preact/signals-core'
import type { Selector, Store } from '../api/store.js'
import { Intake } from '../held/intake.js'
import { flushCells } from '../tree/cell.js'
import { notify, type Subscriber } from '../tree/delivery.js'
import { flushAllPending } from '../tree/loose-ends.js'
import { nodeOf, type TreeNode } from '../tree/node.js'
import { activeRun, flushLastRead, runTracked, trackContent } from '../tree/tracking.js'
import type { Tree } from '../tree/tree.js'
import { childOf, keysOf } from '../values/children.js'
import { equalInOrder } from '../values/equal.js'
import { isBranch, isObject, kindOf, MISSING } from '../values/kinds.js'
import { type PathInput, toKeys } from '../values/path.js'
import { checkFunction } from '../values/refuse.js'
import { rawBehind, toSnapshot } from '../values/snapshot.js'
import { valueAt } from '../views/paths.js'
import { stateOf } from '../views/view.js'
import type { Audience } from './audience.js'

/** Turns what a selector returned into raw data, which shares what it can with the last result. */
class ResultCopier extends Intake {
  override copyObject(value: object, previous: unknown, depth: number): unknown {
    const origin = rawBehind(value)
    if (origin) return equalInOrder(origin, previous) ? previous : origin
    const raw = super.copyObject(value, previous, depth)
    if (raw === previous) return raw
    if (kindOf(raw) === 'held') return equalInOrder(raw, previous) ? previous : raw
    return Object.isFrozen(value) && isCopyOf(raw, value) ? value : raw
  }

  protected takeView(view: object, previous: unknown): unknown {
    const node = nodeOf(view) as TreeNode
    trackContent(node)
    node.snapshot()
    return equalInOrder(node.working, previous) ? previous : node.working
  }
}

/** Whether a frozen value was a snapshot already, which then keeps its identity. */
function isCopyOf(raw: unknown, value: object): boolean {
  const kind = kindOf(value)
  if (!isBranch(kind) || kind === 'map' || kind !== kindOf(raw)) return false
  return keysOf(raw).every((key) => Object.is(childOf(raw, key), childOf(value, key)))
}

/** Stands for an error among the results that a subscriber is sent. */
class Failure {
  constructor(readonly error: unknown) {}
}

class Subscription<R> implements Subscriber<R | Failure> {
  isActive = true
  /** The last result that was delivered, or that the subscriber started from. */
  private last: R | typeof MISSING = MISSING
  private hasStarted = false

  constructor(
    readonly tree: Tree,
    private readonly result: ReadonlySignal<R>,
    private readonly listener: (value: R, previous: R) => void,
    private readonly onError: ((error: unknown) => void) | undefined,
  ) {}

  /** Runs as an effect. It only queues, so that listeners run outside the signal graph. */
  run(): void {
    let outcome: R | Failure
    try {
      outcome = this.result.value
    } catch (error) {
      outcome = new Failure(error)
    }
    if (this.hasStarted) notify(this, outcome)
    else if (!(outcome instanceof Failure)) this.last = outcome
    this.hasStarted = true
  }

  receive(outcome: R | Failure): void {
    const { last, listener } = this
    if (outcome instanceof Failure) this.tree.report(outcome.error, this.onError)
    else if (!Object.is(outcome, last)) {
      this.last = outcome
      listener(outcome, (last === MISSING ? undefined : last) as R)
    }
  }
}

/** A selector. Its methods are bound on first use, as a store may have one for each row. */
export class SelectorImpl<R> implements Selector<R> {
  private readonly result: ReadonlySignal<R>
  private raw: unknown = MISSING
  private bound: Partial<Pick<Selector<R>, 'get' | 'peek' | 'subscribe'>> | undefined

  constructor(
    private readonly audience: Audience,
    private readonly select: (state: never) => unknown,
    private readonly equals?: (previous: R, next: R) => boolean,
    /** Told whenever a subscriber comes (1) or goes (-1). */
    private readonly onSubscribers?: (change: number) => void,
  ) {
    this.result = computed(() => runTracked(this.compute, this))
  }

  get store(): Store<unknown> {
    return this.audience.store
  }

  get get(): () => R {
    return this.method('get', this.current)
  }

  get peek(): () => R {
    return this.method('peek', this.currentUnscanned)
  }

  get subscribe(): Selector<R>['subscribe'] {
    return this.method('subscribe', this.listen)
  }

  private method<Name extends 'get' | 'peek' | 'subscribe'>(
    name: Name,
    method: Selector<R>[Name],
  ): Selector<R>[Name] {
    this.bound ??= {}
    this.bound[name] ??= method.bind(this) as Selector<R>[Name]
    return this.bound[name] as Selector<R>[Name]
  }

  private compute(): R {
    const { select, equals, raw: last } = this
    const { tree } = this.audience
    const value = select(stateOf(tree) as never)
    const raw = isObject(value)
      ? new ResultCopier([], tree.types).copyObject(value, last, 0)
      : value
    const isKept = equals && last !== MISSING && equals(toSnapshot(last) as R, toSnapshot(raw) as R)
    if (!isKept) this.raw = raw
    return toSnapshot(this.raw) as R
  }

  private current(): R {
    flushAllPending()
    return this.currentUnscanned()
  }

  private currentUnscanned(): R {
    if (activeRun) flushLastRead()
    else flushCells()
    return this.result.value
  }

  private listen(
    listener: (value: R, previous: R) => void,
    onError?: (error: unknown) => void,
  ): () => void {
    checkFunction(listener, 'the listener')
    if (!activeRun) flushCells()
    const subscription = new Subscription(this.audience.tree, this.result, listener, onError)
    const stop = effect(subscription.run.bind(subscription))
    this.count(1)
    return () => {
      if (!subscription.isActive) return
      subscription.isActive = false
      stop()
      this.count(-1)
    }
  }

  private count(change: number): void {
    this.audience.count(change)
    this.onSubscribers?.(change)
  }
}

export function select(
  audience: Audience,
  what: PathInput | ((state: never) => unknown),
  equals: ((previous: unknown, next: unknown) => boolean) | undefined,
): Selector<unknown> {
  if (equals !== undefined) checkFunction(equals, 'the option equals')
  if (typeof what === 'function') return new SelectorImpl(audience, what, equals)
  const keys = [...toKeys(what)]
  return new SelectorImpl(audience, () => valueAt(audience.tree, keys), equals)
}

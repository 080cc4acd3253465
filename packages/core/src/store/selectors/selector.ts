import { effect } from '@preact/signals-core'
import type { Selector, Store } from '../../api/store.js'
import type { Config } from '../../data/config.js'
import { MISSING } from '../../data/kinds.js'
import { type PathInput, toKeys } from '../../data/path.js'
import { checkFunction } from '../../data/refuse.js'
import { toSnapshot } from '../../data/snapshot.js'
import type { Address } from '../addresses/address.js'
import { CachedResult, Failure } from '../signals/cached-result.js'
import { publishSignals } from '../signals/deferred-signal.js'
import { type Dep, parentTriggers } from '../signals/dep.js'
import { notify, type Subscriber } from '../signals/notifications.js'
import { activeRun, lastRead, trackLastRead } from '../signals/selector-run.js'
import type { Feed, Tree } from '../tree/tree.js'
import { flushAllPending } from '../write/scan.js'
import { valueAt } from './read-path.js'
import { copyResult } from './result-copier.js'
import type { ScanTimer } from './subscribe.js'

/** The store that a selector or a listener belongs to. */
export interface StoreScope {
  readonly store: Store<unknown>
  readonly tree: Tree
  readonly address: Address
  readonly scanTimer: ScanTimer
  feed?: Feed
}

type Select<Args extends unknown[] = []> = (state: never, ...args: Args) => unknown

/** A selector. Its methods are bound on first use, as a store may have one for each row. */
export class SelectorImpl<R> extends CachedResult implements Selector<R> {
  private readonly select: Select
  private raw: unknown = MISSING
  private bound: Partial<Pick<Selector<R>, 'get' | 'peek' | 'subscribe'>> | undefined = undefined

  constructor(
    private readonly scope: StoreScope,
    select: Select,
    private readonly equals?: (previous: R, next: R) => boolean,
    /** Told whenever a subscriber comes (1) or goes (-1). */
    private readonly onSubscribers?: (change: number) => void,
  ) {
    super()
    this.select = scope.tree.warnings?.watchSelector(select) ?? select
  }

  get store(): Store<unknown> {
    return this.scope.store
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

  protected compute(): R {
    const { select, equals, raw: last } = this
    const { tree, store } = this.scope
    const raw = copyResult(tree, select(store.state as never), last)
    const isKept = equals && last !== MISSING && equals(toSnapshot(last) as R, toSnapshot(raw) as R)
    if (!isKept) this.raw = raw
    return toSnapshot(this.raw) as R
  }

  private current(): R {
    flushAllPending()
    return this.currentUnscanned()
  }

  private currentUnscanned(): R {
    if (activeRun) trackLastRead()
    else publishSignals()
    const outcome = this.outcome()
    if (outcome instanceof Failure) throw outcome.error
    return outcome as R
  }

  private listen(
    listener: (value: R, previous: R) => void,
    onError?: (error: unknown) => void,
  ): () => void {
    checkFunction(listener, 'the listener')
    if (!activeRun) publishSignals()
    const subscription = new Subscription(this.scope.tree.config, this, listener, onError)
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
    this.scope.scanTimer.countSubscribers(change)
    this.onSubscribers?.(change)
  }
}

/** The selector of a fixed path. While a primitive is there, its dep has the value, and nothing needs to run. */
class PathSelector extends SelectorImpl<unknown> {
  private dep: Dep | undefined = undefined
  private foundAt = 0

  protected override run(): unknown {
    const { dep } = this
    if (!dep || this.foundAt !== parentTriggers || !isPrimitive(dep.next)) return super.run()
    dep.trackUntraced()
    return dep.next
  }

  protected override compute(): unknown {
    const value = super.compute()
    // A path that ends too soon gives `undefined`, and the last read is then of a place above it.
    this.dep = isPrimitive(value) && lastRead?.next === value ? lastRead : undefined
    this.foundAt = parentTriggers
    return value
  }
}

function isPrimitive(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
}

/** Reselect's cache would take a view for unchanged, so its selectors are given the snapshot. */
export function forViews<Args extends unknown[]>(
  { store }: StoreScope,
  select: Select<Args>,
): Select<Args> {
  return 'resultFunc' in select
    ? (_, ...args) => select(store.snapshot() as never, ...args)
    : select
}

/** `store.select`. */
export function select(
  scope: StoreScope,
  what: PathInput | ((state: never) => unknown),
  equals: ((previous: unknown, next: unknown) => boolean) | undefined,
): Selector<unknown> {
  if (equals !== undefined) checkFunction(equals, 'the option equals')
  if (typeof what === 'function') return new SelectorImpl(scope, forViews(scope, what), equals)
  const keys = [...toKeys(what)]
  const Kind = equals || scope.address.parent ? SelectorImpl : PathSelector
  return new Kind(scope, () => valueAt(scope.tree, scope.address.pathTo(keys)), equals)
}

/** One subscriber of a selector. */
class Subscription<R> implements Subscriber<R | Failure> {
  isActive = true
  /** The last result that was delivered, or that the subscriber started from. */
  private last: R | typeof MISSING = MISSING
  private hasStarted = false
  /** After an error, the subscriber hears the next result even if it is the last one again. */
  private failure: Failure | undefined = undefined

  constructor(
    readonly config: Config,
    private readonly result: CachedResult,
    private readonly listener: (value: R, previous: R) => void,
    private readonly onError: ((error: unknown) => void) | undefined,
  ) {}

  /** Runs as an effect. It only queues, so that listeners run outside the signal graph. */
  run(): void {
    const outcome = this.result.outcome() as R | Failure
    if (this.hasStarted) notify(this, outcome)
    else if (!(outcome instanceof Failure)) this.last = outcome
    this.hasStarted = true
  }

  receive(outcome: R | Failure): void {
    const { last, listener, failure } = this
    if (failure && outcome === failure) return
    this.failure = outcome instanceof Failure ? outcome : undefined
    if (outcome instanceof Failure) this.config.report(outcome.error, this.onError)
    else if (failure || !Object.is(outcome, last)) {
      this.last = outcome
      listener(outcome, (last === MISSING ? undefined : last) as R)
    }
  }
}

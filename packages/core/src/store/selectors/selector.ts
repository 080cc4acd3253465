import { computed, effect, type ReadonlySignal } from '@preact/signals-core'
import type { Selector, Store } from '../../api/store.js'
import type { Config } from '../../data/config.js'
import { MISSING } from '../../data/kinds.js'
import { type PathInput, toKeys } from '../../data/path.js'
import { checkArgument, checkFunction } from '../../data/refuse.js'
import { toSnapshot } from '../../data/snapshot.js'
import type { Address } from '../addresses/address.js'
import { publishSignals, readComputed, toSignalValue } from '../signals/deferred-signal.js'
import { type Dep, parentTriggers } from '../signals/dep.js'
import { notify, type Subscriber } from '../signals/notifications.js'
import { activeRun, lastRead, runTracked, trackLastRead } from '../signals/selector-run.js'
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

/** A selector. Its methods are bound on first use, as a store may have one for each row. */
class SelectorImpl<R> implements Selector<R> {
  private readonly result: ReadonlySignal<unknown>
  private raw: unknown = MISSING
  private bound: Partial<Pick<Selector<R>, 'get' | 'peek' | 'subscribe'>> | undefined = undefined

  constructor(
    private readonly scope: StoreScope,
    private readonly select: (state: never) => unknown,
    private readonly equals?: (previous: R, next: R) => boolean,
    /** Told whenever a subscriber comes (1) or goes (-1). */
    private readonly onSubscribers?: (change: number) => void,
  ) {
    this.result = computed(() => toSignalValue(this.run()))
  }

  protected run(): unknown {
    return runTracked(this.compute, this)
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
    const value = select(store.state as never)
    const raw = copyResult(tree, value, last)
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
    return readComputed(this.result) as R
  }

  private listen(
    listener: (value: R, previous: R) => void,
    onError?: (error: unknown) => void,
  ): () => void {
    checkFunction(listener, 'the listener')
    if (!activeRun) publishSignals()
    const subscription = new Subscription(this.scope.tree.config, this.result, listener, onError)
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
    dep.track()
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

/** `store.select`. */
export function select(
  scope: StoreScope,
  what: PathInput | ((state: never) => unknown),
  equals: ((previous: unknown, next: unknown) => boolean) | undefined,
): Selector<unknown> {
  if (equals !== undefined) checkFunction(equals, 'the option equals')
  if (typeof what === 'function') return new SelectorImpl(scope, what, equals)
  const keys = [...toKeys(what)]
  const Kind = equals || scope.address.parent ? SelectorImpl : PathSelector
  return new Kind(scope, () => valueAt(scope.tree, scope.address.pathTo(keys)), equals)
}

/** Stands for an error among the results that a subscriber is sent. */
class Failure {
  constructor(readonly error: unknown) {}
}

/** One subscriber of a selector. */
class Subscription<R> implements Subscriber<R | Failure> {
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

/** One level of a trie of arguments. */
interface Level<R> {
  selector?: Selector<R> | undefined
  next?: Map<unknown, Level<R>>
}

/** `store.selectBy`. Of the selectors without subscribers, it keeps the `max` that were used last. */
export function selectBy<Args extends unknown[], R>(
  scope: StoreScope,
  select: (state: never, ...args: Args) => R,
  max = 1000,
): (...args: Args) => Selector<R> {
  checkFunction(select, 'the argument of selectBy')
  checkArgument(max >= 0, 'the option max', 'a number from 0')
  const top: Level<R> = {}
  /** Least recently used first. */
  const idle = new Map<Selector<R>, unknown[]>()

  const levelOf = (keys: unknown[]): Level<R> =>
    keys.reduce((level: Level<R>, key) => {
      level.next ??= new Map()
      if (!level.next.has(key)) level.next.set(key, {})
      return level.next.get(key) as Level<R>
    }, top)

  /** Returns whether the level is left empty. */
  const forget = (level: Level<R>, keys: unknown[], depth: number): boolean => {
    const next = level.next?.get(keys[depth])
    if (depth === keys.length) level.selector = undefined
    else if (next && forget(next, keys, depth + 1)) level.next?.delete(keys[depth])
    return !level.selector && !level.next?.size
  }

  const markIdle = (selector: Selector<R>, keys: unknown[]): void => {
    idle.set(selector, keys)
    for (const [oldest, oldestKeys] of idle) {
      if (idle.size <= max) break
      idle.delete(oldest)
      forget(top, oldestKeys, 0)
    }
  }

  const create = (args: Args, keys: unknown[]): Selector<R> => {
    let subscribers = 0
    const onSubscribers = (change: number): void => {
      subscribers += change
      // A selector that was evicted while its user kept it is cached again, unless another has its place.
      const level = levelOf(keys)
      level.selector ??= selector
      if (level.selector !== selector) return
      if (subscribers) idle.delete(selector)
      else markIdle(selector, keys)
    }
    const read = (state: never): R => select(state, ...args)
    const selector: Selector<R> = new SelectorImpl<R>(scope, read, undefined, onSubscribers)
    return selector
  }

  return (...args) => {
    // A Map takes -0 for 0, which `Object.is` does not.
    const keys = args.map(toSignalValue)
    const level = levelOf(keys)
    const known = level.selector
    const selector = known ?? create(args, keys)
    level.selector = selector
    if (!known || idle.delete(selector)) markIdle(selector, keys)
    return selector
  }
}

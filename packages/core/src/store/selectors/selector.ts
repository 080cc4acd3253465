import { computed, effect, type ReadonlySignal } from '@preact/signals-core'
import type { Selector, Store } from '../../api/store.js'
import { MISSING } from '../../data/kinds.js'
import { type PathInput, toKeys } from '../../data/path.js'
import { checkFunction } from '../../data/refuse.js'
import { toSnapshot } from '../../data/snapshot.js'
import type { Address } from '../addresses/address.js'
import { publishSignals } from '../signals/deferred-signal.js'
import { activeRun, runTracked, trackLastRead } from '../signals/selector-run.js'
import { readComputed, toSignalValue } from '../signals/signal-value.js'
import type { Feed, Tree } from '../tree/tree.js'
import { flushAllPending } from '../write/pending-writes.js'
import { valueAt } from './read-path.js'
import { copyResult } from './result-copier.js'
import type { ScanTimer } from './scan-timer.js'
import { Subscription } from './subscription.js'

/** The store that a selector or a listener belongs to. */
export interface StoreScope {
  readonly store: Store<unknown>
  readonly tree: Tree
  readonly address: Address
  readonly scanTimer: ScanTimer
  feed?: Feed
}

/** A selector. Its methods are bound on first use, as a store may have one for each row. */
export class SelectorImpl<R> implements Selector<R> {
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
    this.result = computed(() => toSignalValue(runTracked(this.compute, this)))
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

  private compute(): R {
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

/** `store.select`. */
export function select(
  scope: StoreScope,
  what: PathInput | ((state: never) => unknown),
  equals: ((previous: unknown, next: unknown) => boolean) | undefined,
): Selector<unknown> {
  if (equals !== undefined) checkFunction(equals, 'the option equals')
  if (typeof what === 'function') return new SelectorImpl(scope, what, equals)
  const keys = [...toKeys(what)]
  return new SelectorImpl(scope, () => valueAt(scope.tree, scope.address.pathTo(keys)), equals)
}

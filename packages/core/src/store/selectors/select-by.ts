import type { Selector } from '../../api/store.js'
import { checkArgument, checkFunction } from '../../data/refuse.js'
import { toSignalValue } from '../signals/deferred-signal.js'
import { activeRun } from '../signals/selector-run.js'
import { forViews, SelectorImpl, type StoreScope } from './selector.js'

/** One level of a trie of arguments. */
interface Level<R> {
  readonly parent: Level<R> | undefined
  readonly key: unknown
  next?: Map<unknown, Level<R>>
  selector?: Selector<R> | undefined
  /** Once another selector has asked for this one, it outlasts its eviction for as long as it has readers. */
  ref?: WeakRef<Selector<R>> | undefined
}

/** `store.selectBy`. Of the selectors that nothing depends on, it keeps the `max` that were used last. */
export function selectBy<Args extends unknown[], R>(
  scope: StoreScope,
  select: (state: never, ...args: Args) => R,
  max = 1000,
): (...args: Args) => Selector<R> {
  checkFunction(select, 'the argument of selectBy')
  checkArgument(max >= 0, 'the option max', 'a number from 0')
  const run = forViews(scope, select)
  const top: Level<R> = { parent: undefined, key: undefined }
  /** Least recently used first. */
  const idle = new Set<Level<R>>()

  const levelOf = (args: Args): Level<R> =>
    args.reduce((parent: Level<R>, arg) => {
      // A Map takes -0 for 0, which `Object.is` does not.
      const key = toSignalValue(arg)
      parent.next ??= new Map()
      if (!parent.next.has(key)) parent.next.set(key, { parent, key })
      return parent.next.get(key) as Level<R>
    }, top)

  const markIdle = (level: Level<R>): void => {
    idle.add(level)
    for (const oldest of idle) {
      if (idle.size <= max) break
      idle.delete(oldest)
      oldest.selector = undefined
      prune(oldest)
    }
  }

  const create = (args: Args): Selector<R> => {
    let subscribers = 0
    const onSubscribers = (change: number): void => {
      subscribers += change
      // A selector that was evicted while its user kept it is cached again, unless another has its place.
      const level = levelOf(args)
      if ((level.selector ?? level.ref?.deref() ?? selector) !== selector) return
      level.selector = selector
      if (subscribers) idle.delete(level)
      else markIdle(level)
    }
    const selector = new SelectorImpl<R>(
      scope,
      (state) => run(state, ...args),
      undefined,
      onSubscribers,
    )
    return selector
  }

  return (...args) => {
    const level = levelOf(args)
    const kept = level.selector
    const selector = kept ?? level.ref?.deref() ?? create(args)
    level.selector = selector
    if (activeRun && level.ref?.deref() !== selector) {
      level.ref = new WeakRef(selector)
      scope.address.registry.whenCollected(selector, prune.bind(undefined, level))
    }
    if (!kept || idle.delete(level)) markIdle(level)
    return selector
  }
}

/** Takes a level out of the trie if it is empty, and then the levels above it. */
function prune<R>(level: Level<R>): void {
  const { parent, key, selector, ref, next } = level
  if (selector || ref?.deref() || next?.size || !parent || parent.next?.get(key) !== level) return
  parent.next.delete(key)
  prune(parent)
}

import type { Selector } from '../../api/store.js'
import { checkArgument, checkFunction } from '../../data/refuse.js'
import { toSignalValue } from '../signals/signal-value.js'
import { SelectorImpl, type StoreScope } from './selector.js'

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

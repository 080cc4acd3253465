import type { Selector, Store } from '@smudge/core'
import { untrack } from 'svelte'
import { createSubscriber } from 'svelte/reactivity'
import { toStore } from 'svelte/store'
import type { Select } from '../../shared/selectors.js'

/**
 * A getter of the selector for a function that may also read Svelte's state, which a store cannot follow.
 * It gives a new selector once any of that has changed.
 */
export function selectWithState(store: Store<unknown>, fn: Select): () => Selector<unknown> {
  let selector: Selector<unknown> | undefined
  let stopWatching: (() => void) | undefined
  /** Is set while an effect reads the getter. */
  let onStale: (() => void) | undefined
  const track = createSubscriber((update) => {
    onStale = () => {
      selector = undefined
      untrack(update)
    }
    return () => {
      stopWatching?.()
      selector = onStale = undefined
    }
  })
  const runWatched = (state: unknown): unknown => {
    stopWatching?.()
    let outcome = (): unknown => undefined
    stopWatching = watchOnce(() => {
      try {
        const result = fn(state)
        outcome = () => result
      } catch (error) {
        outcome = () => {
          throw error
        }
      }
    }, onStale)
    return outcome()
  }
  return () => {
    track()
    // With no effect to follow it, no result can be trusted to last.
    if (!onStale) return store.select(fn)
    selector ??= store.select(runWatched)
    return selector
  }
}

/** Runs `work` now, and `onChange` when any state that it read has changed. */
function watchOnce(work: () => void, onChange: (() => void) | undefined): () => void {
  // `toStore` makes the one effect that needs no compiler, but also calls its getter outside that.
  let [isInEffect, hasRun] = [false, false]
  const noteEffect = createSubscriber(() => {
    isInEffect = true
  })
  const getter = (): void => {
    noteEffect()
    if (hasRun) onChange?.()
    else if (isInEffect) work()
    hasRun = isInEffect
  }
  return untrack(() => toStore(getter).subscribe(() => {}))
}

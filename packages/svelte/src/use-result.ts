import type { Selector } from '@smudge/core'
import { untrack } from 'svelte'
import { createSubscriber } from 'svelte/reactivity'

/** A value, or a function that gives it from props or state. */
export type MaybeGetter<Value> = Value | (() => Value)

/** Markup and effects that read `current` run again when it changes. */
export interface Current<Value> {
  readonly current: Value
}

export function argumentOf<Value>(given: MaybeGetter<Value>): Value {
  return typeof given === 'function' ? (given as () => Value)() : given
}

/**
 * The result of the selector that `select` gives now. It is subscribed to only while an effect reads it, so
 * never on a server. `onStart` is called then, and returns its undoing. A selector's successor starts first.
 */
export function useResult<One extends Selector<unknown>>(
  select: () => One,
  onStart?: (selector: One) => () => void,
): Current<ReturnType<One['peek']>> {
  let last: { selector: One; track(): void } | undefined
  return {
    get current() {
      const selector = select()
      if (last?.selector !== selector) {
        const track = createSubscriber((update) => {
          // A store may be written while Svelte renders, as when an input that it removes is blurred.
          const wake = (): void => untrack(update)
          const stops = [onStart?.(selector), selector.subscribe(wake, wake)]
          return () => {
            for (const stop of stops.reverse()) stop?.()
          }
        })
        last = { selector, track }
      }
      last.track()
      return selector.peek() as ReturnType<One['peek']>
    },
  }
}

import type { Selector } from '../../index.js'

/**
 * A selector of what `map` makes of each result of `source`. A store's own selector would copy that,
 * and lose its getters.
 */
export function mapSelector<From, To>(
  source: Selector<From>,
  map: (from: From) => To,
): Selector<To> {
  let last: { from: From; to: To } | undefined
  const mapOnce = (from: From): To => {
    if (!last || last.from !== from) last = { from, to: map(from) }
    return last.to
  }
  const peek = (): To => mapOnce(source.peek())
  return {
    store: source.store,
    get: () => mapOnce(source.get()),
    peek,
    subscribe(listener, onError) {
      let heard: To | undefined
      const stop = source.subscribe(
        // One entry may queue several results, of which only the last is whole.
        () => {
          const previous = heard
          heard = peek()
          if (heard !== previous) listener(heard, previous as To)
        },
        onError &&
          ((error) => {
            heard = undefined
            onError(error)
          }),
      )
      try {
        heard = peek()
      } catch {
        // As with any selector, an error at the start is the reader's to meet.
      }
      return stop
    },
  }
}

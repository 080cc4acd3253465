import type { Selector } from '@smudge/core'
import { useMemo, useRef, useSyncExternalStore } from 'react'
import { readAsRendered } from './as-rendered.js'

/**
 * Renders when a selector's result changes. Only React's commit subscribes, and a selector without
 * subscribers can be collected, so a render that is thrown away leaves nothing behind.
 * `isUnaffected` belongs to the selector, and is for `readAsRendered`.
 */
export function useResult<R>(
  selector: Selector<R>,
  isUnaffected?: () => boolean,
  isSame: (a: unknown, b: unknown) => boolean = Object.is,
): R {
  const latest = useRef<R>(undefined)
  const source = useMemo(() => {
    let last: { own: R; shown: R } | undefined
    let server: { result: R } | undefined
    return {
      // An error wakes React too. It then renders from the top, so a row whose data is gone is
      // unmounted by its parent before it could throw.
      subscribe: (wake: () => void) => selector.subscribe(wake, wake),
      read() {
        const own = selector.peek()
        // A new selector's first result keeps the identity of an equal one from the last render.
        last ??= { own, shown: isSame(latest.current, own) ? (latest.current as R) : own }
        if (!Object.is(own, last.own)) last = { own, shown: own }
        return last.shown
      },
      readServer() {
        server ??= { result: renderedResult(selector, isUnaffected) }
        return server.result
      },
    }
  }, [selector])
  const result = useSyncExternalStore(source.subscribe, source.read, source.readServer)
  latest.current = result
  return result
}

/** What the server's HTML shows. A browser may have restored a draft or made an edit since. */
function renderedResult<R>(selector: Selector<R>, isUnaffected?: () => boolean): R {
  if (typeof document === 'undefined') return selector.peek()
  return readAsRendered(selector.store, selector.peek, isUnaffected)
}

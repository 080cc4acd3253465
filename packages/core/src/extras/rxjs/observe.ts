import { untracked } from '@preact/signals-core'
import { distinctUntilChanged, Observable } from 'rxjs'
import type { Key, Selector, Store, StoreEvent } from '../../index.js'
import { checkOption, checkStore } from '../common/index.js'

/** Emits the selector's current value, then each new one. It errors if the selector throws. */
export function observe<R>(selector: Selector<R>): Observable<R> {
  const isSelector = typeof selector?.peek === 'function'
  checkOption('observe', 'selector', isSelector, 'a selector. Make one with store.select')
  return new Observable<R>((subscriber) => {
    // Listening comes first, so that a write made in answer to the first value is heard.
    subscriber.add(
      selector.subscribe(
        (value) => subscriber.next(value),
        (error) => subscriber.error(error),
      ),
    )
    // An effect of the application's that subscribes must not come to depend on the selector.
    subscriber.next(untracked(selector.get))
    // In the middle of a step, `get` gives a value that the listener has yet to hear of.
  }).pipe(distinctUntilChanged(Object.is))
}

/** Emits each of the store's events, or each that changes a place matching `pattern`. */
export function events<T>(
  store: Store<T>,
  pattern?: string | readonly Key[],
): Observable<StoreEvent> {
  checkStore('events', store)
  return new Observable((subscriber) => store.subscribe(pattern, (event) => subscriber.next(event)))
}

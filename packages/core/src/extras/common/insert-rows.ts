import { isObject } from '../../data/kinds.js'
import type { Key, Store } from '../../index.js'
import { internalsOf } from './internals.js'

// A list's view copies what is spliced into it, but a held list takes it as it is: frozen, shared
// with the caller, or past a limit. `set` copies and checks for both, so new rows go in through it,
// at the end of the list. Call these inside an `update`.

/** Adds a copy of `value` to the list at `path`. */
export function insertRow<T>(store: Store<T>, path: Key[], index: number, value: unknown): void {
  const list = store.get(path) as unknown[]
  store.set([...path, list.length], value)
  if (index < list.length - 1) list.splice(index, 0, list.pop())
}

/** New rows as they may be spliced into the list at `path`: for a held list, checked copies. */
export function copyRowsIfHeld<T>(store: Store<T>, path: Key[], rows: unknown[]): unknown[] {
  if (!rows.some(isObject)) return rows
  const list = store.get(path) as unknown[]
  if (internalsOf(store).isView(list)) return rows
  store.set([...path, list.length], rows)
  return list.pop() as unknown[]
}

// An engine's stack holds only so many arguments.
const MOST_ARGUMENTS = 20_000

/** As `list.splice(start, 0, ...rows)`, for any number of rows. */
export function insertAll(list: unknown[], start: number, rows: readonly unknown[]): void {
  for (let done = 0; done < rows.length; done += MOST_ARGUMENTS) {
    list.splice(start + done, 0, ...rows.slice(done, done + MOST_ARGUMENTS))
  }
}

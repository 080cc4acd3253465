import type { Key, Store } from '../../index.js'
import { isObject } from './containers.js'

// A list's view copies what is spliced into it, but a held list takes it as it is: frozen, shared
// with the caller, or past a limit. `set` copies and checks for both, so new rows go in through it,
// at the end of the list. Call these inside an `update`.

/** Adds a copy of `value` to the list at `path`. */
export function insertRow<T>(store: Store<T>, path: Key[], index: number, value: unknown): void {
  const list = store.get(path) as unknown[]
  store.set([...path, list.length], value)
  if (index < list.length - 1) list.splice(index, 0, list.pop())
}

/** Makes new rows fit to be spliced into the list at `path`. */
export function fitRows<T>(store: Store<T>, path: Key[], rows: unknown[]): unknown[] {
  if (!rows.some(isObject)) return rows
  const list = store.get(path) as unknown[]
  const probe = {}
  list.push(probe)
  const isHeld = list.pop() === probe
  if (!isHeld) return rows
  store.set([...path, list.length], rows)
  return list.pop() as unknown[]
}

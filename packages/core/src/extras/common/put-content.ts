import type { Key, OpenConflict, Store } from '../../index.js'
import { internalsOf } from './internals.js'
import { writeDifference } from './write-difference.js'

/** All that a store holds at one moment. */
export interface StoreContent {
  baseline: unknown
  state: unknown
  /** For an edited row of the state, the row of the baseline that it was made from. */
  origins?: Pick<Map<object, unknown>, 'get'>
  marks: readonly Key[][]
  conflicts?: readonly Omit<OpenConflict, 'id'>[] | undefined
}

/**
 * Gives a store this content. It writes and rebases, and does not `load`, so that views, held objects
 * and saves carry on. Call it inside an `update`.
 */
export function putContent<T>(store: Store<T>, content: StoreContent): void {
  const { baseline, state, origins, marks, conflicts = [] } = content
  store.revert()
  store.rebase(baseline as T)
  // Rules keep some differences from both of those, such as a `clientOnly` field's.
  writeDifference(store, store.snapshot(), baseline, { findOrigin: atSamePosition })
  writeDifference(store, baseline, state, { findOrigin: (row) => origins?.get(row) })
  for (const path of marks) store.markDirty(path)
  internalsOf(store).reopen(conflicts)
}

function atSamePosition(
  row: object,
  index: number,
  oldRows: readonly unknown[],
  keyOf: (row: unknown) => unknown,
): unknown {
  return keyOf(row) === keyOf(oldRows[index]) ? oldRows[index] : undefined
}

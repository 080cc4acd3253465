import type { Conflict, Key, Store } from '../../index.js'
import {
  childAt,
  deleteChild,
  hasKey,
  isKeyed,
  isSameKind,
  keysOf,
  putChild,
  shallowCopy,
  writeDifference,
} from '../common/index.js'
import { collectData, type StoredData } from './collect.js'
import { isInstance } from './instances.js'

/** The label of the step that restores. */
export const RESTORE = 'restore'

interface RestoreOptions {
  /** Whether the stored edits are rebased on the store's data. If not, their baseline comes back too. */
  keepsBaseline: boolean
  /** Whether the edits that the store already has are the newer ones, and stay. */
  keepsEdits: boolean
}

/**
 * Puts stored data back as one step, and returns the conflicts. It writes and rebases, and does not
 * `load`, so that views, held objects and saves carry on.
 */
export function restore<T>(
  store: Store<T>,
  stored: StoredData,
  { keepsBaseline, keepsEdits }: RestoreOptions,
): Conflict[] {
  let conflicts: Conflict[] = []

  function replay({ baseline, state, origins, marks }: StoredData): void {
    store.revert()
    store.rebase(baseline as T)
    // Rules keep some differences from both of those, such as a `clientOnly` field's.
    writeDifference(store, store.snapshot(), baseline, { findOrigin: atSamePosition })
    writeDifference(store, baseline, state, { findOrigin: (row) => origins.get(row) })
    for (const path of marks) store.markDirty(path)
  }

  /** Leaves the store with `data` as its baseline, and stored edits on top. */
  function replayOn(data: object, edits: StoredData): void {
    const baseline = applyDifference(data, edits.state, edits.baseline, [], []) as object
    const state = applyDifference(data, edits.baseline, edits.state, [], conflicts) as object
    replay({ ...edits, baseline, state })
    conflicts = conflicts.concat(store.rebase(data as T))
  }

  store.update(
    () => {
      if (!keepsEdits) store.revert()
      const early = collectData(store, 'state')
      if (keepsBaseline) replayOn(early.baseline, stored)
      else replay(stored)
      if (early.state === early.baseline && early.marks.length === 0) return

      const restored = collectData(store, 'state')
      replayOn(restored.state, early)
      const marks = [...restored.marks, ...early.marks]
      replay({ ...restored, state: store.snapshot() as object, marks })
    },
    { label: RESTORE },
  )
  return conflicts
}

function atSamePosition(
  row: object,
  index: number,
  oldRows: readonly unknown[],
  keyOf: (row: unknown) => unknown,
): unknown {
  return keyOf(row) === keyOf(oldRows[index]) ? oldRows[index] : undefined
}

/**
 * A copy of `data` that has `to`'s value wherever `to` differs from `from`. A draft holds only parts
 * of its containers, so one that `data` no longer has cannot come back, and is a conflict.
 */
function applyDifference(
  data: unknown,
  from: unknown,
  to: unknown,
  path: Key[],
  conflicts: Conflict[],
): unknown {
  if (!isSameKind(from, to) || isInstance(to)) return to
  if (!isSameKind(data, to)) {
    conflicts.push({ path, base: from, local: to, remote: data })
    return data
  }
  if (!isKeyed(data) || !isKeyed(from) || !isKeyed(to)) return to

  const copy = shallowCopy(data)
  for (const key of new Set([...keysOf(to), ...keysOf(from)])) {
    const [before, after] = [childAt(from, key), childAt(to, key)]
    if (Object.is(before, after)) continue
    const value = applyDifference(childAt(data, key), before, after, [...path, key], conflicts)
    if (value !== undefined || (hasKey(to, key) && after === undefined)) putChild(copy, key, value)
    else deleteChild(copy, key)
  }
  return copy
}

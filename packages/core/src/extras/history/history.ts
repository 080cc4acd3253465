// A history is two stacks of steps. A step holds the inverse of the operations that the store
// reported, and these name rows and records by handle, so no step needs changing when rows shift.
// - stacks.ts decides what belongs to one step. Undoing one reports operations too, which become its redo.
// - remote-changes.ts cancels or redirects operations where a server or a peer has since written.
// - undo-step.ts applies a step, and then what the server did that had lost to it.

import type { StepReport } from '../../api/internals.js'
import { createStore, type Key, type Store } from '../../index.js'
import {
  type Batch,
  ITEM,
  isHandle,
  listsOf,
  type Operation,
  observeOperations,
} from '../../operations/index.js'
import {
  checkOption,
  checkStore,
  compilePatterns,
  internalsOf,
  isCount,
  isObject,
  isPlain,
  MAX_DEPTH,
} from '../common/index.js'
import { Stacks } from './stacks.js'

/** The options of `createHistory`. */
export interface HistoryOptions {
  /** How many steps are kept. 100 by default. */
  limit?: number
  /** Writes to one field that follow within this many milliseconds are one step. 500 by default. */
  groupMs?: number
  /** Patterns whose writes are no step, and end no redo. */
  ignore?: readonly string[]
}

/** Undo and redo for one store. Methods work detached. */
export interface History {
  /** Takes back the latest step. Returns whether there was one. */
  undo(): boolean
  /** Makes the latest undone step again. Returns whether there was one. */
  redo(): boolean
  /** Whether there is a step to undo. Selectors may read it. */
  canUndo(): boolean
  /** Whether there is a step to redo. Selectors may read it. */
  canRedo(): boolean
  /** Forgets every step. */
  clear(): void
  /** Forgets every step and stops recording. */
  dispose(): void
}

/** What `createHistory` gives: a `History` that can also make one step of many writes. */
export interface GroupingHistory extends History {
  /** Starts a step that lasts until the function that it returns is called, as for a drag. */
  group(): () => void
}

/** Records the store's steps from now on, so that they can be undone and redone. */
export function createHistory<T>(store: Store<T>, options: HistoryOptions = {}): GroupingHistory {
  checkStore('createHistory', store)
  checkOption('createHistory', 'options', isObject(options), 'an object')
  const { limit = 100, groupMs = 500, ignore = [] } = options
  checkOption('createHistory', 'limit', isCount(limit), 'a whole number from 0')
  checkOption('createHistory', 'groupMs', groupMs >= 0, 'a number of milliseconds')
  const internals = internalsOf(store as Store<unknown>)
  // What was written to a held object before now is no step.
  store.scan()
  const stacks = new Stacks(internals, limit, groupMs, ignoreFilter(store, ignore))

  // In a store, so that selectors can depend on it.
  const available = createStore({ undo: false, redo: false })
  let shown = { undo: false, redo: false }

  function updateAvailability(): void {
    const [undo, redo] = [stacks.steps.undo.length > 0, stacks.steps.redo.length > 0]
    if (shown.undo === undo && shown.redo === redo) return
    shown = { undo, redo }
    available.set([], shown)
  }

  /** Makes a function that also brings `canUndo` and `canRedo` up to date. */
  function updating<Args extends unknown[], R>(run: (...args: Args) => R): (...args: Args) => R {
    return (...args) => {
      const result = run(...args)
      updateAvailability()
      return result
    }
  }

  // Writes to the part of a row that is gone reach nobody, so its steps wait for it to come back.
  const { isGone } = internals
  const apply = (direction: 'undo' | 'redo'): boolean => {
    if (isGone()) return false
    // A write to a held object that has not been found yet is the latest step.
    store.scan()
    return stacks.apply(direction, operations.apply)
  }
  const clear = updating(() => stacks.clear())
  const record = updating((batches: Batch[], report: StepReport) => stacks.record(batches, report))
  const operations = observeOperations(internals, record)

  return {
    undo: updating(() => apply('undo')),
    redo: updating(() => apply('redo')),
    canUndo: () => available.state.undo && !isGone(),
    canRedo: () => available.state.redo && !isGone(),
    group: () => updating(stacks.group()),
    clear,
    dispose() {
      operations.stop()
      clear()
    },
  }
}

/** Makes a function that drops the operations that the option `ignore` covers. */
function ignoreFilter<T>(
  store: Store<T>,
  patterns: readonly string[],
): (operations: Operation[]) => Operation[] {
  const covers = compilePatterns('createHistory', 'ignore', patterns)
  const { path: partPath } = internalsOf(store)

  // Writing to an ignored field may have made its parents, and nothing else.
  function hasOnlyIgnored(path: Key[], value: unknown): boolean {
    if (covers(path)) return true
    const fields = isPlain(value) && path.length < MAX_DEPTH ? Object.entries(value) : []
    return (
      fields.length > 0 && fields.every(([key, child]) => hasOnlyIgnored([...path, key], child))
    )
  }

  function isIgnored(operation: Operation, depth: number): boolean {
    if (operation.kind !== 'set')
      return listsOf(operation).every((list) => covers([...list.path().slice(depth), '*']))
    const { target, key, before, after } = operation
    if (!target.parent) return false
    const path = [...target.path(), ...(key === ITEM ? [] : [key])].slice(depth)
    const wasEmpty = before == null || typeof before === 'symbol'
    return wasEmpty && isHandle(after) && after.isLive()
      ? hasOnlyIgnored(path, store.snapshot(path))
      : covers(path)
  }

  return (operations) => {
    if (patterns.length === 0) return operations
    const depth = partPath().length
    return operations.filter((operation) => !isIgnored(operation, depth))
  }
}

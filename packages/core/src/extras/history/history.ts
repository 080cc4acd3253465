import { createStore, type Store, type StoreEvent } from '../../index.js'
import { checkOption, checkStore, isCount, isObject } from '../common/index.js'
import { applyDelta } from './apply-delta.js'
import { BaselineTracker } from './baseline-tracker.js'
import { duplicateFinder } from './duplicate-rows.js'
import { equalIgnoringKeyOrder, type Records, recordsOf, toDelta } from './records-to-delta.js'
import { restoreServerValues } from './server-values.js'
import { splitUpdate } from './split-update.js'
import { inverseOf, type Step, transformStack } from './steps.js'
import { continuesTyping, endsWhereItBegan } from './typing.js'

/** The options of `createHistory`. */
export interface HistoryOptions {
  /** How many steps are kept. 100 by default. */
  limit?: number
  /** Writes to one field that follow within this many milliseconds are one step. 500 by default. */
  groupMs?: number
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

type Direction = 'undo' | 'redo'
type Stacks<T> = Record<Direction, Step<T>[]>

/** Thrown to roll back an undo that ends where it began. */
const NOTHING_LEFT = Symbol()

/** Records the store's steps from now on, so that they can be undone and redone. */
export function createHistory<T>(store: Store<T>, options: HistoryOptions = {}): History {
  checkStore('createHistory', store)
  checkOption('createHistory', 'options', isObject(options), 'an object')
  const { limit = 100, groupMs = 500 } = options
  checkOption('createHistory', 'limit', isCount(limit), 'a whole number from 0')
  checkOption('createHistory', 'groupMs', groupMs >= 0, 'a number of milliseconds')

  // A commit sends no event, nor does a rebase or a load that leaves the state as it is.
  const baseline = store.select(() => ({
    generation: store.generation(),
    original: store.original(),
    isSaving: store.isSaving(),
  }))
  let lastBaseline = baseline.get()
  const tracker = new BaselineTracker(store)
  // The event of an `update` does not say that a rebase ran inside it, but the baseline has moved.
  let undecided: StoreEvent | undefined
  let stacks: Stacks<T> = { undo: [], redo: [] }
  // Looked up only where a store tends to become clean, to keep the cost off each edit.
  let isClean = !store.isDirty()
  let typing: { step: Step<T>; label: string | undefined; time: number } | undefined
  // An undo inside an `update` has no event of its own: it becomes part of that step, or is rolled
  // back with it. So the stacks as they were are kept until its event comes.
  let awaitingEvent: { count: number; stacks: Stacks<T> } | undefined

  const available = createStore({ undo: false, redo: false })
  let canUndo = false
  let canRedo = false

  function updateAvailability(): void {
    if (canUndo === stacks.undo.length > 0 && canRedo === stacks.redo.length > 0) return
    canUndo = stacks.undo.length > 0
    canRedo = stacks.redo.length > 0
    available.set([], { undo: canUndo, redo: canRedo })
  }

  function push(direction: Direction, { changes, mapChanges }: Records): Step<T> {
    const saveState = { isSaved: false, hasSeenCommit: false, rebases: [] }
    const step = { changes, mapChanges, saveState, wasClean: isClean }
    // Dropping one step at each edit would cost more than recording it, so they go in batches.
    if (stacks[direction].push(step) > limit * 1.25) trim()
    isClean = false
    return step
  }

  function trim(): void {
    for (const stack of [stacks.undo, stacks.redo])
      stack.splice(0, Math.max(stack.length - limit, 0))
  }

  function onEvent(event: StoreEvent): void {
    flushUndecided()
    if (awaitingEvent && (event.label === 'undo' || event.label === 'redo')) {
      if (--awaitingEvent.count === 0) awaitingEvent = undefined
      push(event.label === 'undo' ? 'redo' : 'undo', recordsOf(store, event.changes))
      isClean = !store.isDirty()
    } else {
      if (awaitingEvent) stacks = awaitingEvent.stacks
      awaitingEvent = undefined
      if (event.source === 'load') clear()
      else if (event.source === 'rebase') onServerStep(recordsOf(store, event.changes))
      else if (event.source === 'setter' && baseline.peek() !== lastBaseline) undecided = event
      else onUserStep(event)
    }
    updateAvailability()
  }

  function onUserStep(event: StoreEvent): void {
    const time = Date.now()
    if (stacks.redo.length > 0) stacks.redo = []
    const group = typing && time - typing.time < groupMs ? typing : undefined
    if (!group || group.label !== event.label || !continuesTyping(group.step.changes, event)) {
      typing = { step: push('undo', recordsOf(store, event.changes)), label: event.label, time }
    } else if (endsWhereItBegan(group.step.changes, event)) {
      stacks.undo.pop()
      isClean = group.step.wasClean
      typing = undefined
    } else group.time = time

    if (event.source === 'revert' || event.source === 'scan') typing = undefined
    if (event.source === 'revert') isClean = !store.isDirty()
  }

  function onServerStep(records: Records): void {
    typing = undefined
    if (!canUndo && !canRedo) return
    trim()
    const delta = toDelta(records, 'forward')
    const findDuplicates = duplicateFinder(store)
    stacks = {
      undo: transformStack(stacks.undo, delta, store.isSaving(), findDuplicates),
      redo: transformStack(stacks.redo, delta, store.isSaving(), findDuplicates),
    }
  }

  /** An event that may hold a rebase turns out not to, if anything else comes before the move. */
  function flushUndecided(): void {
    if (undecided) onUserStep(undecided)
    undecided = undefined
  }

  function onBaseline(now: typeof lastBaseline): void {
    if (now.generation !== lastBaseline.generation) clear()
    lastBaseline = now
    const rebase = undecided && tracker.findRebase()
    const parts =
      undecided && rebase && splitUpdate(store, recordsOf(store, undecided.changes), rebase)
    if (parts) onServerStep(parts.server)
    else flushUndecided()
    tracker.advance([...stacks.undo, ...stacks.redo].map((step) => step.saveState))
    if (parts && parts.user.changes.length > 0) {
      isClean = false
      stacks.redo = []
      push('undo', parts.user)
    }
    undecided = undefined
    isClean = !store.isDirty()
    typing = undefined
    updateAvailability()
  }

  function undoOrRedo(direction: Direction): boolean {
    // A write to a held object that has not been found yet is the latest step.
    store.scan()
    flushUndecided()
    trim()
    let isDone = false
    while (!isDone && stacks[direction].length > 0) isDone = tryLatest(direction)
    updateAvailability()
    return isDone
  }

  /** Takes the latest step off its stack. Returns false if it had nothing left to do. */
  function tryLatest(direction: Direction): boolean {
    const step = stacks[direction].at(-1) as Step<T>
    let rest = stacks[direction].slice(0, -1)
    const pop = (): void => {
      stacks = { undo: [...stacks.undo], redo: [...stacks.redo], [direction]: rest }
      typing = undefined
    }
    const takeBack = (): void => {
      const mayBeOutdated = direction === 'undo' && step.saveState.rebases.length > 0
      const before = mayBeOutdated && store.snapshot()
      const written = applyDelta(store, inverseOf(step))
      if (mayBeOutdated) {
        for (const delta of restoreServerValues(store, step, written))
          rest = transformStack(rest, delta)
        if (equalIgnoringKeyOrder(before, store.snapshot())) throw NOTHING_LEFT
      }
      awaitingEvent ??= { count: 0, stacks }
      awaitingEvent.count++
      pop()
    }
    try {
      store.update(takeBack, { label: direction })
      return true
    } catch (error) {
      if (error !== NOTHING_LEFT) throw error
      pop()
      return false
    }
  }

  function clear(): void {
    stacks = { undo: [], redo: [] }
    typing = undefined
    undecided = undefined
    if (awaitingEvent) awaitingEvent.stacks = stacks
    updateAvailability()
  }

  const stops = [store.subscribe(onEvent), baseline.subscribe(onBaseline)]
  return {
    undo: () => undoOrRedo('undo'),
    redo: () => undoOrRedo('redo'),
    canUndo: () => available.state.undo,
    canRedo: () => available.state.redo,
    clear,
    dispose() {
      for (const stop of stops) stop()
      clear()
    },
  }
}

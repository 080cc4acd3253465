import { createStore, type Store, type StoreEvent } from '../../index.js'
import { checkOption, checkStore, isCount } from '../common/arguments.js'
import { isObject } from '../common/containers.js'
import { applyEdit } from './apply.js'
import { catchUp } from './catch-up.js'
import { compose, isReordering, type Records, recordsOf } from './compose.js'
import { splitUpdate } from './split.js'
import { Ledger } from './standing.js'
import { makeWay, reversalOf, type Step } from './steps.js'
import { withTwins } from './twins.js'
import { continuesTyping, isTypedAway } from './typing.js'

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
  let heard = baseline.get()
  const ledger = new Ledger(store)
  // The event of an `update` does not say that a rebase ran inside it, but the baseline has moved.
  let waiting: StoreEvent | undefined
  let stacks: Stacks<T> = { undo: [], redo: [] }
  // Looked up only where a store tends to become clean, to keep the cost off each edit.
  let isClean = !store.isDirty()
  let typing: { step: Step<T>; label: string | undefined; time: number } | undefined
  // An undo inside an `update` has no event of its own: it becomes part of that step, or is rolled
  // back with it. So the stacks as they were are kept until its event comes.
  let unheard: { count: number; stacks: Stacks<T> } | undefined

  const available = createStore({ undo: false, redo: false })
  let canUndo = false
  let canRedo = false

  function publish(): void {
    if (canUndo === stacks.undo.length > 0 && canRedo === stacks.redo.length > 0) return
    canUndo = stacks.undo.length > 0
    canRedo = stacks.redo.length > 0
    available.set([], { undo: canUndo, redo: canRedo })
  }

  function push(direction: Direction, { changes, ofMaps }: Records): Step<T> {
    const standing = { isSaved: false, hasSeenCommit: false, rebases: [] }
    const step = { changes, ofMaps, standing, wasClean: isClean }
    // Dropping one step at each edit would cost more than recording it, so they go in batches.
    if (stacks[direction].push(step) > limit * 1.25) trim()
    isClean = false
    return step
  }

  function trim(): void {
    for (const stack of [stacks.undo, stacks.redo])
      stack.splice(0, Math.max(stack.length - limit, 0))
  }

  function hear(event: StoreEvent): void {
    hearWaiting()
    if (unheard && (event.label === 'undo' || event.label === 'redo')) {
      if (--unheard.count === 0) unheard = undefined
      push(event.label === 'undo' ? 'redo' : 'undo', recordsOf(store, event.changes))
      isClean = !store.isDirty()
    } else {
      if (unheard) stacks = unheard.stacks
      unheard = undefined
      if (event.source === 'load') clear()
      else if (event.source === 'rebase') hearServer(recordsOf(store, event.changes))
      else if (event.source === 'setter' && baseline.peek() !== heard) waiting = event
      else hearUser(event)
    }
    publish()
  }

  function hearUser(event: StoreEvent): void {
    const time = Date.now()
    if (stacks.redo.length > 0) stacks.redo = []
    const group = typing && time - typing.time < groupMs ? typing : undefined
    if (!group || group.label !== event.label || !continuesTyping(group.step.changes, event)) {
      typing = { step: push('undo', recordsOf(store, event.changes)), label: event.label, time }
    } else if (isTypedAway(group.step.changes, event)) {
      stacks.undo.pop()
      isClean = group.step.wasClean
      typing = undefined
    } else group.time = time

    if (event.source === 'revert' || event.source === 'scan') typing = undefined
    if (event.source === 'revert') isClean = !store.isDirty()
  }

  function hearServer(records: Records): void {
    typing = undefined
    if (!canUndo && !canRedo) return
    trim()
    const edit = compose(records, 'forward')
    stacks = withTwins(store, records.changes, (findTwins) => ({
      undo: makeWay(stacks.undo, edit, store.isSaving(), findTwins),
      redo: makeWay(stacks.redo, edit, store.isSaving(), findTwins),
    }))
  }

  /** An event that may hold a rebase turns out not to, if anything else comes before the move. */
  function hearWaiting(): void {
    if (waiting) hearUser(waiting)
    waiting = undefined
  }

  function hearBaseline(now: typeof heard): void {
    if (now.generation !== heard.generation) clear()
    heard = now
    const rebase = waiting && ledger.findRebase()
    const parts = waiting && rebase && splitUpdate(store, recordsOf(store, waiting.changes), rebase)
    if (parts) hearServer(parts.server)
    else hearWaiting()
    ledger.advance([...stacks.undo, ...stacks.redo].map((step) => step.standing))
    if (parts && parts.user.changes.length > 0) {
      isClean = false
      stacks.redo = []
      push('undo', parts.user)
    }
    waiting = undefined
    isClean = !store.isDirty()
    typing = undefined
    publish()
  }

  function travel(direction: Direction): boolean {
    // A write to a held object that has not been found yet is the latest step.
    store.scan()
    hearWaiting()
    trim()
    let hasTravelled = false
    while (!hasTravelled && stacks[direction].length > 0) hasTravelled = tryLatest(direction)
    publish()
    return hasTravelled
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
      const mayBeOutdated = direction === 'undo' && step.standing.rebases.length > 0
      const before = mayBeOutdated && store.snapshot()
      const written = applyEdit(store, reversalOf(step))
      if (mayBeOutdated) {
        for (const edit of catchUp(store, step, written)) rest = makeWay(rest, edit)
        if (isReordering(before, store.snapshot())) throw NOTHING_LEFT
      }
      unheard ??= { count: 0, stacks }
      unheard.count++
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
    waiting = undefined
    if (unheard) unheard.stacks = stacks
    publish()
  }

  const stops = [store.subscribe(hear), baseline.subscribe(hearBaseline)]
  return {
    undo: () => travel('undo'),
    redo: () => travel('redo'),
    canUndo: () => available.state.undo,
    canRedo: () => available.state.redo,
    clear,
    dispose() {
      for (const stop of stops) stop()
      clear()
    },
  }
}

import { createStore, type Store, type StoreEvent } from '../../index.js'
import { checkOption, isCount } from '../common/index.js'
import { applyEdit } from './apply.js'
import { catchUp, findOutdated } from './catch-up.js'
import { compose, findMapRecords } from './compose.js'
import { type Epoch, makeWay, reversalOf, type Step } from './steps.js'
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

/** Records the store's steps from now on, so that they can be undone and redone. */
export function createHistory<T>(
  store: Store<T>,
  { limit = 100, groupMs = 500 }: HistoryOptions = {},
): History {
  checkOption('createHistory', 'limit', isCount(limit), 'a whole number from 0')
  checkOption('createHistory', 'groupMs', groupMs >= 0, 'a number of milliseconds')

  const currentEpoch = (): Epoch<T> => ({
    baseline: store.original(),
    lastCommit: store.lastCommit(),
    generation: store.generation(),
  })
  let epoch = currentEpoch()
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

  function push(direction: Direction, { changes }: StoreEvent): Step<T> {
    const step = { changes, ofMaps: findMapRecords(store, changes), epoch, wasClean: isClean }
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
    if (unheard && (event.label === 'undo' || event.label === 'redo')) {
      if (--unheard.count === 0) unheard = undefined
      push(event.label === 'undo' ? 'redo' : 'undo', event)
      isClean = !store.isDirty()
    } else {
      if (unheard) stacks = unheard.stacks
      unheard = undefined
      if (event.source === 'load') clear()
      else if (event.source === 'rebase') hearServer(event)
      else hearUser(event)
    }
    publish()
  }

  function hearUser(event: StoreEvent): void {
    const time = Date.now()
    if (stacks.redo.length > 0) stacks.redo = []
    const group = typing && time - typing.time < groupMs ? typing : undefined
    if (!group || group.label !== event.label || !continuesTyping(group.step.changes, event)) {
      typing = { step: push('undo', event), label: event.label, time }
    } else if (isTypedAway(group.step.changes, event)) {
      stacks.undo.pop()
      isClean = group.step.wasClean
      typing = undefined
    } else group.time = time

    if (event.source === 'revert' || event.source === 'scan') typing = undefined
    if (event.source === 'revert') isClean = !store.isDirty()
  }

  function hearServer({ changes }: StoreEvent): void {
    typing = undefined
    if (!canUndo && !canRedo) return
    trim()
    const edit = compose({ changes, ofMaps: findMapRecords(store, changes) }, 'forward')
    stacks.undo = makeWay(stacks.undo, edit, store.isSaving())
    stacks.redo = makeWay(stacks.redo, edit, store.isSaving())
  }

  function hearBaseline(): void {
    const next = currentEpoch()
    if (next.generation !== epoch.generation) clear()
    epoch = next
    isClean = !store.isDirty()
    typing = undefined
  }

  function travel(direction: Direction): boolean {
    // A write to a held object that has not been found yet is the latest step.
    store.scan()
    trim()
    const step = stacks[direction].at(-1)
    if (!step) return false
    store.update(
      () => {
        const rest = takeBack(step, stacks[direction].slice(0, -1), direction)
        unheard ??= { count: 0, stacks }
        unheard.count++
        stacks = { undo: [...stacks.undo], redo: [...stacks.redo], [direction]: rest }
        typing = undefined
      },
      { label: direction },
    )
    publish()
    return true
  }

  /** Returns the older steps, as they are afterwards. */
  function takeBack(step: Step<T>, older: Step<T>[], direction: Direction): Step<T>[] {
    const written = applyEdit(store, reversalOf(step))
    const wasRebased = step.epoch !== epoch && step.epoch.lastCommit === epoch.lastCommit
    if (direction === 'redo' || !wasRebased || !store.isDirty()) return older
    const places = step.wasClean ? [[]] : findOutdated(store, written, step.epoch.baseline)
    return catchUp(store, places).reduce((stack, edit) => makeWay(stack, edit, false), older)
  }

  function clear(): void {
    stacks = { undo: [], redo: [] }
    typing = undefined
    if (unheard) unheard.stacks = stacks
    publish()
  }

  // A commit sends no event, nor does a rebase or a load that leaves the state as it is.
  const baseline = store.select(() => [store.generation(), store.original()])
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

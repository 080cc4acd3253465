import { type Conflict, SmudgeError, type Store } from '../../index.js'
import {
  checkOption,
  checkStore,
  internalsOf,
  isSameKind,
  watchDirtyPaths,
} from '../common/index.js'
import { defaultStorage, onPageHide } from './browser.js'
import { collectData } from './collect.js'
import { debounce } from './debounce.js'
import { decode, encode, reasonOf } from './format.js'
import type { Persistence, PersistOptions } from './options.js'
import { restore } from './restore.js'
import { StorageEntry } from './storage-entry.js'
import { createQueue, type Task } from './task-queue.js'

/** Brings back what was stored under `key`, and stores the changes from then on. */
export function persist<T>(store: Store<T>, options: PersistOptions): Persistence {
  checkStore('persist', store)
  checkOptions(options)
  const { key, mode = 'state', version = 0, migrate, onError = console.error } = options

  function report(error: unknown): void {
    try {
      onError(asSmudgeError(error, 'storage-failed'))
    } catch (thrown) {
      console.error(thrown)
    }
  }

  const storage = options.storage ?? defaultStorage(report)
  if (!storage) {
    return { ready: Promise.resolve([]), async flush() {}, async clear() {}, dispose() {} }
  }

  const entry = new StorageEntry(storage, key, version, report)
  const enqueue = createQueue(report)
  const writes = debounce(flushChanges)
  const baseline = store.select(() => [store.generation(), store.original()])
  let conflicts: Conflict[] = []
  let phase: 'opening' | 'open' | 'disposed' = 'opening'
  let hasChanged = false
  let isCleared = false
  let lastCommit = store.lastCommit()
  let wantsStored = true
  let stopWatchingMarks: (() => void) | undefined

  function* open(): Task<void> {
    const baselineAtStart = baseline.get()
    try {
      const text = yield* entry.read()
      if (text === null || !wantsStored) return
      try {
        const stored = decode(text, version, migrate, store.original() as object)
        if (!isSameKind(stored.state, store.state)) {
          throw new SmudgeError('storage-corrupt', 'Its root is of another kind than the state.')
        }
        // Data that arrived during the read is newer than the stored baseline.
        const isOvertaken = baseline.get() !== baselineAtStart
        internalsOf(store).keepForHydration()
        conflicts = restore(store, stored, isOvertaken || [mode, stored.mode].includes('draft'))
      } catch (reason) {
        yield* entry.refuse(asSmudgeError(reason, 'storage-corrupt'))
      }
    } finally {
      if (phase === 'opening') phase = 'open'
    }
  }

  // The state is read when the write's turn comes, so a slow storage skips the versions between.
  function* write(): Task<void> {
    if (isCleared) return
    const isEmpty = mode === 'draft' && !store.isDirty()
    const text = isEmpty ? null : encode({ ...collectData(store, mode), mode }, version)
    awaitChange()
    try {
      yield* entry.write(text, false)
    } catch (error) {
      hasChanged = true
      throw error
    }
  }

  function awaitChange(): void {
    hasChanged = false
    stopWatchingMarks?.()
    const hidesMarks = phase !== 'disposed' && store.isDirty()
    stopWatchingMarks = hidesMarks ? watchDirtyPaths(store, noteChange) : undefined
  }

  function noteChange(): void {
    stopWatchingMarks?.()
    hasChanged = true
    isCleared = false
    writes.request()
  }

  // A closing page may drop an async write, and edits that were saved or discarded must not come
  // back: a saved row would be added a second time. So those writes do not wait for a pause.
  function noteBaseline(): void {
    noteChange()
    const isSettled = lastCommit !== store.lastCommit() || !store.isDirty()
    lastCommit = store.lastCommit()
    if (isSettled && entry.isAsync && phase === 'open') void flush()
  }

  function flush(): Promise<void> {
    if (phase === 'disposed') return enqueue(function* () {})
    store.scan()
    writes.cancel()
    return enqueue(write)
  }

  // A tab with nothing new must not write over what another tab has stored.
  function flushChanges(): void {
    store.scan()
    if (hasChanged) void flush()
  }

  const stops = [
    store.subscribe(noteChange),
    // A commit and a mark send no event.
    baseline.subscribe(noteBaseline),
    store.select(() => store.isDirty()).subscribe(noteBaseline),
    onPageHide(flushChanges),
  ]
  if (store.isDirty()) noteChange()

  return {
    ready: enqueue(open).then(() => conflicts),
    flush,
    clear() {
      writes.cancel()
      wantsStored = false
      awaitChange()
      isCleared = true
      return enqueue(() => entry.write(null, true))
    },
    dispose() {
      // Before `ready`, a write would replace what is stored with a state that never saw it.
      if (phase === 'open') flushChanges()
      else if (phase === 'opening') isCleared = true
      phase = 'disposed'
      wantsStored = false
      writes.cancel()
      stopWatchingMarks?.()
      for (const stop of stops) stop()
    },
  }
}

function asSmudgeError(error: unknown, code: 'storage-failed' | 'storage-corrupt'): SmudgeError {
  if (error instanceof SmudgeError) return error
  return new SmudgeError(code, `${reasonOf(error)}.`, [], { cause: error })
}

function checkOptions(options: PersistOptions): void {
  const { key, storage, mode = 'state', version = 0, migrate, onError } = options ?? {}
  const check = (name: string, valid: boolean, expected: string): void =>
    checkOption('persist', name, valid, expected)
  check('key', typeof key === 'string' && key !== '', 'the name to store the text under')
  check('mode', mode === 'state' || mode === 'draft', '"state" or "draft"')
  check('version', Number.isSafeInteger(version) && version >= 0, 'a whole number from 0')
  check('migrate', migrate === undefined || typeof migrate === 'function', 'a function')
  check('onError', onError === undefined || typeof onError === 'function', 'a function')
  const methods = storage ? [storage.getItem, storage.setItem, storage.removeItem] : []
  const isStorage = methods.every((method) => typeof method === 'function')
  check('storage', isStorage, 'an object with getItem, setItem and removeItem')
}

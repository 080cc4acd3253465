import type { BaselineAction, StepReport } from '../../api/internals.js'
import { SmudgeError, type Store } from '../../index.js'
import { checkStore, internalsOf } from '../common/index.js'
import { defaultStorage, onPageHide } from './browser.js'
import { Codec } from './codec.js'
import { debounce } from './debounce.js'
import { reasonOf } from './format.js'
import { keyTreeOf } from './new-defaults.js'
import { checkOptions, type Persistence, type PersistOptions } from './options.js'
import { restore } from './restore.js'
import { type Session, Synced, sessionOf } from './session.js'
import { createQueue, StorageEntry, type Task } from './storage-entry.js'

/** The author of each step that restores. */
const RESTORING = {}

/** Brings back what was stored under `key`, and stores the changes from then on. */
export function persist<T>(store: Store<T>, options: PersistOptions): Persistence {
  checkStore('persist', store)
  checkOptions(options)
  internalsOf(store).askGuards('persist')
  const { key, mode = 'state', version = 0, onError = console.error } = options

  function report(error: unknown): void {
    try {
      onError(asSmudgeError(error, 'storage-failed'))
    } catch (thrown) {
      console.error(thrown)
    }
  }

  const codec = new Codec(store, options, report)
  const found = options.storage ?? defaultStorage(report)
  if (!found) {
    return { ready: Promise.resolve([]), async flush() {}, async clear() {}, dispose() {} }
  }
  const storage = found
  const session = sessionOf(store, key)
  if (mode === 'state') session.keys ??= keyTreeOf(store.original(), codec.isOmitted)
  const entry = new StorageEntry(storage, key, version, report)
  const enqueue = createQueue(report)
  const writes = debounce(flushChanges)
  /** The steps with no edit to store, such as a refresh. They do not make this tab the latest. */
  const incoming = new WeakSet<object>()
  let phase: 'opening' | 'open' | 'disposed' = 'opening'
  let unwritten: 'nothing' | 'incoming' | 'edits' = 'nothing'
  let isCleared = false
  let wantsStored = true
  let hasNewBaseline = false
  let isDirty = store.isDirty()

  const hasEdits = (): boolean => unwritten === 'edits'
  const isInSync = (): boolean => !!session.synced?.isAsIn(store as Store<unknown>)

  function* open(): Task<void> {
    try {
      yield session.closing
      const text = yield* entry.read()
      if (text === null || !wantsStored || session.synced?.hasText(text)) return
      try {
        restoreText(text)
      } catch (reason) {
        yield* entry.refuse(asSmudgeError(reason, 'storage-corrupt'))
      }
    } finally {
      if (phase === 'opening') phase = 'open'
    }
  }

  function restoreText(text: string): void {
    const stored = codec.decode(text)
    // Data that arrived during the read is newer than the stored baseline.
    const keepsBaseline = hasNewBaseline || [mode, stored.mode].includes('draft')
    // Another tab has gone on from the edits that this store still shows.
    const keepsEdits = session.synced?.storage !== storage || !isInSync()
    internalsOf(store).keepForHydration()
    internalsOf(store).step(RESTORING, 'restore', () => {
      session.conflicts = restore(store as Store<unknown>, stored, { keepsBaseline, keepsEdits })
    })
    if (!hasEdits()) Object.assign(session, syncedWith(text))
    else session.synced = new Synced(text, storage)
  }

  function syncedWith(text: string | null): Partial<Session> {
    const synced = new Synced(text, storage, store as Store<unknown>)
    return { generation: store.generation(), synced }
  }

  // The state is read when the write's turn comes, so a slow storage skips the versions between.
  function* write(): Task<void> {
    // A tab with no edits of its own must not write over what another tab has stored.
    const isOvertaken = !hasEdits() && !isCleared && (yield* entry.isOvertaken())
    if (isCleared || (isOvertaken && !hasEdits())) return
    const text = codec.encode(session.keys)
    const [written, synced] = [unwritten, syncedWith(text)]
    unwritten = 'nothing'
    try {
      yield* entry.write(text)
      Object.assign(session, synced)
    } catch (error) {
      if (written === 'edits' || unwritten === 'nothing') unwritten = written
      throw error
    }
  }

  function noteChange(kind: 'incoming' | 'edits'): void {
    if (!hasEdits()) unwritten = kind
    isCleared = false
    writes.request()
  }

  function noteStep({ id, causedBy, changes, actions, source, author }: StepReport): void {
    const effects = actions.filter(
      ({ type, changesData }) => changesData || type === 'mark' || type === 'conflict',
    )
    const has = (...types: BaselineAction['type'][]): boolean =>
      actions.some(({ type }) => types.includes(type))
    hasNewBaseline ||= has('load') || actions.some(({ changesData }) => changesData)
    if (changes.length === 0 && effects.length === 0) return
    const isCommit = has('commit', 'save-success')
    const bringsData = (source === 'rebase' || source === 'load') && !isCommit
    const isOmitted = effects.length === 0 && changes.every(({ path }) => codec.isOmitted(path))
    const isIncoming =
      author === RESTORING || isOmitted || (causedBy ? incoming.has(causedBy) : bringsData)
    if (isIncoming) incoming.add(id)
    noteChange(isIncoming ? 'incoming' : 'edits')
    // A closing page may drop an async write, and edits that were saved or discarded must not come
    // back: a saved row would be added a second time. So those writes do not wait for a pause.
    const wasDirty = isDirty
    isDirty = store.isDirty()
    const isSettled = isCommit || (!isDirty && (wasDirty || effects.length > 0))
    if (isSettled && entry.isAsync && phase === 'open') void flush()
  }

  function flush(): Promise<void> {
    if (phase === 'disposed') return enqueue(function* () {})
    store.scan()
    writes.cancel()
    return enqueue(write)
  }

  function flushChanges(): void {
    store.scan()
    if (unwritten !== 'nothing') void flush()
  }

  const stops = [
    internalsOf(store).observe(noteStep),
    internalsOf(store).guard(refuseBinding),
    onPageHide(flushChanges),
  ]
  if (session.synced ? !isInSync() : isDirty) noteChange('edits')

  return {
    ready: enqueue(open).then(() => session.conflicts),
    flush,
    clear() {
      writes.cancel()
      wantsStored = false
      unwritten = 'nothing'
      isCleared = true
      return enqueue(() => entry.clear())
    },
    dispose() {
      // Before `ready`, a write would replace what is stored with a state that never saw it.
      if (phase === 'open') flushChanges()
      else if (phase === 'opening') isCleared = true
      phase = 'disposed'
      wantsStored = false
      writes.cancel()
      for (const stop of stops) stop()
      // biome-ignore lint/correctness/useYield: as a task, it runs after the last write
      const closing = enqueue(function* () {
        session.synced?.shrink()
        codec.release()
      })
      if (entry.isAsync) session.closing = closing
    },
  }
}

function refuseBinding(action: string): void {
  if (action !== 'bindYjs') return
  throw new SmudgeError(
    'bad-argument',
    'Cannot use bindYjs on a store that persist keeps. Dispose of that, and let a Yjs provider store the document.',
  )
}

function asSmudgeError(error: unknown, code: 'storage-failed' | 'storage-corrupt'): SmudgeError {
  if (error instanceof SmudgeError) return error
  return new SmudgeError(code, `${reasonOf(error)}.`, [], { cause: error })
}

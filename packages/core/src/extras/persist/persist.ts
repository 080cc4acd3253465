import type { BaselineAction, StepReport } from '../../api/internals.js'
import { SmudgeError, type Store } from '../../index.js'
import { checkStore, internalsOf } from '../common/index.js'
import { defaultStorage, onLeaveAndReturn, onPageHide } from './browser.js'
import { Codec } from './codec.js'
import { debounce } from './debounce.js'
import { asSmudgeError } from './format.js'
import { Link, RESTORING } from './link.js'
import { mergeSnapshots } from './merge-tabs.js'
import { keyTreeOf } from './new-defaults.js'
import { checkOptions, type Persistence, type PersistOptions } from './options.js'
import { addClosing, closingsOf, sessionOf } from './session.js'
import { StorageEntry } from './storage-entry.js'
import { TabSlots } from './tab-slots.js'
import { createQueue, type Task } from './tasks.js'

/** Up to this length, a text is written as each save starts. */
const SHORT_TEXT = 20_000
/** Of a longer one, each save in a burst pays for this much, so that `saveRows` stays linear. */
const LENGTH_PER_SAVE = 1000

/** Brings back what was stored under `key`, and stores the changes from then on. */
export function persist<T>(store: Store<T>, options: PersistOptions): Persistence {
  checkStore('persist', store)
  checkOptions(options)
  internalsOf(store).askGuards('persist')
  return startPersisting(store as Store<unknown>, options)
}

function startPersisting(store: Store<unknown>, options: PersistOptions): Persistence {
  const { key, mode = 'state', version = 0, onError = console.error } = options
  const internals = internalsOf(store)

  function report(error: unknown): void {
    try {
      onError(asSmudgeError(error, 'storage-failed'))
    } catch (thrown) {
      console.error(thrown)
    }
  }

  const codec = new Codec(store, options, report)
  const storage = options.storage ?? defaultStorage(report)
  if (!storage) {
    return { ready: Promise.resolve([]), async flush() {}, async clear() {}, dispose() {} }
  }
  const session = sessionOf(store, key)
  if (mode === 'state') session.keys ??= keyTreeOf(store.original(), codec.isOmitted)
  const slots = options.tabs && TabSlots.of(key)
  const entryAt = (at: string): StorageEntry => new StorageEntry(storage, at, version, report)
  const link = new Link(store, key, { mode, codec, session, storage, slots, entryAt })
  // An object that is made anew for each call is known by its function.
  const owners = [internals, Object.hasOwn(storage, 'setItem') ? storage.setItem : storage]
  const enqueue = createQueue(report)
  const writes = debounce(() => {
    savesToSkip = 0
    flushChanges()
  })
  const token = {}
  const incoming = new WeakSet<object>()
  let phase: 'opening' | 'open' | 'disposed' = 'opening'
  let isDirty = store.isDirty()
  let savesToSkip = 0

  function* open(): Task<void> {
    try {
      for (const closing of closingsOf(owners, key)) yield closing
      yield* link.open()
    } finally {
      if (phase === 'opening') phase = 'open'
    }
  }

  function noteChange(kind: 'incoming' | 'edits'): void {
    if (!link.hasEdits) link.unwritten = kind
    link.isCleared = false
    writes.request()
  }

  function noteStep({ id, causedBy, changes, actions, source, author }: StepReport): void {
    const effects = actions.filter(
      ({ type, changesData }) => changesData || !['commit', 'rebase', 'load'].includes(type),
    )
    const has = (...types: BaselineAction['type'][]): boolean =>
      actions.some(({ type }) => types.includes(type))
    link.hasNewBaseline ||= has('load') || actions.some(({ changesData }) => changesData)
    if (changes.length === 0 && effects.length === 0) return
    const isCommit = has('commit', 'save-success')
    link.isStale ||= isCommit
    link.seen.hasCommitted ||= has('commit')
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
    if (phase !== 'open') return
    if (has('save-start')) {
      if (savesToSkip-- > 0) return
      void flush()
      savesToSkip = (link.length - SHORT_TEXT) / LENGTH_PER_SAVE
    } else if (isSettled && link.entry.isAsync) void flush()
  }

  function flush(): Promise<void> {
    if (phase === 'disposed') return enqueue(function* () {})
    store.scan()
    writes.cancel()
    return enqueue(() => link.write())
  }

  function flushChanges(): void {
    store.scan()
    if (link.unwritten !== 'nothing') void flush()
  }

  /** Runs a task that the next `persist` on this key has to wait for. */
  function enqueueLast(task: () => Task<void>): void {
    let isOver = false
    let forget: (() => void) | undefined
    const closing = enqueue(function* () {
      try {
        yield* task()
      } finally {
        isOver = true
        forget?.()
      }
    })
    if (!isOver) forget = addClosing(owners, key, closing)
  }

  /**
   * After `dispose`, takes what a save sends out of the text. A submit may still be validating, so
   * this lasts until a change outside a save. Later edits are not stored.
   */
  function followSaves(): void {
    let [kept, before] = [store.snapshot(), store.snapshot()]
    const stop = internals.observe(
      ({ actions }) => {
        const now = store.snapshot()
        const isOwner = session.owner === token
        if (isOwner && actions.some(({ type }) => type === 'save-success')) {
          kept = mergeSnapshots(store, [before, kept, now], 'remote')
          const source = kept === now ? store : internals.fork(store.original(), kept)
          enqueueLast(() => link.writeIfStored(source))
        }
        const isOver = (now !== before || actions.length > 0) && !store.isSaving()
        before = now
        if (isOwner && !isOver) return
        stop()
        // biome-ignore lint/correctness/useYield: as a task, it runs after the last write
        enqueueLast(function* () {
          link.forget()
        })
      },
      { changes: false, scans: false },
    )
  }

  const stops = [
    internals.observe(noteStep),
    internals.guard(refuseBinding),
    onPageHide(flushChanges),
  ]
  // A page in the back-forward cache would keep its lock, and so its draft, from all other tabs.
  const reopen = (): void => {
    phase = 'opening'
    void enqueue(open)
  }
  if (slots) stops.push(onLeaveAndReturn(() => link.leave(), reopen))
  session.owner = token
  if (session.synced ? !link.isInSync : isDirty) noteChange('edits')

  return {
    ready: enqueue(open).then(() => session.conflicts),
    flush,
    clear() {
      writes.cancel()
      Object.assign(link, { wantsStored: false, unwritten: 'nothing', isCleared: true })
      return enqueue(() => link.clear())
    },
    dispose() {
      if (phase === 'disposed') return
      // Before `ready`, a write would replace what is stored with a state that never saw it.
      if (phase === 'opening') link.isCleared = true
      else flushChanges()
      const maySave = phase === 'open' && (store.isDirty() || store.isSaving())
      if (maySave) followSaves()
      phase = 'disposed'
      link.wantsStored = false
      writes.cancel()
      for (const stop of stops) stop()
      enqueueLast(function* () {
        session.synced?.shrink()
        codec.release()
        if (!maySave) link.forget()
        yield link.leave()
      })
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

import type { Doc } from 'yjs'
import type { Internals, StepReport } from '../../api/internals.js'
import { formatPath, type Key, SmudgeError, type Store } from '../../index.js'
import { type Batch, observeOperations } from '../../operations/index.js'
import { MISSING, RemoteAccess, type RemoteStep } from '../../remote/index.js'
import { checkOption, checkStore, internalsOf, isObject } from '../common/index.js'
import { changedPlaces } from './changed-places.js'
import { malformed } from './codec.js'
import { breakCycles } from './cycles.js'
import { keepUnshareable, noteUnshareable } from './keep-unshareable.js'
import { checkEntry, parseEntry, ROOT } from './layout.js'
import { Receiver } from './receiver.js'
import { Replica } from './replica.js'
import { Sender } from './sender.js'
import { SharedMap } from './shared-map.js'

/** The options of `bindYjs`. */
export interface YjsOptions {
  /** The name of the map in the document that holds this store. The default is `'smudge'`. */
  name?: string
  /** Called when a peer's value has replaced the user's in one field, and that peer had not seen the user's. */
  onOverwrite?: ((overwrite: { path: Key[]; local: unknown; remote: unknown }) => void) | undefined
}

/** What `bindYjs` gives. */
export interface YjsBinding {
  /** Stops sharing. The store and the document keep their data. */
  dispose(): void
}

/** Shares a store through a Yjs document. Call it once the document's provider has synced. */
export function bindYjs<T>(store: Store<T>, doc: Doc, options: YjsOptions = {}): YjsBinding {
  checkStore('bindYjs', store)
  checkOption('bindYjs', 'doc', typeof doc?.getMap === 'function', 'a Y.Doc')
  checkOption('bindYjs', 'options', isObject(options), 'an object')
  const { name = 'smudge', onOverwrite } = options
  checkOption('bindYjs', 'name', typeof name === 'string', 'a string')
  const isHandler = onOverwrite === undefined || typeof onOverwrite === 'function'
  checkOption('bindYjs', 'onOverwrite', isHandler, 'a function')
  internalsOf(store).askGuards('bindYjs')
  // If `store` wraps another, this is the one inside.
  const binding = new DocBinding(store.select([]).store as Store<unknown>, doc, name, onOverwrite)
  binding.start()
  return handleFor(binding)
}

/** Whoever keeps the handle of a binding that has ended must not keep its document. */
function handleFor(binding: DocBinding | undefined): YjsBinding {
  return {
    dispose() {
      binding?.dispose()
      binding = undefined
    },
  }
}

const LABEL = 'yjs'

/** What a store had shared when its last binding ended. */
const lastShared = new WeakMap<object, { isIn(map: SharedMap): boolean; commit(): void }>()

/** Keeps one store and one map of a Yjs document in step. */
class DocBinding {
  private readonly internals: Internals<unknown>
  private readonly access: RemoteAccess
  private readonly map: SharedMap
  private readonly replica: Replica
  private readonly sender: Sender
  /** The entries of each step that the document has yet to get. */
  private readonly outbox: Map<string, string>[] = []
  /** Errors wait until the step is over, so that `onError` can write. */
  private readonly errors: unknown[] = []
  /** The entries in which a value of ours has lost, while the store has yet to hear of that. */
  private readonly overwritten = new Set<string>()
  /** The entries that end cycles, until the document has them. */
  private mended = new Map<string, string>()
  private stops: (() => void)[] = []

  constructor(
    private readonly store: Store<unknown>,
    private readonly doc: Doc,
    name: string,
    private readonly onOverwrite: YjsOptions['onOverwrite'],
  ) {
    const reject = (entry: string, error: unknown): void => {
      const shown = JSON.stringify(entry.length > 100 ? `${entry.slice(0, 100)}…` : entry)
      this.queueError(`Ignored the entry ${shown} of the Yjs document`, [], error)
      this.repair(entry)
    }
    this.internals = internalsOf(store)
    this.access = new RemoteAccess(store)
    this.replica = new Replica(this.access.rules, {
      get: (entry) => this.read(entry),
      check: (entry, text) => entry === ROOT && this.checkRoot(text),
      reject,
    })
    this.map = new SharedMap(doc, name, this.replica.seeds, this, reject)
    this.sender = new Sender(store, this.replica, (path, error) =>
      this.queueError(
        `Cannot share ${path.length ? `"${formatPath(path)}"` : 'the state'}`,
        path,
        error,
      ),
    )
  }

  start(): void {
    const { store } = this
    const internals = this.internals
    if (this.access.isInStep || internals.isSelecting())
      throw new SmudgeError('bad-argument', 'Cannot call bindYjs inside an update or a selector.')
    store.scan()
    if (this.map.isEmpty) this.listenAfter(() => this.seed())
    else {
      this.map.checkFormat()
      // Inside the step, so that no listener can write before the binding hears of steps.
      this.access.step(this, LABEL, () => this.listenAfter(() => this.join()))
    }
    this.flush()
  }

  /** Ends the binding at the user's wish. */
  dispose(): void {
    if (!this.stops.length) return
    this.stop()
    // During a step the state may have writes that were not shared.
    if (this.access.isInStep) return
    lastShared.set(this.store, {
      isIn: this.map.trackWrites(),
      commit: this.access.prepareCommit(),
    })
  }

  private stop(): void {
    this.sendOutbox()
    for (const stop of this.stops.splice(0)) stop()
  }

  /** `open` gives the snapshot that the document has. */
  private listenAfter(open: () => unknown): void {
    const shared = open()
    this.send(this.sender.entriesBetween(shared, this.store.snapshot(), peerSuffix(this.doc)))
    const internals = this.internals
    const dispose = (): void => this.dispose()
    this.doc.on('destroy', dispose)
    this.stops = [
      internals.guard(refuseWhileBound),
      observeOperations(internals, (batches, report) => this.onStep(batches, report)).stop,
      internals.watch({ onStep: () => this.flush(), onReset() {} }),
      this.map.observe((names, hasNewFormat) => this.onUpdate(names, hasNewFormat)),
      () => this.doc.off('destroy', dispose),
    ]
  }

  /** The seed is the baseline, so that peers with the same data and different edits agree on it. */
  private seed(): unknown {
    const baseline = this.store.original()
    this.map.seed(this.sender.entriesBetween(MISSING, baseline, ''))
    return baseline
  }

  private join(): unknown {
    const { inbox, mirror, reader, rules, entries } = this.replica
    const names = this.map.open()
    inbox.add(names)
    inbox.take()
    if (entries.get(ROOT) === undefined) {
      const reason = 'it has no data of the kind that this store has'
      throw new SmudgeError('storage-corrupt', `Cannot use the Yjs document: ${reason}.`)
    }
    const read = reader.read({ name: ROOT, parent: mirror.top, key: ROOT, rules, depth: 0 })
    mirror.setField(mirror.top, ROOT, read.content)
    this.mendCycles(names)
    // Edits that the document has had are not to be made again, as others may have changed them since.
    const last = lastShared.get(this.store)
    let putBackUnshareable: (() => void) | undefined
    if (last?.isIn(this.map)) {
      putBackUnshareable = noteUnshareable(this.store, rules)
      last.commit()
    }
    keepUnshareable(read.value, this.store.original(), rules)
    this.store.rebase(read.value === MISSING ? undefined : read.value)
    const baseline = this.store.original()
    putBackUnshareable?.()
    return baseline
  }

  /** A store or a row stays the kind of container that it is. A field may become anything. */
  private checkRoot(text: string | undefined): void {
    const { marker, value } = parseEntry(text)
    if (marker?.record !== undefined) throw malformed('its value')
    if (this.internals.parent()) return
    const kind = marker?.kind ?? (Array.isArray(value) ? 'rows' : text?.[0] === '{' && 'fields')
    const own = this.store.snapshot()
    if (kind !== (Array.isArray(own) ? 'rows' : own instanceof Map ? 'entries' : 'fields'))
      throw malformed('its value')
  }

  private onStep(batches: Batch[], { actions, source, author }: StepReport): void {
    if (actions.some(({ type }) => type === 'load')) this.stop()
    else if (author !== this && batches.length > 0 && !this.internals.isGone()) {
      const places = changedPlaces(batches, this.internals.path())
      const write = (): void => this.send(this.sender.entriesFor(places, peerSuffix(this.doc)))
      // What a revert or an undo brings back gets what peers wrote to it meanwhile. A new value does not.
      const bringsBack = source === 'revert' || batches.some(({ isApplied }) => isApplied)
      this.stopOnError(bringsBack ? write : () => this.replica.inbox.overwriteHeldBack(write))
    }
  }

  private send(entries: Map<string, string>): void {
    this.replica.inbox.drop(entries.keys())
    if (entries.size) this.outbox.push(entries)
  }

  /**
   * Writes the last good value over a malformed one, so that those who join later have it too. What
   * only this store refuses is left, or two peers could overwrite each other for ever.
   */
  private repair(name: string): void {
    const text = this.replica.entries.get(name)
    try {
      if (text !== undefined) checkEntry(name, this.map.get(name) ?? text)
    } catch {
      this.outbox.push(new Map([[name, text as string]]))
    }
  }

  private onUpdate(names: string[], hasNewFormat: boolean): void {
    try {
      if (hasNewFormat) this.map.checkFormat()
    } catch (error) {
      this.errors.push(error)
      if ((error as SmudgeError).code === 'storage-newer') {
        this.outbox.length = 0
        this.stop()
      }
    }
    this.replica.inbox.add(names)
    for (const name of names) if (this.map.hasOverwritten(name)) this.overwritten.add(name)
    for (const entries of this.outbox) this.replica.inbox.drop(entries.keys())
    if (this.internals.isSelecting()) queueMicrotask(() => this.flush())
    else this.flush()
  }

  /** Sends and receives all that waits. During a step it does nothing, and is called again after it. */
  private flush(): void {
    if (this.access.isInStep) return
    this.sendOutbox()
    if (this.stops.length && !this.replica.inbox.isEmpty && !this.internals.isGone()) this.receive()
    this.sendOutbox()
    for (const error of this.errors.splice(0)) this.internals.report(error)
  }

  private sendOutbox(): void {
    if (this.mended.size > 0) {
      this.outbox.unshift(this.mended)
      this.mended = new Map()
    }
    for (let entries = this.outbox.shift(); entries; entries = this.outbox.shift())
      this.map.write(entries)
  }

  private receive(): void {
    const { store, onOverwrite } = this
    const { mirror } = this.replica
    const lost = [...this.overwritten].flatMap((name) => {
      const path = onOverwrite && mirror.pathOfEntry(name)
      return path ? { name, local: store.snapshot(path) } : []
    })
    this.overwritten.clear()
    // Thrown from here, an error would reach the provider that applied the update.
    this.orQueueError(() =>
      this.access.step(this, LABEL, (step) => this.stopOnError(() => this.receiveIn(step))),
    )
    for (const { name, local } of lost) {
      const path = mirror.pathOfEntry(name)
      const remote = path && store.snapshot(path)
      if (path && !this.internals.equal(local, remote))
        this.orQueueError(() => onOverwrite?.({ path, local, remote }))
    }
  }

  private orQueueError(work: () => void): void {
    try {
      work()
    } catch (error) {
      this.errors.push(error)
    }
  }

  private receiveIn(step: RemoteStep): void {
    const { inbox } = this.replica
    while (!inbox.isEmpty) {
      this.mendCycles(inbox.names)
      new Receiver(this.replica, step).receive(inbox.take())
    }
  }

  /** The moves that end a cycle are taken in like a peer's, and sent like the user's. */
  private mendCycles(names: Iterable<string>): void {
    if (this.replica.rules.trees.length === 0) return
    const moves = breakCycles(names, (name) => this.read(name), this.replica)
    for (const [name, text] of moves) this.mended.set(name, text)
    this.replica.inbox.add(moves.keys())
  }

  private read(name: string): unknown {
    return this.mended.get(name) ?? this.map.get(name)
  }

  /** The mirror cannot be rolled back, so going on after a failure would corrupt the document. */
  private stopOnError(work: () => void): void {
    try {
      work()
    } catch (error) {
      this.stop()
      throw error
    }
  }

  private queueError(attempt: string, path: Key[], cause: unknown): void {
    const { code, message } =
      cause instanceof SmudgeError ? cause : { code: 'too-deep' as const, message: `${cause}` }
    this.errors.push(new SmudgeError(code, `${attempt}: ${message}.`, path, { cause }))
  }
}

function refuseWhileBound(action: string): void {
  throw new SmudgeError(
    'bad-argument',
    `Cannot use ${action} on a store that bindYjs has bound, as the document is its one source of truth. Dispose of the binding first.`,
  )
}

/** The client's id, in letters that a position may end with. */
function peerSuffix({ clientID }: Doc): string {
  return clientID.toString(36).padStart(7, '0').replaceAll('0', 'Z')
}

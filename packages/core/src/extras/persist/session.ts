import type { Conflict, Store } from '../../index.js'
import { hashText, internalsOf, isObject } from '../common/index.js'
import type { KeyTree } from './new-defaults.js'
import type { AnyStorage } from './options.js'

/**
 * What a store's last `persist` with one key knew. React runs an effect twice in StrictMode, and
 * again whenever an Activity is shown, so the next `persist` must not apply the same edits again.
 */
export interface Session {
  /** The rest holds only until the store loads another record. */
  generation: number
  /** The text that was last restored or written, and the store as it then was. */
  synced: Synced | undefined
  conflicts: Conflict[]
  /** The keys that the store had before anything was restored or deleted. A draft has no use for them. */
  keys?: KeyTree | 0
  /** Stands for the latest `persist`. An earlier one must write no more. */
  owner?: object
}

/** A text, and the store as it then was. It lasts as long as the store, so it must keep no data alive. */
export class Synced {
  private hash: string | undefined = undefined
  private readonly versions: unknown[] | undefined

  /** Without `store`, no state counts as the same. */
  constructor(
    private text: string | null,
    readonly storage: AnyStorage,
    store?: Store<unknown>,
  ) {
    this.versions =
      store && versionsOf(store).map((one) => (isObject(one) ? new WeakRef(one) : one))
  }

  hasText(text: string | null): boolean {
    return this.hash ? text !== null && this.hash === hashText(text) : text === this.text
  }

  /** Whether the store is still as it was. */
  isAsIn(store: Store<unknown>): boolean {
    const now = versionsOf(store)
    return !!this.versions?.every(
      (one, at) => (one instanceof WeakRef ? (one.deref() ?? one) : one) === now[at],
    )
  }

  /** Keeps only a hash of the text, which would be too slow to take at each write. */
  shrink(): void {
    if (this.text) this.hash = hashText(this.text)
    this.text = null
  }
}

function versionsOf(store: Store<unknown>): unknown[] {
  return [store.snapshot(), store.original()]
}

const sessions = new WeakMap<object, Map<string, Session>>()

export function sessionOf<T>(store: Store<T>, key: string): Session {
  const internals = internalsOf(store)
  const byKey = sessions.get(internals) ?? new Map<string, Session>()
  const last = byKey.get(key)
  const generation = store.generation()
  if (last?.generation === generation) return last
  const session = { generation, synced: undefined, conflicts: [] }
  sessions.set(internals, byKey.set(key, session))
  return session
}

const closings = new WeakMap<object, Map<string, Promise<void>>>()

/** The last writes of each `persist` on this key that was disposed of, for any of these stores or storages. */
export function closingsOf(owners: object[], key: string): Promise<void>[] {
  return owners.flatMap((owner) => closings.get(owner)?.get(key) ?? [])
}

/** Notes such a write, until the returned function is called. */
export function addClosing(owners: object[], key: string, closing: Promise<void>): () => void {
  for (const owner of owners)
    closings.set(owner, (closings.get(owner) ?? new Map()).set(key, closing))
  return () => {
    for (const owner of owners)
      if (closings.get(owner)?.get(key) === closing) closings.get(owner)?.delete(key)
  }
}

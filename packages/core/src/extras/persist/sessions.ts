import type { Conflict, Store } from '../../index.js'
import { internalsOf } from '../common/index.js'
import type { KeyTree } from './new-defaults.js'
import type { PersistStorage } from './options.js'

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
  /** The last write of a `persist` that was disposed of, while it is under way. */
  closing: Promise<void> | undefined
}

interface Synced {
  text: string | null
  storage: PersistStorage
  state: unknown
  baseline: unknown
}

const sessions = new WeakMap<object, Map<string, Session>>()

export function sessionOf<T>(store: Store<T>, key: string): Session {
  const internals = internalsOf(store)
  const byKey = sessions.get(internals) ?? new Map<string, Session>()
  const last = byKey.get(key)
  const generation = store.generation()
  if (last?.generation === generation) return last
  const session = {
    generation,
    synced: undefined,
    conflicts: [],
    closing: last?.closing,
  }
  sessions.set(internals, byKey.set(key, session))
  return session
}

/** Whether the store is still as it was when its text was last restored or written. */
export function isInSync<T>(store: Store<T>, { synced }: Session): boolean {
  return synced?.state === store.snapshot() && synced.baseline === store.original()
}

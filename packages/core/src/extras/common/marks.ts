import type { Key, Store } from '../../index.js'

/** The places that are dirty only because they were given to `markDirty`. */
export function markedPaths<T>(store: Store<T>): Key[][] {
  return store
    .changes()
    .filter(
      ({ type, path }) =>
        type === 'replace' && Object.is(store.original(path), store.snapshot(path)),
    )
    .map(({ path }) => path)
}

/**
 * Hears a mark on a store that is dirty already, which sends no event and flips no flag. It lists
 * the dirty paths after every step, so stop it at the first edit.
 */
export function watchDirtyPaths<T>(store: Store<T>, listener: () => void): () => void {
  return store.select(() => store.dirtyPaths()).subscribe(listener)
}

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

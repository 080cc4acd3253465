import type { Key, Store } from '@smudge/core'

/** The objects that were made only to hold a field, each with what was in its place before. */
const createdParents = new WeakMap<object, unknown>()

/** As `store.set`, and notes the parents that this makes. */
export function setField(store: Store<unknown>, keys: readonly Key[], value: unknown): void {
  const parents = () => keys.map((_, depth) => store.get(keys.slice(0, depth)))
  store.update(() => {
    const before = parents()
    store.set(keys, value)
    parents().forEach((parent, depth) => {
      if (!before[depth]) createdParents.set(parent as object, before[depth])
    })
  })
}

/** Takes out a field that was typed in, and the parents that were made for it, but no others. */
export function clearField(
  store: Store<unknown>,
  keys: readonly Key[],
  keepsKey: boolean,
  blank?: unknown,
): void {
  store.update(() => {
    if (keepsKey) store.set(keys, blank)
    else store.delete(keys)
    const above = keys.slice(0, -1)
    const parent = store.get(above) as object
    if (!createdParents.has(parent) || Object.values(parent).some((value) => value !== undefined))
      return
    clearField(store, above, createdParents.get(parent) === null, createdParents.get(parent))
  })
}

import type { Rendered } from '../api/internals.js'
import type { Store } from '../api/store.js'

const renderedByOwner = new WeakMap<Store<unknown>, Rendered>()

/** `Internals.keepForHydration`. */
export function keepForHydration(owner: Store<unknown>): [rendered: Rendered, now: Rendered] {
  let now!: Rendered
  // A selector never scans, as a render requires. It assigns, since a result would be copied.
  const read = (): void => {
    now = {
      generation: owner.generation(),
      state: owner.snapshot(),
      baseline: owner.original(),
      isDirty: owner.isDirty(),
    }
  }
  owner.select(read).peek()
  if (renderedByOwner.get(owner)?.generation !== now.generation) renderedByOwner.set(owner, now)
  return [renderedByOwner.get(owner) as Rendered, now]
}

import type { Key, Store } from '../../index.js'
import type { FieldBinding } from './binding.js'

/** The objects that were made only to hold a field, each with what was in its place before. */
const createdParents = new WeakMap<object, unknown>()

/** Stores what was entered. `undefined` takes the field out, unless its parent came with that key. */
export function writeField(binding: FieldBinding, value: unknown): void {
  const { store, keys, memory, form, givenKeys } = binding
  memory.hadKey ??= Object.hasOwn(Object(store.get(keys.slice(0, -1))), keys.at(-1) as string)
  if (value !== undefined) {
    setField(store, keys, value)
    return
  }
  // A form forgets that a key was touched once it is deleted, but this input is still the same one.
  const wasTouched = form?.statusOf(givenKeys).isTouched
  clearField(store, keys, memory.hadKey)
  if (wasTouched) form?.touch(givenKeys)
}

/** As `store.set`, and notes the parents that this makes. */
export function setField(store: Store<unknown>, keys: readonly Key[], value: unknown): void {
  // An `update` scans all held objects, which a plain keystroke must not pay for.
  if (store.get(keys.slice(0, -1))) {
    store.set(keys, value)
    return
  }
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
function clearField(
  store: Store<unknown>,
  keys: readonly Key[],
  keepsKey: boolean,
  blank?: unknown,
): void {
  const clear = (): unknown => (keepsKey ? store.set(keys, blank) : store.delete(keys))
  const above = keys.slice(0, -1)
  const parent = store.get(above) as object
  if (!createdParents.has(parent)) {
    clear()
    return
  }
  store.update(() => {
    clear()
    if (Object.values(parent).some((value) => value !== undefined)) return
    clearField(store, above, createdParents.get(parent) === null, createdParents.get(parent))
  })
}

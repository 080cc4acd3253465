import { isDraftable } from 'immer'
import type { Store } from '../../index.js'
import { childAt, hasObjectKeys, isObject, keysOf } from '../common/index.js'

// Immer hands a recipe what it cannot draft as it is, and a write to a snapshot's copy would be
// lost. So the recipe gets the held objects themselves: the `update` finds its writes by scan, and
// takes them back if it throws.

/** Parts of snapshots that are known to have no held object inside. */
const withoutHeld = new WeakSet<object>()

/** A snapshot of the state in which each object that Immer cannot draft is the held one. Those are `exposed`. */
export function baseForRecipe<T>(store: Store<T>): { base: unknown; exposed: unknown[] } {
  const exposed: unknown[] = []
  const copies = new Map<object, object>()

  function withHeldObjects(part: unknown, live: () => unknown): unknown {
    if (!containsHeld(part, new Set())) return part
    if (!isHeld(part)) return copies.get(part) ?? Object.freeze(copy(part, live() as object))
    const held = live()
    if (held !== part) exposed.push(held)
    return held
  }

  function copy(part: object, live: object): object {
    const made = part instanceof Map ? new Map() : part instanceof Set ? new Set() : emptyLike(part)
    copies.set(part, Object.setPrototypeOf(made, Object.getPrototypeOf(part)))
    if (made instanceof Map || made instanceof Set) {
      const entries = [...(live as Map<unknown, unknown>).entries()]
      for (const [index, entry] of [...(part as Map<unknown, unknown>).entries()].entries()) {
        // Keys and members are looked up by identity, so the recipe gets the user's own objects.
        const [key, value] = entries[index] ?? []
        if (isObject(key)) exposed.push(key)
        if (made instanceof Map)
          made.set(
            key,
            withHeldObjects(entry[1], () => value),
          )
        else made.add(key)
      }
      return made
    }
    const fields = Object.getOwnPropertyDescriptors(part)
    for (const [key, field] of Object.entries(fields)) {
      if (!field.enumerable || !('value' in field)) continue
      field.value = withHeldObjects(field.value, () => childAt(live, key))
    }
    return Object.defineProperties(made, fields)
  }

  return { base: withHeldObjects(store.snapshot(), () => store.state), exposed }
}

function emptyLike(part: object): object {
  return Array.isArray(part) ? [] : {}
}

/** A Date is left out: its snapshot refuses writes, and a view for each would be slow. */
function isHeld(part: object): boolean {
  if (!Object.isFrozen(part)) return true
  return !isDraftable(part) && Object.getPrototypeOf(part) !== Date.prototype
}

/** A cycle counts too, since the way round it may lead to a held object. */
function containsHeld(part: unknown, open: Set<object>): part is object {
  if (!isObject(part) || withoutHeld.has(part)) return false
  if (isHeld(part) || open.has(part)) return true
  open.add(part)
  const isCollection = part instanceof Map || part instanceof Set
  if (hasObjectKeys(part)) return true
  const children = isCollection ? [...part.values()] : Object.values(part)
  if (children.some((child) => containsHeld(child, open))) return true
  open.delete(part)
  withoutHeld.add(part)
  return false
}

/** Lets the drafts of Maps and Sets take a snapshot's copy of a key, as their views do. */
export function acceptSnapshotKeys(
  base: unknown,
  draft: () => unknown,
  keyOf: (copy: unknown) => unknown,
  seen = new Set<object>(),
): void {
  if (!isObject(base) || withoutHeld.has(base) || isHeld(base) || seen.has(base)) return
  seen.add(base)
  if (hasObjectKeys(base)) {
    const collection = draft() as Record<string, (key: unknown, value: unknown) => unknown>
    for (const name of ['has', 'get', 'set', 'add', 'delete']) {
      const method = collection[name]
      const value = (key: unknown, item: unknown): unknown =>
        method?.call(collection, keyOf(key), item)
      if (method) Object.defineProperty(collection, name, { value, configurable: true })
    }
  }
  if (base instanceof Set) return
  for (const key of keysOf(base))
    acceptSnapshotKeys(childAt(base, key), () => childAt(draft(), key), keyOf, seen)
}

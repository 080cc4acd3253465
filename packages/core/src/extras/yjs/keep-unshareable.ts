import type { Key, Store } from '../../index.js'
import type { PlaceRules } from '../../remote/index.js'
import { childAt, hasKey, isObject, type Keyed, keysOf, writeChild } from '../common/index.js'
import { containerKindOf, maxDepth, valueText } from './layout.js'

/**
 * Adds to a value from the document the fields of `own` that no document could have, such as class
 * instances. Their absence there does not mean that somebody removed them.
 */
export function keepUnshareable(shared: unknown, own: unknown, rules: PlaceRules): void {
  const kind = containerKindOf(own, rules)
  if (!kind || kind !== containerKindOf(shared, rules)) return
  if (kind === 'rows') {
    rules.pair(own as unknown[], shared as unknown[]).forEach((partner, at) => {
      keepUnshareable((shared as unknown[])[at], (own as unknown[])[partner], rules.at(at))
    })
    return
  }
  for (const key of keysOf(own as Keyed)) {
    const [value, below] = [childAt(own, key), rules.at(key)]
    if (hasKey(shared as Keyed, key)) keepUnshareable(childAt(shared, key), value, below)
    else if (!Object.isFrozen(shared) && !isShareable(value, below))
      writeChild(shared as Keyed, key, value)
  }
}

/**
 * Notes the values of a store that its last binding had to leave out. Gives a function that puts back
 * those that the document's data has replaced since.
 */
export function noteUnshareable(store: Store<unknown>, rules: PlaceRules): () => void {
  const found: { parent: Store<unknown>; key: Key; value: unknown }[] = []
  const visit = (snapshot: unknown, path: Key[], here: PlaceRules): void => {
    if (here.isClientOnly || path.length >= maxDepth(here)) return
    if (containerKindOf(snapshot, here)) {
      const keys = Array.isArray(snapshot) ? snapshot.keys() : keysOf(snapshot as Keyed)
      for (const key of keys) visit(childAt(snapshot, key), [...path, key], here.at(key))
    } else if (path.length && !isShareable(snapshot, here))
      found.push({ parent: store.at(path.slice(0, -1)), key: path.at(-1), value: store.get(path) })
  }
  visit(store.snapshot(), [], rules)
  return () => {
    for (const { parent, key, value } of found) {
      const container = parent.state
      if (Array.isArray(container)) {
        if (!container.includes(value)) container.splice(key as number, 0, value)
      } else if (isObject(container)) parent.set([key], value)
    }
  }
}

function isShareable(value: unknown, rules: PlaceRules): boolean {
  try {
    return !!(containerKindOf(value, rules) ?? valueText(value, rules))
  } catch {
    return false
  }
}

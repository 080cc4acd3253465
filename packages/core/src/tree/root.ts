import type { StoreOptions } from '../api/options.js'
import { Held, kindOf, partsOf } from '../values/kinds.js'
import { checkOptions } from '../values/options.js'
import { refuse } from '../values/refuse.js'
import { Arrival, Import } from './arrival.js'
import { putChild, rewrite, unlink } from './edit.js'
import { reinstate } from './retarget.js'
import { findHeld } from './scan.js'
import { ROOT, Tree } from './tree.js'

/** Makes the tree of a new store: one plain copy, and no more. */
export function plant(initial: unknown, options: StoreOptions): Tree {
  checkOptions(options)
  const tree = new Tree(options)
  const raw = new Import(tree, []).rawOf(initial)
  checkRoot(raw)
  tree.top.data = { [ROOT]: raw }
  if (tree.holds) findHeld(tree.root)
  return tree
}

/** Refuses raw data that cannot be the root, or not of this store. */
export function checkRoot(raw: unknown, current?: unknown): void {
  const kind = kindOf(partsOf(raw))
  if (current ? kind === kindOf(partsOf(current)) : kind === 'record' || kind === 'list') return
  const expected = Array.isArray(partsOf(current)) ? 'an array' : 'an object'
  const reason = `it must be ${current ? `${expected}, as it was at the start` : 'an object or an array'}`
  refuse('bad-root', 'set', [], reason)
}

/** Replaces the content of the root, as part of a step. `state` stays the same view. */
export function writeRoot(tree: Tree, value: unknown, movesViews: boolean): void {
  const { top, root } = tree
  if (value === root.view && movesViews) return
  const arrival = new Arrival(top, ROOT, () => true, movesViews)
  const incoming = arrival.prepare(ROOT, value, root.release())
  checkRoot(incoming.raw, root.data)
  if (incoming.isOriginal && movesViews) {
    reinstate(top, ROOT, incoming.raw)
  } else if (root.kind === 'held' || incoming.raw instanceof Held) {
    unlink(root)
    putChild(top, ROOT, incoming.raw)
    arrival.house(ROOT, incoming)
  } else {
    for (const kid of root.allKids()) unlink(kid)
    rewrite(root, incoming.raw)
    arrival.house(ROOT, incoming, root)
  }
}

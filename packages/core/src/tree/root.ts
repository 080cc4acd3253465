import type { StoreOptions } from '../api/options.js'
import { HeldImage, kindOf, unwrap } from '../values/kinds.js'
import { checkOptions } from '../values/options.js'
import { refuse } from '../values/refuse.js'
import { Arrival, Import } from './arrival.js'
import { detach, replaceData, setChild } from './edit.js'
import { restoreOriginal } from './retarget.js'
import { indexHeld } from './scan.js'
import { ROOT, Tree } from './tree.js'

/** Makes the tree of a new store: one plain copy, and no more. */
export function plant(initial: unknown, options: StoreOptions): Tree {
  checkOptions(options)
  const tree = new Tree(options)
  const raw = new Import(tree, []).rawOf(initial)
  checkRoot(raw)
  tree.top.working = { [ROOT]: raw }
  if (tree.holds) indexHeld(tree.root)
  return tree
}

/** Refuses raw data that cannot be the root, or not of this store. */
export function checkRoot(raw: unknown, current?: unknown): void {
  const kind = kindOf(unwrap(raw))
  if (current ? kind === kindOf(unwrap(current)) : kind === 'object' || kind === 'list') return
  const expected = Array.isArray(unwrap(current)) ? 'an array' : 'an object'
  const reason = `it must be ${current ? `${expected}, as it was at the start` : 'an object or an array'}`
  refuse('bad-root', 'set', [], reason)
}

/** Replaces the content of the root, as part of a step. `state` stays the same view. */
export function writeRoot(tree: Tree, value: unknown, movesViews: boolean): void {
  const { top, root } = tree
  if (value === root.view && movesViews) return
  const arrival = new Arrival(top, ROOT, () => true, movesViews)
  const incoming = arrival.prepare(ROOT, value, root.seal())
  checkRoot(incoming.raw, root.working)
  if (incoming.isOriginal && movesViews) {
    restoreOriginal(top, ROOT, incoming.raw)
  } else if (root.kind === 'held' || incoming.raw instanceof HeldImage) {
    detach(root)
    setChild(top, ROOT, incoming.raw)
    arrival.house(ROOT, incoming)
  } else {
    for (const child of root.childNodes()) detach(child)
    replaceData(root, incoming.raw)
    arrival.house(ROOT, incoming, root)
  }
}

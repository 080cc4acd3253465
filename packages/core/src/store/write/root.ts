import { HeldImage, kindOf, unwrap } from '../../data/kinds.js'
import { refuse } from '../../data/refuse.js'
import { detach } from '../tree/attach.js'
import { replaceData, setChild } from '../tree/edit.js'
import { ROOT, type Tree } from '../tree/tree.js'
import { MovingCopier } from './moving-copier.js'
import { restoreOriginal } from './restore.js'

/** Refuses raw data that cannot be the root, or not of this store. */
export function checkRoot(raw: unknown, current?: unknown): void {
  const kind = kindOf(unwrap(raw))
  if (current ? kind === kindOf(unwrap(current)) : kind === 'object' || kind === 'list') return
  const expected = Array.isArray(unwrap(current)) ? 'an array' : 'an object'
  const reason = `it must be ${current ? `${expected}, as it was at the start` : 'an object or an array'}`
  refuse('bad-root', 'set', [], reason)
}

/** Replaces the content of the root, as part of a step. `state` stays the same view, unless it is held. */
export function writeRoot(tree: Tree, value: unknown, movesViews: boolean): void {
  const { rootHolder, root } = tree
  if (value === root.view && movesViews) return
  const copier = new MovingCopier(rootHolder, ROOT, () => true, movesViews)
  const prepared = copier.prepare(ROOT, value, root.seal())
  checkRoot(prepared.raw, root.working)
  if (prepared.isOriginal && movesViews) {
    restoreOriginal(rootHolder, ROOT, prepared.raw)
  } else if (root.kind === 'held' || prepared.raw instanceof HeldImage) {
    detach(root)
    setChild(rootHolder, ROOT, prepared.raw)
    copier.attach(ROOT, prepared)
  } else {
    for (const child of root.childNodes()) detach(child)
    replaceData(root, prepared.raw)
    copier.attach(ROOT, prepared, root)
  }
}

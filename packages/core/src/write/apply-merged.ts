import type { Tree } from '../tree/tree.js'
import { replaceState } from './replace-state.js'
import { indexAndRestoreHeld } from './restore-held.js'

/** Makes merged data the state. Each view stays on its object, wherever the merge has put that. */
export function applyMerged(tree: Tree, data: unknown): void {
  replaceState(tree, data, tree.config.rules)
  indexAndRestoreHeld(tree.root)
}

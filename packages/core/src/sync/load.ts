import { writeAt } from '../baseline/at-path.js'
import { adoptIntoBaseline, forgetRemoved } from '../tree/object-tracking.js'
import type { Tree } from '../tree/tree.js'
import { writeRoot } from '../write/root.js'
import type { Refreshes } from './refresh.js'
import type { SaveQueue } from './save.js'

/** `store.load`: starts over on another record, and cuts off the saves and refreshes of the old one. */
export function load(tree: Tree, next: unknown, saves: SaveQueue, refreshes: Refreshes): void {
  writeAt(tree, [], 'load', () => {
    writeRoot(tree, next, false)
    adoptIntoBaseline(tree.root)
    forgetRemoved(tree)
    tree.baseline.load(tree.root.seal())
    refreshes.markStale()
    saves.cancel()
  })
}

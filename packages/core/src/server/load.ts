import type { Key } from '../api/paths.js'
import { MISSING } from '../data/kinds.js'
import { writeAt } from '../dirty/at-path.js'
import { moveBaselines } from '../dirty/commit.js'
import { dropMarks } from '../dirty/mark-dirty.js'
import { baselineWith } from '../dirty/partial-commit-and-revert.js'
import type { Address } from '../store/addresses/address.js'
import { locate } from '../store/places/locate.js'
import { adoptIntoBaseline, forgetRemoved } from '../store/tree/object-tracking.js'
import { type Place, RowRef, seal } from '../store/tree/place.js'
import { writeRoot } from '../store/write/root.js'
import { set } from '../store/write/set.js'
import type { Server } from './server.js'

/** `store.load`: starts over on another record, and cuts off the saves and refreshes of the old one. */
export function load(
  address: Address,
  next: unknown,
  { saves, refreshes }: Server,
  beforeLoad: () => void,
): void {
  const { tree } = address.registry
  const keys = address.path()
  if (keys[0] instanceof RowRef) return
  writeAt(tree, keys, 'load', (place) => {
    if (tree.transaction.depth === 1) tree.transaction.loadDepth = keys.length
    beforeLoad()
    refreshes.overtake(address)
    saves.cancel(address)
    if (keys.length) loadPart(address, keys, next)
    else {
      const { conflicts } = address.registry
      dropMarks(place, tree)
      for (const conflict of conflicts.byId.values()) conflicts.index.delete(conflict)
      writeRoot(tree, next, false)
      adoptIntoBaseline(tree.root)
      forgetRemoved(tree)
      tree.baseline.load(tree.root.seal())
    }
  })
}

function loadPart(address: Address, keys: readonly Key[], next: unknown): void {
  const { tree, loaded } = address.registry
  const { data, pendingSave } = tree.baseline.current
  // A row with another key would not find the one that it is to replace.
  const before = new Map(
    [data, pendingSave?.data ?? data].map((root) => [root, locate(tree, keys, root)]),
  )
  set(address, [], next)
  const place = locate(tree, keys)
  const withPart = (root: unknown): unknown => {
    const old = before.get(root) as Place
    return baselineWith(old.base === MISSING ? locate(tree, keys, root) : old, seal(place))
  }
  moveBaselines(tree, 'load', place, withPart, [])
  address.loads++
  tree.transaction.rollbacks?.push(() => address.loads--)
  if (!keys.some((key) => typeof key === 'number')) loaded.add(address)
}

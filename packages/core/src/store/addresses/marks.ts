import type { Key } from '../../api/paths.js'
import { MISSING } from '../../data/kinds.js'
import { isChanged } from '../places/locate.js'
import { activeRun } from '../signals/selector-run.js'
import { isAttached, type TreeNode } from '../tree/node.js'
import { trackWhereabouts } from '../tree/object-tracking.js'
import type { Place } from '../tree/place.js'
import type { Tree } from '../tree/tree.js'
import type { Address } from './address.js'
import { AddressIndex, type Entry } from './address-index.js'
import type { AddressRegistry } from './address-registry.js'

/** A place that `markDirty` was given. */
export interface Mark extends Entry {
  /** The innermost row around it, and that row's list. */
  row: TreeNode | undefined
  list: TreeNode | undefined
  /** Whether there was a value to mark. If so, the mark goes when that value does. */
  readonly hadValue: boolean
}

export function createMarks(registry: AddressRegistry): AddressIndex<Mark> {
  const { baseline } = registry.tree
  const marks: AddressIndex<Mark> = new AddressIndex<Mark>(registry, baseline.signals, {
    onChange: () => baseline.report('mark'),
    review(mark) {
      const { row } = mark
      // In a swap, the address went on to the copy of another row that stood in this one's place.
      const address =
        row && isAttached(row) && rowAround(mark.address.place()) !== row
          ? inRow(mark.address, row)
          : mark.address
      if (address !== mark.address) {
        marks.delete(mark)
        marks.add({ ...mark, address })
        return
      }
      // One on a removed row waits, as the row may be on the move.
      const place = counts(mark) ? mark.address.place() : undefined
      mark.row = rowAround(place) ?? mark.row
      mark.list = place && mark.row?.parent
      if (mark.hadValue && place?.working === MISSING) marks.delete(mark)
    },
  })
  return marks
}

/** The same place in another row. */
function inRow({ node, parent, key, registry }: Address, row: TreeNode): Address {
  return node || !parent ? registry.addressOfNode(row) : registry.below(inRow(parent, row), [key])
}

export function marksOf(tree: Tree): AddressIndex<Mark> {
  return (tree.addresses as AddressRegistry).marks
}

export function rowAround(place: Place | undefined): TreeNode | undefined {
  if (!place) return undefined
  return place.node && place.parent?.node?.kind === 'list' ? place.node : rowAround(place.parent)
}

/** A mark leaves with its row, even if a copy takes that one's place, unless the whole list is replaced. A held row has no copies. */
function counts({ address, row, list }: Mark): boolean {
  if (activeRun && row) trackWhereabouts(row)
  return (
    !address.isGone() &&
    (!row || row.kind === 'held' || isAttached(row) || (!!list && !isAttached(list)))
  )
}

/** The marked places at or below a place, the oldest first. */
export function markedPaths(place: Place, tree: Tree): Key[][] {
  return marksOf(tree)
    .below(place)
    .filter(counts)
    .map(({ address }) => address.keys())
}

export function isMarked(place: Place, tree: Tree): boolean {
  return marksOf(tree).someBelow(place, counts)
}

export function isDirtyAt(place: Place, tree: Tree): boolean {
  return isChanged(place) || isMarked(place, tree)
}

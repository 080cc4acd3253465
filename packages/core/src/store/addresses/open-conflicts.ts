import type { Key } from '../../api/paths.js'
import { childAtPath } from '../../data/children.js'
import { isObject, MISSING, unwrap } from '../../data/kinds.js'
import { startsWith } from '../../data/path.js'
import { isReordered } from '../../identity/partners.js'
import { sameObject } from '../../identity/versions.js'
import type { FoundConflict } from '../../merge/merge.js'
import { pairingOf } from '../places/differs.js'
import { isDirtyAt } from '../places/is-dirty-at.js'
import { locate } from '../places/locate.js'
import { pathOfPlace } from '../places/surroundings.js'
import type { ConflictEntry } from '../tree/baseline.js'
import { type Place, RowRef } from '../tree/place.js'
import type { Tree } from '../tree/tree.js'
import type { AddressRegistry } from './address.js'

let lastId = 0

export function placeOfConflict(tree: Tree, { address, item }: ConflictEntry): Place {
  const path = address.path()
  return locate(tree, item ? [new RowRef(path, item.row, item.hint)] : path)
}

/** Whether the two sides still differ in the way that the conflict is about. */
export function stillDiffers(tree: Tree, { kind }: ConflictEntry, place: Place): boolean {
  const { node, working, base, rules } = place
  if (kind === 'moved' && !place.isRemoved) return !!place.movedFrom
  return (
    isDirtyAt(place, tree) &&
    (kind !== 'order' || isReordered(pairingOf(node, working, base, rules).partners))
  )
}

/** The conflicts at or below a path, each with its place. */
export function conflictsBelow(tree: Tree, keys: readonly Key[]): [ConflictEntry, Place][] {
  return tree.baseline.current.conflicts
    .map((entry): [ConflictEntry, Place] => [entry, placeOfConflict(tree, entry)])
    .filter(([, place]) => startsWith(pathOfPlace(place), keys))
}

/** Keeps the conflicts of a merge that has been applied, and gives their ids. One that was open keeps its own. */
export function openConflicts(registry: AddressRegistry, found: FoundConflict[]): number[] {
  const { tree, root } = registry
  const before = tree.baseline.current.conflicts
  const conflicts = [...before]
  const ids = found.map(({ path, kind, base, local, remote }) => {
    const list = path.slice(0, -1)
    const isItem =
      !isObject(local) &&
      typeof path.at(-1) === 'number' &&
      Array.isArray(unwrap(childAtPath(tree.working, list)))
    const item = isItem
      ? { row: remote === MISSING ? local : remote, hint: path.at(-1) }
      : undefined
    const address = registry.below(root, item ? list : path)
    const known = before.find(
      (other) =>
        other.kind === kind &&
        (sameObject(other.item?.row, item?.row) ||
          (other.address === address && other.item?.row === item?.row)),
    )
    if (known) return known.id
    conflicts.push({
      id: newConflictId(),
      kind,
      address,
      item,
      base,
    })
    return lastId
  })
  if (conflicts.length > before.length) tree.baseline.update('conflict', { conflicts })
  return ids
}

export function newConflictId(): number {
  return ++lastId
}

export function endConflicts(tree: Tree, hasEnded: (entry: ConflictEntry) => boolean): void {
  const { conflicts } = tree.baseline.current
  const open = conflicts.filter((entry) => !hasEnded(entry))
  if (open.length < conflicts.length) tree.baseline.update('conflict', { conflicts: open })
}

/** Run as each step ends, so that a place which is edited again does not get its old conflict back. */
export function endCleanConflicts(tree: Tree): void {
  endConflicts(tree, (entry) => !stillDiffers(tree, entry, placeOfConflict(tree, entry)))
}

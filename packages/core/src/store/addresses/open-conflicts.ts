import type { Key } from '../../api/paths.js'
import { childAtPath } from '../../data/children.js'
import { isObject, MISSING, unwrap } from '../../data/kinds.js'
import { startsWith } from '../../data/path.js'
import { isReordered } from '../../identity/partners.js'
import type { FoundConflict } from '../../merge/merge.js'
import { differs, pairingOf } from '../places/differs.js'
import { locate } from '../places/locate.js'
import { isRow } from '../places/surroundings.js'
import { type Place, pathOfPlace, RowRef } from '../tree/place.js'
import type { Tree } from '../tree/tree.js'
import type { Address } from './address.js'
import { AddressIndex, type Entry, newId } from './address-index.js'
import type { AddressRegistry } from './address-registry.js'
import { isDirtyAt } from './marks.js'

/** An open conflict. Its other two values are the state's and the baseline's. */
export interface ConflictEntry extends Entry {
  readonly kind: FoundConflict['kind']
  /** An item that is a primitive, or is in a held list, has no address. Then `address` is its list's. */
  readonly item: Omit<RowRef, 'list'> | undefined
  /** Raw data or, for a move, a path. */
  readonly base: unknown
}

export function placeOfConflict({ address, item }: ConflictEntry): Place {
  const path = address.path()
  return locate(address.registry.tree, item ? [new RowRef(path, item.row, item.hint)] : path)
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

/** A write can make a value around it equal to its baseline, and then all in that is clean. */
export function outermostClean(written: Place): Place {
  let clean = written
  for (let at = written.parent; at; at = at.parent)
    if (!differs(at.node, at.working, at.base, at.rules)) clean = at
  return clean
}

/** The conflicts of one tree. Each ends with the step that makes it clean, so a later edit does not bring it back. */
export class OpenConflicts {
  readonly byId = new Map<number, ConflictEntry>()
  readonly index: AddressIndex<ConflictEntry>

  constructor(private readonly registry: AddressRegistry) {
    const { tree } = registry
    this.index = new AddressIndex<ConflictEntry>(registry, tree.baseline.signals, {
      widen: outermostClean,
      review: (entry) => {
        if (!stillDiffers(tree, entry, placeOfConflict(entry))) this.index.delete(entry)
      },
      onChange: (entry, isAdded) => {
        if (isAdded) this.byId.set(entry.id, entry)
        else this.byId.delete(entry.id)
        tree.baseline.report('conflict')
      },
    })
  }

  /** The conflicts at or below a place, each with its own. */
  below(place: Place): [ConflictEntry, Place][] {
    const { index } = this
    const keys = pathOfPlace(place)
    const items = isRow(place) && !place.node ? index.on(place.parent as Place) : []
    return [...new Set([...items, ...index.below(place)])]
      .map((entry): [ConflictEntry, Place] => [entry, placeOfConflict(entry)])
      .filter(([, own]) => startsWith(pathOfPlace(own), keys))
  }

  /** Keeps the conflicts of a merge that has been applied. One that was open stays the same entry. */
  open(found: FoundConflict[]): ConflictEntry[] {
    const firstId = newId()
    return found.map((conflict) => {
      const { kind, base } = conflict
      const [address, item] = this.addressOf(conflict)
      const known = [...this.index.at(address), ...this.index.on(address.place())].find(
        (old) => old.id < firstId && old.kind === kind && old.item?.row === item?.row,
      )
      const entry = known ?? { id: newId(), address, kind, item, base }
      if (!known) this.index.add(entry)
      return entry
    })
  }

  private addressOf({ path, local, remote }: FoundConflict): [Address, ConflictEntry['item']?] {
    const { registry } = this
    const { tree, root } = registry
    const [keys, hint]: [Key[], Key] = [path.slice(0, -1), path.at(-1)]
    const rows = childAtPath(tree.working, keys)
    if (isObject(local) || typeof hint !== 'number' || !Array.isArray(unwrap(rows)))
      return [registry.below(root, path)]
    const row = remote === MISSING ? local : remote
    const list = registry.below(root, keys)
    if (!isObject(row) || !Array.isArray(rows)) return [list, { row, hint }]
    const { node, base } = locate(tree, [new RowRef(keys, row, hint)])
    return [
      node
        ? registry.addressOfNode(node)
        : registry.removedRow(list, isObject(base) ? base : row, hint),
    ]
  }
}

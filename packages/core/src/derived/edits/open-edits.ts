import type { Edit } from '../../api/derived.js'
import { INTERNALS } from '../../api/internals.js'
import type { Key } from '../../api/paths.js'
import { sameItems } from '../../data/children.js'
import { indistinguishable } from '../../data/equal.js'
import { isObject, MISSING, rowsOf } from '../../data/kinds.js'
import { formatPath, startsWith } from '../../data/path.js'
import { toSnapshot } from '../../data/snapshot.js'
import { withoutClientOnly } from '../../merge/field-rules.js'
import type { PartScope } from '../../server/part-scope.js'
import type { Address } from '../../store/addresses/address.js'
import { type AddressIndex, type Entry, newId } from '../../store/addresses/address-index.js'
import type { AddressRegistry } from '../../store/addresses/address-registry.js'
import { outermostClean } from '../../store/addresses/open-conflicts.js'
import { trackPlace } from '../../store/places/locate.js'
import { isRow, removedRowAround } from '../../store/places/surroundings.js'
import { withoutTracking } from '../../store/signals/selector-run.js'
import { type Place, pathOfPlace } from '../../store/tree/place.js'
import { listChanges } from './list-changes.js'
import { revertEdit } from './revert-edit.js'
import { hasEdit } from './units.js'

/** An edit that has been listed. It follows its row, and ends with the step that takes it away. */
interface OpenEdit extends Entry {
  readonly kind: Edit['kind']
  isOver: boolean
  /** What each part was last given for it. */
  readonly shown: WeakMap<Address, { edit: Edit; paths: Key[][]; raws: unknown[] }>
}

const indexes = new WeakMap<AddressRegistry, AddressIndex<OpenEdit>>()

function openEditsOf(registry: AddressRegistry): AddressIndex<OpenEdit> {
  const index: AddressIndex<OpenEdit> =
    indexes.get(registry) ??
    registry.createIndex({
      widen: outermostClean,
      review(open) {
        const place = open.address.place()
        // In a row that is gone it waits, as the row may be on the move.
        if (removedRowAround(open.kind === 'removed' ? place.parent : place)) return
        open.isOver = !hasEdit(open.kind, place, registry.tree)
        if (open.isOver) index.delete(open, true)
      },
    })
  indexes.set(registry, index)
  return index
}

export function isOver(edit: Edit): boolean {
  return (Reflect.get(edit, INTERNALS) as OpenEdit).isOver
}

/** Makes the edits that one part is given. */
export class EditMaker {
  /** The part's own place. */
  readonly top: Place
  private readonly start: Key[]

  constructor(readonly scope: PartScope) {
    this.top = scope.address.place()
    this.start = keysTo(this.top)
  }

  get depth(): number {
    return this.start.length
  }

  /** All that the edits in a container's children take from outside them. */
  contextOf(container: Place, isList: boolean): unknown[] {
    return [this.depth, isList || nearestRow(container), ...keysTo(container)]
  }

  editAt(kind: Edit['kind'], place: Place): Edit {
    const { scope } = this
    const open = withoutTracking(() => this.open(kind, place))
    const lists = kind === 'moved' ? [place.movedFrom?.parent, place.parent] : []
    const paths = [place, ...lists].map((one) => this.relative(keysTo(one as Place)))
    const raws = [nearestRow(place), ...(lists.length ? [] : valuesOf(kind, place))]
    const last = open.shown.get(scope.address)
    const isSame =
      last?.paths.every((path, at) => sameItems(path, paths[at] as Key[])) &&
      indistinguishable(last.raws, raws)
    if (last && isSame) return last.edit

    const [path, ...ends] = paths.map((keys) => Object.freeze(keys)) as [Key[], ...Key[][]]
    const [row, ...values] = raws
    const [before, after] = lists.length
      ? ends
      : values.map((raw) => toSnapshot(withoutClientOnly(raw, place.rules)))
    const edit = {
      kind,
      id: `${kind}-${open.id}`,
      path,
      pattern: formatPath(patternOf(place).slice(keysTo(place).length - path.length)),
      row: toSnapshot(row),
      before,
      after,
      revert: reverter(open, scope),
    } as Edit
    Object.freeze(Object.defineProperty(edit, INTERNALS, { value: open }))
    open.shown.set(scope.address, { edit, paths, raws })
    return edit
  }

  private relative(keys: Key[]): Key[] {
    return startsWith(keys, this.start) ? keys.slice(this.depth) : keys
  }

  private open(kind: Edit['kind'], place: Place): OpenEdit {
    const { registry } = this.scope.address
    const index = openEditsOf(registry)
    let open = index.on(place).find((one) => one.kind === kind)
    if (!open) {
      const around = registry.below(
        registry.root,
        pathOfPlace(place.isRemoved ? (place.parent as Place) : place),
      )
      const address = place.isRemoved
        ? registry.removedRow(around, place.base as object, place.baseKey as number)
        : around
      open = { id: newId(), address, kind, isOver: false, shown: new WeakMap() }
      index.add(open, true)
    }
    return open
  }
}

function reverter(open: OpenEdit, scope: PartScope): () => void {
  return () => void (open.isOver || revertEdit(open.kind, open.address, scope))
}

/** A removed row has its index in the baseline. */
function keysTo(place: Place): Key[] {
  return place.parent ? [...keysTo(place.parent), place.isRemoved ? place.baseKey : place.key] : []
}

function patternOf(place: Place): Key[] {
  return place.parent ? [...patternOf(place.parent), isRow(place) ? '*' : place.key] : []
}

/** Data that will never change. A snapshot of a wide container is quicker taken now than after it is sealed. */
function stateAt({ node, working }: Place): unknown {
  node?.snapshot()
  return working
}

/** The raw data of the row that a place is, or is in. The run depends on it. */
function nearestRow(place: Place | undefined): unknown {
  if (!place) return MISSING
  const raw = place.isRemoved ? place.base : place.working
  if (!isRow(place) || !isObject(raw)) return nearestRow(place.parent)
  trackPlace(place)
  stateAt(place)
  return raw
}

function valuesOf(kind: Edit['kind'], place: Place): unknown[] {
  trackPlace(place)
  const [before, after] = [place.base, stateAt(place)]
  if (kind !== 'reordered') return [before, after]
  const { partners, oldToNew } = listChanges(place)
  const onBothSides = (list: unknown, others: Int32Array): unknown =>
    others.includes(-1) ? rowsOf(list).filter((_, at) => others[at] !== -1) : list
  return [onBothSides(before, oldToNew), onBothSides(after, partners)]
}

import type { Key } from '../api/paths.js'
import { MISSING } from '../data/kinds.js'
import type { PartScope } from '../server/part-scope.js'
import { pathOfPlace } from '../store/places/place-paths.js'
import { seal } from '../store/tree/place.js'
import { ROOT } from '../store/tree/tree.js'
import { isSameValue, TreeHandle } from './handle.js'
import type { Recorder } from './recorder.js'
import { type Batch, type Handle, ITEM, type Operation } from './types.js'
import { WholePart } from './whole-part.js'

/** Where a part is, as an operation would name it, and what it has. With no `target`, none can name it. */
interface Slot {
  target: Handle | undefined
  key: Key
  value: unknown
}

/**
 * Makes a function that leaves, of the user's operations, those inside a part. Where the part got
 * another value because something around it was replaced, that is one write of a `WholePart`.
 */
export function batchesInside(
  scope: PartScope,
  isGone: () => boolean,
): (batches: Batch[]) => Batch[] {
  const { top } = scope.tree.recorder as Recorder
  const whole = new WholePart(scope)

  function slotNow(): Slot | undefined {
    if (isGone()) return undefined
    const place = whole.place()
    const keys = [ROOT, ...pathOfPlace(place)]
    const [owner, key] = [top.below(keys.slice(0, -1)), keys.at(-1)]
    const isRow = !!owner?.itemsFor(owner.place().working)
    if (!owner || (isRow && place.working === MISSING))
      return { target: undefined, key, value: seal(place) }
    const value = owner.valueAt(key)
    return isRow
      ? { target: owner.child(key, undefined), key: ITEM, value }
      : { target: owner, key, value }
  }

  let last = slotNow()
  return (batches) => {
    if (!batches.length) return batches
    const [before, now] = [last, slotNow()]
    last = now ?? last
    const isAround = (handle: Handle | undefined): boolean =>
      !!handle && (handle === now?.value || handle === before?.value || isAround(handle.parent))
    const isAtSlot = (operation: Operation): boolean =>
      operation.kind === 'set' && operation.target === now?.target && operation.key === now.key
    const isInside = (operation: Operation): boolean =>
      operation.kind === 'place'
        ? isAround(operation.from?.list) || isAround(operation.to?.list)
        : isAtSlot(operation) ||
          isAround(operation.kind === 'set' ? operation.target : operation.list)
    const isReplaced =
      before &&
      now &&
      !isSameValue(before.value, now.value) &&
      !batches.some(({ operations }) => operations.some(isAtSlot))
    return batches.map((batch) => {
      const { isRemote, operations } = batch
      const own = isRemote ? [...operations] : isReplaced ? [] : operations.filter(isInside)
      if (isReplaced && batch === batches.at(-1)) {
        const [old, after] = [before, now].map(({ value }) =>
          value instanceof TreeHandle ? seal(value.place()) : value,
        )
        own.push({ kind: 'set', target: top, key: whole, before: old, after })
      }
      return { ...batch, operations: own }
    })
  }
}

import type { StepReport } from '../../api/internals.js'
import { type Change, formatPath, type Key, type Store } from '../../index.js'
import { addTo, internalsOf } from '../common/index.js'
import type { FormScope } from './scope.js'

// A part stays at its path when a key or a primitive item is removed, and takes an equal new row for
// its own. A flag is about what the user was at, so it must go with that and not pass to the next.

/**
 * Makes a function that gives, for a part before a step, the part of the same value afterwards, if
 * that is not gone for good. Gives nothing for a step that added, removed and moved nothing.
 * `goneRows` lasts from step to step, and has each row that is gone as it left.
 */
export function followRemovals(
  scope: FormScope,
  { changes, splice }: StepReport,
  goneRows: WeakMap<Store<unknown>, unknown>,
): ((part: Store<unknown>) => Store<unknown> | undefined) | undefined {
  const byParent = new Map<string, Change[]>()
  for (const change of changes)
    if (change.type !== 'replace') addTo(byParent, formatPath(change.path.slice(0, -1)), change)
  if (!byParent.size) return undefined
  const splicePath = splice && scope.fromOwnerPath(splice.path)
  const strangers = new Set<Store<unknown>>()

  function isStranger(row: Store<unknown>): boolean {
    const { isGone, isSameObject } = internalsOf(row)
    const left = goneRows.get(row)
    if (isGone()) goneRows.set(row, left ?? row.snapshot())
    else if (goneRows.delete(row) && !isSameObject(left, row.snapshot())) strangers.add(row)
    return strangers.has(row)
  }

  function indexAfter(list: Key[], index: number): number | undefined {
    const name = formatPath(list)
    if (splice && splicePath && formatPath(splicePath.slice(0, -1)) === name)
      return shifted(index, splicePath.at(-1) as number, splice.growth)
    return (byParent.get(name) ?? []).reduce((at: number | undefined, change) => {
      const [to, from] = [change.path, change.type === 'move' ? change.from : []].map(
        (path) => path.at(-1) as number,
      )
      if (change.type !== 'move') return shifted(at, to as number, change.type === 'add' ? 1 : -1)
      return at === from ? to : shifted(shifted(at, from as number, -1), to as number, 1)
    }, index)
  }

  return function follow(part): Store<unknown> | undefined {
    const [parent, key] = internalsOf(part).parent() ?? []
    if (part === scope.store) return part
    if (!parent) return isStranger(part) ? undefined : part
    if (!follow(parent)) return undefined
    const keys = scope.keysOf(parent)
    if (!keys) return part
    if (Array.isArray(parent.state)) {
      const index = indexAfter(keys, Number(key))
      return index === undefined ? undefined : parent.at([index])
    }
    const removes = ({ type, path }: Change): boolean =>
      type === 'remove' && String(path.at(-1)) === String(key)
    return byParent.get(formatPath(keys))?.some(removes) ? undefined : part
  }
}

/** A position after items were inserted at `start`, or with a negative `growth` removed from there on. */
function shifted(at: number | undefined, start: number, growth: number): number | undefined {
  if (at === undefined || at < start) return at
  return at + growth < start ? undefined : at + growth
}

import type { Key } from '../../index.js'
import {
  arrange,
  type Batch,
  differingRows,
  type Handle,
  ITEM,
  inverseOf,
  listsOf,
  type Operation,
} from '../../operations/index.js'
import { addTo, startsWith } from '../common/index.js'

/** A place that a step wrote to, or whose rows it changed. */
export interface ChangedPlace {
  /** From the bound store down: each container on the way, with the key that is taken there. */
  readonly route: [Handle, Key][]
  readonly target: Handle
  /** For a write: the operation's `before`. */
  readonly before?: unknown
  /** For a list: its rows before the step, and now. */
  readonly rows?: [before: Handle[], after: Handle[]]
}

function routeTo(target: Handle, key: Key): [Handle, Key][] {
  const above = target.parent ? routeTo(target.parent, target.position()) : []
  return key === ITEM ? above : [...above, [target, key]]
}

/** The places in the state that these batches changed, at or below `start`. The outermost come first. */
export function changedPlaces(batches: readonly Batch[], start: Key[]): ChangedPlace[] {
  const places: ChangedPlace[] = []
  const add = (target: Handle, key: Key, change: Omit<ChangedPlace, 'route' | 'target'>): void => {
    const route = routeTo(target, key).slice(1)
    // A write to the top handle replaces all that is bound.
    if (
      !target.parent ||
      startsWith(
        route.map(([, own]) => own),
        start,
      )
    )
      places.push({ route: route.slice(start.length), target, ...change })
  }
  const lists = new Map<Handle, [before: Handle[], after: Handle[]]>()
  for (const { operations } of batches.toReversed()) {
    const byList = new Map<Handle, Operation[]>()
    for (const operation of operations) {
      if (operation.kind !== 'set')
        for (const list of listsOf(operation)) addTo(byList, list, inverseOf(operation))
      else if (operation.target.isLive())
        add(operation.target, operation.key, { before: operation.before })
    }
    for (const [list, inverse] of byList) {
      if (!list.isLive()) continue
      const [rows, after = rows] = lists.get(list) ?? [list.rows()]
      lists.set(list, [arrange(list, rows, inverse), after])
    }
  }
  for (const [list, rows] of lists) add(list, ITEM, { rows })
  return places.sort((a, b) => a.route.length - b.route.length)
}

/** The rows that are in a changed list now, and have no changed place inside them. */
export function movedUnchanged(places: readonly ChangedPlace[]): Set<unknown> {
  const rows = new Set(
    places.flatMap(({ rows: lists }) => (lists ? differingRows(...lists)[2] : [])),
  )
  for (const { route, target } of places)
    for (const handle of [target, ...route.map(([own]) => own)]) rows.delete(handle)
  return rows
}

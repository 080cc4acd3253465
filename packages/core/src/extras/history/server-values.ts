import type { Fork } from '../../api/internals.js'
import type { Key, Store } from '../../index.js'
import {
  childAt,
  internalsOf,
  isField,
  isKeyed,
  isObject,
  keysOf,
  markedPaths,
} from '../common/index.js'
import { type Delta, pathAfter } from './delta.js'
import { recordsOf, toDelta } from './records-to-delta.js'
import type { Rebase } from './save-state.js'
import type { Entry } from './stack.js'

// Where the server changes a place that the user has edited, the edit stays and no event tells of
// it. Undoing that edit then brings back a value that the server has since replaced. These
// functions finish such an undo by going on to the server's value.

/**
 * Finishes an undo that wrote these places, and returns the deltas that this took. `recordsAll` says
 * that every edit so far is part of some step.
 */
export function restoreServerValues<T>(
  store: Store<T>,
  entry: Entry<T>,
  written: Key[][],
  recordsAll: boolean,
): Delta[] {
  const { rebases, hasSeenCommit } = entry.saveState
  // There was no edit before this entry, so all that is dirty now is outdated.
  const isUnsent = !hasSeenCommit && rebases.every(({ sent }) => !sent)
  if (entry.wasClean && recordsAll && isUnsent && markedPaths(store).length === 0) {
    return store.isDirty() ? [revert(store, [])] : []
  }
  let places = written
  return rebases.flatMap((rebase) => {
    const deltas = restoreValuesOf(store, rebase, places)
    places = deltas.reduce(
      (paths, delta) => paths.flatMap((path) => pathAfter(delta, path)),
      places,
    )
    return deltas
  })
}

function restoreValuesOf<T>(
  store: Store<T>,
  { from, to, sent }: Rebase<T>,
  written: Key[][],
): Delta[] {
  const state = store.snapshot()
  const isLatest = to === store.original()
  const against = (baseline: T): Fork<T> => internalsOf(store).fork(baseline, state)
  const newer = isLatest ? store : against(to)

  const dirty = widenToRemovedParents(newer, written).flatMap((path) => dirtyAt(newer, path))
  if (dirty.length === 0) return []
  // What differs from the newer baseline, but not from the older, is a value that the server replaced.
  let outdated = cleanAmong(against(from), dirty)
  if (sent && outdated.length > 0) {
    const saved = against(sent)
    outdated = outdated.filter(
      ({ path, base }) => !internalsOf(store).equal(saved.original(path), base),
    )
  }
  // Last first, since a row that the server no longer has shifts those after it.
  const places = outdated.map(({ path }) => path).sort((a, b) => comparePositions(b, a))
  return places.map((path) => {
    if (isLatest) return revert(store, path)
    if (newer.status(path) === 'added') store.delete(path)
    else store.set(path, newer.original(path))
    return revert(newer, path)
  })
}

/** A dirty place, with its baseline and the dirty places inside it. */
interface DirtyPlace {
  path: Key[]
  base: unknown
  inside: DirtyPlace[]
}

/** Whether taking one field from the baseline would mix two records, or split an atomic value. */
function isIndivisible<T>(store: Fork<T>, path: Key[]): boolean {
  const { recordKey, isAtomic } = internalsOf(store as Store<T>)
  const [now, base] = [store.snapshot(path), store.original(path)]
  return (
    isAtomic(path) ||
    (isField(store as Store<T>, path) && !Object.is(recordKey(now), recordKey(base)))
  )
}

/** A row or object that the server has removed or exchanged goes as a whole or not at all. */
function widenToRemovedParents<T>(store: Fork<T>, paths: Key[][]): Key[][] {
  const parents = new Set<unknown>()
  return paths.flatMap((path) => {
    for (let depth = 1; depth < path.length; depth++) {
      const parent = path.slice(0, depth)
      if (isObject(store.original(parent)) && !isIndivisible(store, parent)) continue
      const view = store.get(parent)
      if (parents.has(view)) return []
      parents.add(view)
      return [parent]
    }
    return [path]
  })
}

function dirtyAt<T>(store: Fork<T>, path: Key[]): DirtyPlace[] {
  const [now, base] = [store.snapshot(path), store.original(path)]
  if (now === base || !store.isDirty(path)) return []
  if (!isKeyed(now) || !isKeyed(base) || isIndivisible(store, path))
    return [{ path, base, inside: [] }]
  const keys = [...new Set([...keysOf(now), ...keysOf(base)])]
  const differing = keys.filter((key) => childAt(now, key) !== childAt(base, key))
  return [{ path, base, inside: differing.flatMap((key) => dirtyAt(store, [...path, key])) }]
}

function cleanAmong<T>(store: Fork<T>, places: DirtyPlace[]): DirtyPlace[] {
  return places.flatMap((place) =>
    store.isDirty(place.path) ? cleanAmong(store, place.inside) : [place],
  )
}

function revert<T>(store: Fork<T>, path: Key[]): Delta {
  const delta = toDelta(recordsOf(store, store.changes(path)), 'backward')
  store.revert(path)
  return delta
}

function comparePositions(a: Key[], b: Key[]): number {
  for (let depth = 0; depth < Math.min(a.length, b.length); depth++) {
    const [x, y] = [a[depth], b[depth]].map((key) => (typeof key === 'number' ? key : -1))
    if (x !== y) return (x as number) - (y as number)
  }
  return a.length - b.length
}

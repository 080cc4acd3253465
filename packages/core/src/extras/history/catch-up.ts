import { createStore, type Key, type Store } from '../../index.js'
import { isKeyed, keysOf } from '../common/index.js'
import { compose, findMapRecords } from './compose.js'
import type { Edit } from './edit.js'

// Where the server changes a place that the user has edited, the edit stays and no event tells of
// it. Undoing that edit then brings back a value that the server has since replaced. These
// functions finish such an undo by going on to the server's value.

/** The places at or below `written` that are as in `oldBaseline`, and dirty for that alone. */
export function findOutdated<T>(store: Store<T>, written: Key[][], oldBaseline: T): Key[][] {
  const dirty = written.filter((path) => store.isDirty(path))
  if (dirty.length === 0) return []

  // A spare store pairs today's rows with those of the old baseline.
  const then = createStore(oldBaseline as object)
  then.set([], store.snapshot())
  const outdated = (path: Key[]): Key[][] => {
    if (!store.isDirty(path)) return []
    if (!then.isDirty(path)) return [path]
    const [now, base] = [store.snapshot(path), store.original(path)]
    if (!isKeyed(now) || !isKeyed(base)) return []
    return [...new Set([...keysOf(now), ...keysOf(base)])].flatMap((key) =>
      outdated([...path, key]),
    )
  }
  return dirty.flatMap(outdated)
}

/** Reverts the places, and returns the edits that this made, for older steps to make way for. */
export function catchUp<T>(store: Store<T>, places: Key[][]): Edit[] {
  // Last first, since a row that the server no longer has shifts those after it.
  return places
    .sort((a, b) => comparePositions(b, a))
    .map((path) => {
      const changes = store.changes(path)
      const edit = compose({ changes, ofMaps: findMapRecords(store, changes) }, 'backward')
      store.revert(path)
      return edit
    })
}

function comparePositions(a: Key[], b: Key[]): number {
  for (let depth = 0; depth < Math.min(a.length, b.length); depth++) {
    const [x, y] = [a[depth], b[depth]].map((key) => (typeof key === 'number' ? key : -1))
    if (x !== y) return (x as number) - (y as number)
  }
  return a.length - b.length
}

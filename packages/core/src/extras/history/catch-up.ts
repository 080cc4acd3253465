import type { Key, Store } from '../../index.js'
import { childAt, isKeyed, isObject, keysOf } from '../common/containers.js'
import { markedPaths } from '../common/marks.js'
import { compose, isReordering, recordsOf } from './compose.js'
import { type Edit, follow } from './edit.js'
import type { Rebase } from './standing.js'
import type { Step } from './steps.js'
import { supposing } from './supposing.js'

// Where the server changes a place that the user has edited, the edit stays and no event tells of
// it. Undoing that edit then brings back a value that the server has since replaced. These
// functions finish such an undo by going on to the server's value.

/** Finishes an undo that wrote these places. Returns its edits, for older steps to make way for. */
export function catchUp<T>(store: Store<T>, step: Step<T>, written: Key[][]): Edit[] {
  const { rebases, hasSeenCommit } = step.standing
  // There was no edit before this step, so all that is dirty now is outdated.
  const isUnsent = !hasSeenCommit && rebases.every(({ sent }) => !sent)
  if (step.wasClean && isUnsent && markedPaths(store).length === 0) {
    return store.isDirty() ? [revert(store, [])] : []
  }
  let places = written
  return rebases.flatMap((rebase) => {
    const edits = catchUpWith(store, rebase, places)
    places = edits.reduce((paths, edit) => paths.flatMap((path) => pathAfter(edit, path)), places)
    return edits
  })
}

function catchUpWith<T>(store: Store<T>, { from, to, sent }: Rebase<T>, written: Key[][]): Edit[] {
  const state = store.snapshot()
  const isLatest = to === store.original()
  const againstTo = <R>(ask: () => R): R => (isLatest ? ask() : supposing(store, to, state, ask))

  const suspects = againstTo(() => widened(store, written).flatMap((path) => dirtyAt(store, path)))
  if (suspects.length === 0) return []
  let outdated = supposing(store, from, state, () => cleanAmong(store, suspects))
  if (sent && outdated.length > 0) {
    const isNews = ({ path, base }: Suspect): boolean => !isReordering(store.original(path), base)
    outdated = supposing(store, sent, state, () => outdated.filter(isNews))
  }
  // Last first, since a row that the server no longer has shifts those after it.
  const places = outdated.map(({ path }) => path).sort((a, b) => comparePositions(b, a))
  if (isLatest) return places.map((path) => revert(store, path))

  const cures = againstTo(() =>
    places.map((path) => ({
      path,
      isGone: store.status(path) === 'added',
      value: store.original(path),
      edit: revert(store, path),
    })),
  )
  for (const { path, isGone, value } of cures) {
    if (isGone) store.delete(path)
    else store.set(path, value)
  }
  return cures.map(({ edit }) => edit)
}

/** A dirty place, with its baseline and the dirty places inside it. */
interface Suspect {
  path: Key[]
  base: unknown
  inside: Suspect[]
}

/** A row or object that the server has removed goes as a whole or not at all. */
function widened<T>(store: Store<T>, paths: Key[][]): Key[][] {
  const parents = new Set<unknown>()
  return paths.flatMap((path) => {
    for (let depth = 1; depth < path.length; depth++) {
      const parent = path.slice(0, depth)
      if (isObject(store.original(parent))) continue
      const view = store.get(parent)
      if (parents.has(view)) return []
      parents.add(view)
      return [parent]
    }
    return [path]
  })
}

function dirtyAt<T>(store: Store<T>, path: Key[]): Suspect[] {
  const [now, base] = [store.snapshot(path), store.original(path)]
  if (now === base || !store.isDirty(path)) return []
  if (!isKeyed(now) || !isKeyed(base)) return [{ path, base, inside: [] }]
  const keys = [...new Set([...keysOf(now), ...keysOf(base)])]
  const differing = keys.filter((key) => childAt(now, key) !== childAt(base, key))
  return [{ path, base, inside: differing.flatMap((key) => dirtyAt(store, [...path, key])) }]
}

function cleanAmong<T>(store: Store<T>, suspects: Suspect[]): Suspect[] {
  return suspects.flatMap((suspect) =>
    store.isDirty(suspect.path) ? cleanAmong(store, suspect.inside) : [suspect],
  )
}

function revert<T>(store: Store<T>, path: Key[]): Edit {
  const edit = compose(recordsOf(store, store.changes(path)), 'backward')
  store.revert(path)
  return edit
}

/** Where a place is after an edit: nowhere, if its row was removed. */
function pathAfter(root: Edit, path: Key[]): Key[][] {
  const moved: Key[] = []
  let edit: Edit | undefined = root
  for (const key of path) {
    const keyNow = edit?.rows ? follow(edit.rows)(key as number) : key
    if (edit?.rows && keyNow === undefined) return []
    moved.push(keyNow)
    edit = edit?.children?.get(key)
  }
  return [moved]
}

function comparePositions(a: Key[], b: Key[]): number {
  for (let depth = 0; depth < Math.min(a.length, b.length); depth++) {
    const [x, y] = [a[depth], b[depth]].map((key) => (typeof key === 'number' ? key : -1))
    if (x !== y) return (x as number) - (y as number)
  }
  return a.length - b.length
}

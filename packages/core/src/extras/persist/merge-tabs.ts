import { formatPath, type Key, type Store } from '../../index.js'
import { putContent, putSnapshots, readContent } from '../../seam/content.js'
import {
  putSentStates,
  readSentStates,
  rebaseOnKnown,
  type SentState,
} from '../../seam/sent-saves.js'
import { internalsOf } from '../common/index.js'
import type { StoredData } from './collect.js'
import type { Mode } from './format.js'
import { isUnapplied, restore } from './restore.js'

// Two tabs that share a key are not kept in step, but the stored text has the edits of both. A tab
// that finds another's text applies to it what it has done itself since it last wrote.

/** A tab's own content when it last read or wrote. */
export interface Seen {
  readonly baseline: unknown
  readonly state: unknown
  /** The paths of its marks and of its conflicts, as text. */
  readonly paths: ReadonlySet<string>
  /** Whether a `commit` has moved the baseline since. All other moves are a server's. */
  hasCommitted: boolean
}

/** The key of the save that stands for whatever the other tab may save of these edits. */
const OTHER_TAB = ''

export function seenIn(store: Store<unknown>, state = store.snapshot()): Seen {
  const { marks, conflicts = [] } = readContent(internalsOf(store))
  const paths = [...marks, ...conflicts.map(({ path }) => path)].map(formatPath)
  return { baseline: store.original(), state, paths: new Set(paths), hasCommitted: false }
}

/** The three-way merge of snapshots, by the rules of a store. */
export function mergeSnapshots(
  store: Store<unknown>,
  [base, local, remote]: unknown[],
  onConflict: 'local' | 'remote' = 'local',
): unknown {
  if (local === base || remote === base) return local === base ? remote : local
  const fork = internalsOf(store).fork(base, local)
  fork.rebase(remote, { onConflict })
  return fork.snapshot()
}

/** Stored data without the saves that have one of these keys. */
export function withoutSaves<Data extends StoredData>(data: Data, keys: ReadonlySet<string>): Data {
  const unconfirmed = data.unconfirmed?.map(({ state, saves }) => ({
    state,
    saves: saves.filter(({ key }) => !keys.has(key)),
  }))
  return { ...data, unconfirmed }
}

/** A fork with the edits of a store and of the stored data, and whether all of the latter found a place. */
export function mergeTabs(
  store: Store<unknown>,
  seen: Seen,
  stored: (StoredData & { mode: Mode }) | undefined,
  mode: Mode,
): [fork: Store<unknown>, isComplete: boolean] {
  const merge = (...trees: unknown[]): unknown => mergeSnapshots(store, trees)
  const isDraft = mode === 'draft' || stored?.mode === 'draft'
  const [ownBaseline, own] = [store.original(), readContent(internalsOf(store))]
  const theirs = stored && withoutSeen(stored, seen)
  const [fork, isComplete] = restoredOn(store, seen.baseline, theirs, isDraft)
  const internals = internalsOf(fork)
  // Their baseline may be the newer one, and a draft has only its edited parts. Undoing it gives the rest.
  const theirBaseline =
    theirs && isDraft
      ? restoredOn(store, fork.snapshot(), reversed(theirs), true)[0].snapshot()
      : fork.original()
  const onTheirs = (tree: unknown): unknown => merge(seen.baseline, tree, theirBaseline)
  // A draft keeps all that this tab still shows, even if the other has discarded it.
  const both = isDraft ? merge(seen.baseline, fork.snapshot(), seen.state) : fork.snapshot()
  // What a server has brought since is no edit, and so loses to the other tab's.
  const served = seen.hasCommitted
    ? seen.state
    : mergeSnapshots(store, [seen.baseline, seen.state, ownBaseline], 'remote')
  fork.update(() => {
    putSnapshots(internals, onTheirs(seen.state), both)
    rebaseOnKnown(internals, onTheirs(served))
  })

  const state = merge(served, store.snapshot(), fork.snapshot())
  const baseline = onTheirs(ownBaseline)
  const sent = readSentStates(internalsOf(store)).map(
    ({ saves, state }): SentState => ({ saves, state: merge(ownBaseline, state, baseline) }),
  )
  if (mode === 'draft') sent.push({ state, saves: [{ path: [], key: OTHER_TAB, sentAt: 0 }] })
  fork.update(() => {
    putSnapshots(internals, baseline, state)
    putSentStates(internals, sent)
    const content = readContent(internals)
    const conflicts = fork.conflicts().filter(({ path }) => !store.isDirty(path))
    putContent(internals, {
      ...content,
      marks: [...content.marks, ...own.marks],
      conflicts: own.conflicts,
    })
    // Either baseline may be the older one. With their own base, the next load judges their edits.
    for (const conflict of isDraft ? conflicts : []) {
      if (conflict.local === undefined || !['value', 'removed'].includes(conflict.kind)) continue
      fork.resolve(conflict, 'local')
      rebaseOnKnown(internalsOf(fork.at(conflict.path)), conflict.base, { onConflict: 'local' })
    }
  })
  return [fork, isComplete]
}

/** A fork that had `data` and then restored, and whether each edit found a place. */
function restoredOn(
  store: Store<unknown>,
  data: unknown,
  stored: StoredData | undefined,
  keepsBaseline: boolean,
): [fork: Store<unknown>, isComplete: boolean] {
  const fork = internalsOf(store).fork(data, data)
  let isComplete = true
  fork.update(() => {
    if (stored)
      isComplete = !restore(fork, stored, { keepsBaseline, keepsEdits: false }).some(isUnapplied)
  })
  return [fork, isComplete]
}

function withoutSeen(stored: StoredData, seen: Seen): StoredData {
  const isTheirs = (path: Key[]): boolean => !seen.paths.has(formatPath(path))
  const marks = stored.marks.filter(isTheirs)
  const conflicts = stored.conflicts?.filter(({ path }) => isTheirs(path))
  return withoutSaves({ ...stored, marks, conflicts }, new Set([OTHER_TAB]))
}

/** The draft that takes another back. */
function reversed({ baseline, state, origins, wholes }: StoredData): StoredData {
  const back = new Map(Array.from(origins, ([row, origin]) => [origin, row]))
  return { baseline: state, state: baseline, origins: back, wholes, marks: [] }
}

import type { Key } from '../../index.js'
import { type Delta, isEmpty } from './delta.js'
import type { FindDuplicates } from './duplicate-rows.js'
import type { Move } from './group-moves.js'
import { type Records, toDelta } from './records-to-delta.js'
import type { SaveState } from './save-state.js'
import { followServerMoves, type ServerMove } from './server-moves.js'
import { type Cause, type DeltaPair, transform } from './transform.js'

/** The records of one event. A step that can be undone is a run of entries with the same `step`. */
export interface Entry<T> extends Records {
  readonly step: object
  readonly moves: readonly Move[]
  readonly saveState: SaveState<T>
  /** True if the store is known to have been clean just before. */
  readonly wasClean: boolean
  /** Once the state has changed under the records, this is used instead of them. */
  readonly inverse?: Delta
}

/** The oldest entry comes first. */
export type Stack<T> = Entry<T>[]

/** The delta that takes an entry back. Most are never undone, so it is made on demand. */
export function inverseOf<T>(entry: Entry<T>): Delta {
  return entry.inverse ?? toDelta(entry, 'backward')
}

/** Where the latest `count` steps of a stack start. */
export function startOfLatest<T>(stack: Stack<T>, count: number): number {
  let start = stack.length
  for (let left = count; left > 0 && start > 0; left--) {
    const step = stack[start - 1]?.step
    while (stack[start - 1]?.step === step) start--
  }
  return start
}

/** A stack as it must be after a delta that is no step, without the entries that it leaves empty. */
export function transformStack<T>(
  stack: Stack<T>,
  delta: Delta,
  causeFor: (entry: Entry<T>) => Cause = () => 'server',
  findDuplicates?: FindDuplicates,
  serverMoves: readonly ServerMove[] = [],
): Stack<T> {
  const kept: Stack<T> = []
  let theirs = delta
  let moves = serverMoves
  for (const entry of [...stack].reverse()) {
    const ours = inverseOf(entry)
    const transformAt = (path: Key[], pair: DeltaPair): DeltaPair =>
      transform(pair, causeFor(entry), findDuplicates, path)
    const pair = transformAt([], { ours, theirs })
    const [inverse, olderMoves] = followServerMoves(ours, pair.ours, moves, transformAt)
    theirs = pair.theirs
    moves = olderMoves
    if (!isEmpty(inverse)) kept.push({ ...entry, changes: [], mapChanges: undefined, inverse })
    // This entry is dropped, so the one after it is now the first since the store was clean.
    else if (entry.wasClean && kept.length > 0)
      kept.push({ ...(kept.pop() as Entry<T>), wasClean: true })
  }
  return kept.reverse()
}

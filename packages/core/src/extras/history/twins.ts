import type { Change, Key, Store } from '../../index.js'
import { isObject } from '../common/containers.js'
import { rehearse } from '../common/rehearse.js'
import type { Arrival, Row } from './edit.js'

/** Which of the rows that a step would insert are among those that the server brought there. */
export type FindTwins = (ours: readonly Arrival[], theirs: readonly Arrival[]) => Set<Row>

interface Meeting {
  mine: Set<unknown>
  brought: Set<unknown>
}

/**
 * Runs `rewrite` with the means to find twins. Asking the store costs the size of a list, so a first
 * run only gathers the questions. The state must still be the one that the server's records led to.
 */
export function withTwins<T, R>(
  store: Store<T>,
  server: readonly Change[],
  rewrite: (findTwins: FindTwins) => R,
): R {
  const meetings = new Map<unknown, Meeting>()
  const draft = rewrite((ours, theirs) => {
    const mine = objectsIn(ours)
    const brought = mine.length > 0 ? objectsIn(theirs) : []
    if (brought.length === 0) return new Set()
    const meeting = meetings.get(brought[0]) ?? { mine: new Set(), brought: new Set(brought) }
    for (const row of mine) meeting.mine.add(row)
    meetings.set(brought[0], meeting)
    return new Set()
  })

  const twins = new Set(
    server.flatMap((change) => {
      const meeting = change.type === 'add' && meetings.get(change.after)
      return meeting ? twinsIn(store, change.path.slice(0, -1), meeting) : []
    }),
  )
  if (twins.size === 0) return draft
  return rewrite(
    (ours) => new Set(ours.map(({ row }) => row).filter((row) => twins.has(contentOf(row)))),
  )
}

function twinsIn<T>(store: Store<T>, path: Key[], { mine, brought }: Meeting): unknown[] {
  if (!Array.isArray(store.get(path))) return []
  // Only the store knows a row's key. With the two groups on either side of a run of items that
  // stay, it cannot pair them by position, so what it pairs is the same row.
  const fence = Array.from({ length: Math.min(mine.size, brought.size) + 1 }, (_, n) => n)
  const isPaired = (_: unknown, at: number): boolean =>
    isObject(store.original([...path, fence.length + at]))
  return rehearse(store, () => {
    store.set(path, [...brought, ...fence])
    store.commit(path)
    // Several steps may insert the same row, and the store pairs one of them at a time.
    const rest = new Set(mine)
    for (let size = 0; size !== rest.size; ) {
      size = rest.size
      store.set(path, [...fence, ...rest])
      for (const row of [...rest].filter(isPaired)) rest.delete(row)
    }
    return [...mine].filter((row) => !rest.has(row))
  })
}

function objectsIn(arrivals: readonly Arrival[]): unknown[] {
  return arrivals.map(({ row }) => contentOf(row)).filter(isObject)
}

function contentOf(row: Row): unknown {
  return typeof row === 'number' ? undefined : row.put?.value
}

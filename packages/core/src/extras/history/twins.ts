import type { Change, Key, Store } from '../../index.js'
import { isObject, rehearse } from '../common/index.js'
import type { Arrival, Row } from './edit.js'

/** Which of the rows that a step would insert are among those that the server brought there. */
export type FindTwins = (ours: readonly Arrival[], theirs: readonly Arrival[]) => Set<Row>

/** Must be used while the state is still the one that the server's records led to. */
export function twinFinder<T>(store: Store<T>, server: readonly Change[]): FindTwins {
  let lists: Map<unknown, Key[]> | undefined
  return (ours, theirs) => {
    const [mine, brought] = [newObjects(ours), newObjects(theirs)]
    if (mine.length === 0 || brought.length === 0) return new Set()
    lists ??= new Map(server.map((c) => ['after' in c && c.after, c.path.slice(0, -1)]))
    const path = lists.get(contentOf(brought[0] as Row))
    if (!path || !Array.isArray(store.get(path))) return new Set()

    // Only the store knows a row's key. With the two groups on either side of a run of items that
    // stay, it cannot pair them by position, so what it pairs is the same row.
    const fence = Array.from({ length: Math.min(mine.length, brought.length) + 1 }, (_, n) => n)
    return rehearse(store, () => {
      store.set(path, [...brought.map(contentOf), ...fence])
      store.commit(path)
      store.set(path, [...fence, ...mine.map(contentOf)])
      return new Set(mine.filter((_, at) => isObject(store.original([...path, fence.length + at]))))
    })
  }
}

function newObjects(arrivals: readonly Arrival[]): Row[] {
  return arrivals.map(({ row }) => row).filter((row) => isObject(contentOf(row)))
}

function contentOf(row: Row): unknown {
  return typeof row === 'number' ? undefined : row.put?.value
}

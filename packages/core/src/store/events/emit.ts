import { untracked } from '@preact/signals-core'
import type { Key } from '../../api/paths.js'
import type { Change, Source, StoreEvent } from '../../api/records.js'
import { addTo, childByPathKey } from '../../data/children.js'
import { MISSING } from '../../data/kinds.js'
import { PatternTrie } from '../../data/pattern-trie.js'
import { rulesAtPath } from '../../data/rules.js'
import { exactChanges, markMapEntries } from '../../merge/changes.js'
import { locate } from '../places/locate.js'
import { notify } from '../signals/notifications.js'
import { type Locator, RowRef, seal } from '../tree/place.js'
import type { JournalEntry } from '../tree/transaction.js'
import type { Feed, Listener, Tree } from '../tree/tree.js'
import { type Region, regionsOf } from './regions.js'
import { routeRecords } from './route.js'

/** Builds the events of a step that has ended, and queues them. Returns the records of each feed. */
export function emitEvents(
  tree: Tree,
  journal: JournalEntry[],
  source: Source,
  label: string | undefined,
): Map<Feed, Change[]> {
  const touched = new Map<Feed, Region[]>()
  for (const region of regionsOf(tree, journal)) {
    tree.feeds.eachAround(region.path, (feed) => addTo(touched, feed, region))
  }
  for (const [feed, regions] of touched) touched.set(feed, regionsInside(tree, feed, regions))

  const recordsByFeed = new Map<Feed, Change[]>()
  const due: [Listener, StoreEvent][] = []
  try {
    for (const [feed, regions] of touched) {
      const all: Change[] = []
      const feedPath = feed.filedAt ?? []
      const send = (listener: Listener, record: Change): void => {
        if (!listener.changes) {
          listener.changes = [record]
          due.push([
            listener,
            { changes: listener.changes, source: sourceAt(tree, feedPath, source), label },
          ])
        } else if (listener.changes.at(-1) !== record) listener.changes.push(record)
      }
      recordsByFeed.set(feed, all)
      for (const region of regions) {
        const { before, after, path } = region
        const rules = rulesAtPath(rulesAtPath(tree.config.keyRules, feedPath), path)
        const records = exactChanges(before, after, path, rules)
        if (region.isInMap) markMapEntries(records, path.length)
        if (records.length) routeRecords(feed.listeners, region, records, send)
        for (const record of records) all.push(record)
      }
    }
  } finally {
    // Even if a rule of the user's threw, the records so far are sent.
    if (due.length > 1) due.sort(([a], [b]) => a.rank - b.rank)
    for (const [listener, event] of due) {
      notify(listener, event)
      listener.changes = undefined
    }
  }
  return recordsByFeed
}

/** To all that is around it, a part's `load` is a rebase. */
export function sourceAt(tree: Tree, path: readonly Key[], source: Source): Source {
  return source === 'load' && path.length < tree.transaction.loadDepth ? 'rebase' : source
}

export function createFeed(address: Locator): Feed {
  return { address, listeners: new PatternTrie(), users: 0, filedAt: undefined, lastData: MISSING }
}

/** Called with 1 when a feed gets a user, and with -1 when one goes. */
export function countUsers(tree: Tree, feed: Feed, change: number): void {
  tree.feeds.remove(feed.filedAt ?? [], feed)
  feed.users += change
  if (feed.users) file(tree, feed)
}

/** The feed of a row that is gone is filed at the root, as any step may bring that row back. */
function file(tree: Tree, feed: Feed): void {
  const path = untracked(() => feed.address.path())
  feed.filedAt = path[0] instanceof RowRef ? undefined : path
  tree.feeds.add(feed.filedAt ?? [], feed)
}

/** What the regions that a step wrote around a feed come to inside it. The feed follows its row. */
function regionsInside(tree: Tree, feed: Feed, regions: Region[]): Region[] {
  const { filedAt } = feed
  const first = regions[0] as Region
  if (filedAt && first.path.length > filedAt.length) {
    return regions.map((region) => ({ ...region, path: region.path.slice(filedAt.length) }))
  }
  const before = filedAt
    ? filedAt.slice(first.path.length).reduce(childByPathKey, first.before)
    : feed.lastData
  countUsers(tree, feed, 0)
  feed.lastData = feed.filedAt ? MISSING : before
  return feed.filedAt ? [{ path: [], before, after: seal(locate(tree, feed.filedAt)) }] : []
}

import type { Key } from '../../api/paths.js'
import type { Change, Source, StoreEvent } from '../../api/records.js'
import { rulesAtPath } from '../../data/rules.js'
import { exactChanges } from '../../merge/changes.js'
import { notify } from '../signals/notifications.js'
import type { JournalEntry } from '../tree/transaction.js'
import type { Feed, Listener, Tree } from '../tree/tree.js'
import { regionsInside } from './feed.js'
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
    tree.feeds.eachAround(
      region.path,
      (feed) => touched.get(feed)?.push(region) ?? touched.set(feed, [region]),
    )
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

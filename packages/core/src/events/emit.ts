import type { Change, Source } from '../api/records.js'
import { exactChanges } from '../diff/changes.js'
import { notify } from '../runtime/notifications.js'
import type { JournalEntry } from '../tree/transaction.js'
import type { Listener, Tree } from '../tree/tree.js'
import { rulesAtPath } from '../values/rules.js'
import { regionsOf } from './regions.js'
import { routeRecords } from './route.js'

/** Builds the events of a step that has ended, and queues them. Returns all of its records. */
export function emitEvents(
  tree: Tree,
  journal: JournalEntry[],
  source: Source,
  label: string | undefined,
): Change[] {
  const all: Change[] = []
  const due: Listener[] = []
  const send = (listener: Listener, record: Change): void => {
    if (!listener.changes) {
      listener.changes = [record]
      due.push(listener)
    } else if (listener.changes.at(-1) !== record) listener.changes.push(record)
  }
  try {
    for (const region of regionsOf(tree, journal)) {
      const { before, after, path } = region
      const records = exactChanges(before, after, path, rulesAtPath(tree.config.keyRules, path))
      if (records.length) routeRecords(tree.listeners, region, records, send)
      for (const record of records) all.push(record)
    }
  } finally {
    // Even if a rule of the user's threw, the records so far are sent.
    if (due.length > 1) due.sort((a, b) => a.rank - b.rank)
    for (const listener of due) {
      notify(listener, { changes: listener.changes as Change[], source, label })
      listener.changes = undefined
    }
  }
  return all
}

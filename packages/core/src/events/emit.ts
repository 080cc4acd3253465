import type { BaselineAction } from '../api/internals.js'
import type { Change, Source } from '../api/records.js'
import { exactChanges } from '../diff/changes.js'
import { notify } from '../runtime/notifications.js'
import type { JournalEntry } from '../tree/transaction.js'
import type { Listener, Tree } from '../tree/tree.js'
import { rulesAtPath } from '../values/rules.js'
import { regionsOf } from './regions.js'
import { routeRecords } from './route.js'

/** Builds the events of a step that has ended, and queues them for its listeners. */
export function emitEvents(
  tree: Tree,
  journal: JournalEntry[],
  source: Source,
  label: string | undefined,
  actions: readonly BaselineAction[] | undefined,
): void {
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
    }
  } finally {
    // Even if a rule of the user's threw, the records so far are sent.
    if (actions) {
      for (const one of tree.listeners.items) if (one.hearsBaseline && !one.changes) due.push(one)
    }
    if (due.length > 1) due.sort((a, b) => a.rank - b.rank)
    for (const listener of due) {
      const event = { changes: listener.changes ?? [], source, label }
      notify(listener, listener.hearsBaseline ? Object.assign(event, { actions }) : event)
      listener.changes = undefined
    }
  }
}

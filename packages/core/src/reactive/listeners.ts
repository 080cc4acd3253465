import type { Key } from '../api/paths.js'
import type { Change, Source, StoreEvent } from '../api/records.js'
import { exactChanges } from '../diff/changes.js'
import { notify, type Subscriber } from '../tree/delivery.js'
import type { JournalEntry } from '../tree/tree.js'
import { MAX_DEPTH } from '../values/limits.js'
import { checkFunction, refuse } from '../values/refuse.js'
import { rulesAt } from '../values/rules.js'
import type { Audience } from './audience.js'
import { Patterns } from './patterns.js'
import { regionsOf } from './regions.js'

interface Listener extends Subscriber<StoreEvent> {
  /** Its place in the order of subscription. */
  readonly rank: number
  /** Its records, while an event is being put together. */
  changes: Change[] | undefined
}

/** The listeners of one store. Records are built only while there are any. */
export class Listeners {
  private readonly patterns = new Patterns<Listener>()
  private subscribed = 0

  constructor(private readonly audience: Audience) {}

  add(pattern: readonly Key[], listener: (event: StoreEvent) => void): () => void {
    checkFunction(listener, 'the listener')
    if (pattern.length > MAX_DEPTH) {
      refuse('too-deep', 'subscribe to', pattern, 'no state is nested so deep. Shorten the pattern')
    }
    const { audience, patterns } = this
    const { tree } = audience
    const keys = [...pattern]
    const own: Listener = {
      tree,
      isActive: true,
      receive: (event) => listener(event),
      rank: this.subscribed++,
      changes: undefined,
    }
    patterns.add(keys, own)
    tree.onStep ??= (edits, source, label) => this.announce(edits, source, label)
    audience.count(1)
    return () => {
      if (!own.isActive) return
      own.isActive = false
      patterns.remove(keys, own)
      if (patterns.isEmpty) tree.onStep = undefined
      audience.count(-1)
    }
  }

  private announce(edits: JournalEntry[], source: Source, label: string | undefined): void {
    const { tree } = this.audience
    const due: Listener[] = []
    const send = (listener: Listener, record: Change): void => {
      if (!listener.changes) {
        listener.changes = [record]
        due.push(listener)
      } else if (listener.changes.at(-1) !== record) listener.changes.push(record)
    }
    try {
      for (const region of regionsOf(tree, edits)) {
        const { before, after, path } = region
        const records = exactChanges(before, after, path, path.reduce(rulesAt, tree.keyRules))
        if (records.length) this.patterns.route(region, records, send)
      }
    } finally {
      if (due.length > 1) due.sort((a, b) => a.rank - b.rank)
      for (const listener of due) {
        notify(listener, { changes: listener.changes as Change[], source, label })
        listener.changes = undefined
      }
    }
  }
}

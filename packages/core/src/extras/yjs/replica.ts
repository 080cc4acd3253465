import type { PlaceRules } from '../../remote/index.js'
import { Entries } from './entries.js'
import { Inbox, type Source } from './inbox.js'
import { Mirror, Reader } from './mirror.js'
import { Seeds } from './seeds.js'

/** What one binding knows of its document. Sending and receiving both keep it up to date. */
export class Replica {
  readonly entries = new Entries()
  readonly seeds = new Seeds((row, inside) => {
    for (const [name, text] of inside) this.inbox.takeEntry(name, text)
    this.reader.readUnfolded(row)
  })
  readonly inbox: Inbox
  readonly mirror: Mirror
  readonly reader: Reader
  readonly reject: Source['reject']

  constructor(
    readonly rules: PlaceRules,
    source: Source,
  ) {
    this.reject = source.reject
    this.inbox = new Inbox(this.entries, this.seeds, source, rules.trees.length > 0)
    this.mirror = new Mirror(this.inbox, this.seeds)
    this.reader = new Reader(this.entries, this.mirror, this.seeds, source.reject)
  }
}

import type { PlaceRules } from '../../remote/index.js'
import { Entries } from './entries.js'
import { Inbox, type Source } from './inbox.js'
import { Mirror, Reader } from './mirror.js'

/** What one binding knows of its document. Sending and receiving both keep it up to date. */
export class Replica {
  readonly entries = new Entries()
  readonly inbox: Inbox
  readonly mirror: Mirror
  readonly reader: Reader
  readonly reject: Source['reject']

  constructor(
    readonly rules: PlaceRules,
    source: Source,
  ) {
    this.reject = source.reject
    this.inbox = new Inbox(this.entries, source)
    this.mirror = new Mirror(this.inbox)
    this.reader = new Reader(this.entries, this.mirror, source.reject)
  }
}

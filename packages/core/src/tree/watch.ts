import type { Key } from '../api/paths.js'
import { childOf } from '../values/children.js'
import { identical } from '../values/equal.js'
import { kindOf, MISSING } from '../values/kinds.js'
import { Cell } from './cell.js'

const KIND_TOKENS = { record: {}, list: {}, map: {}, set: {} }

/** What a reader of a place sees. Of a container that is only its kind; the rest is read apart. */
function tokenOf(raw: unknown): unknown {
  const kind = kindOf(raw)
  return kind === 'leaf' || kind === 'date' || kind === 'held' ? raw : KIND_TOKENS[kind]
}

/** The positions of a list that were written, for readers that catch up on just those. */
export class RowLog {
  private rows: number[] = []
  private forgotten = 0

  get end(): number {
    return this.forgotten + this.rows.length
  }

  add(row: number): void {
    if (this.rows.length === 1024) this.forget(0)
    this.rows.push(row)
  }

  /** `unlogged` is 1 when rows changed in a way that positions cannot tell. */
  forget(unlogged: 0 | 1): void {
    this.forgotten = this.end + unlogged
    this.rows = []
  }

  since(cursor: number): number[] | undefined {
    return cursor < this.forgotten ? undefined : this.rows.slice(cursor - this.forgotten)
  }
}

/**
 * The signals of one position that a selector has read. They belong to the position and not to the
 * object there, so data that is replaced by the same data wakes nobody.
 */
export class Watch extends Cell {
  /** Counts changes to the keys here. For a list, also those to which row is where. */
  keys: Cell | undefined
  /** Counts changes at or below this position. */
  deep: Cell | undefined
  length: Cell | undefined
  log: RowLog | undefined
  /** The selector run that last read all keys. */
  keysRun = 0
  private kids: Map<Key, Watch> | undefined
  private hasLostRow: (() => boolean) | undefined

  constructor(
    readonly parent: Watch | undefined,
    readonly key: Key,
    raw: unknown,
  ) {
    super(tokenOf(raw))
  }

  find(key: Key): Watch | undefined {
    return this.kids?.get(key)
  }

  /** The watch of a child that exists, and is `raw`. */
  child(key: Key, raw: unknown): Watch {
    this.kids ??= new Map()
    let kid = this.kids.get(key)
    if (!kid) {
      kid = new Watch(this, key, raw)
      this.kids.set(key, kid)
    }
    return kid
  }

  /** Tells this position, and all below it, that its value was exchanged. */
  exchange(before: unknown, after: unknown): void {
    if (before === after) return
    const token = tokenOf(after)
    // A Date or a held object is its own token, and an equal one may take its place.
    const isEquivalent = token === after && identical(before, after)
    if (!isEquivalent) this.set(token)
    this.deep?.bump()
    this.keys?.bump()
    this.length?.set(Array.isArray(after) ? after.length : MISSING)
    this.log?.forget(1)
    if (!this.kids) return
    const isGone = token === after
    for (const kid of this.kids.values()) {
      kid.exchange(childOf(before, kid.key), isGone ? MISSING : childOf(after, kid.key))
    }
  }

  /** Wakes the readers if `test` says, once the step is over, that their row went elsewhere. */
  rowLeft(test: () => boolean): void {
    this.hasLostRow ??= test
    this.set(this.next)
  }

  override flush(): void {
    // Readers of a missing place depend on its parent's keys, so that keys which come and go
    // leave nothing behind.
    if (this.next === MISSING && this.parent?.find(this.key) === this) {
      this.parent.kids?.delete(this.key)
    }
    const { hasLostRow } = this
    this.hasLostRow = undefined
    if (hasLostRow?.()) this.wake()
    super.flush()
  }
}

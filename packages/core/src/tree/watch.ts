import type { Key } from '../api/paths.js'
import { childOf } from '../values/children.js'
import { identical } from '../values/equal.js'
import { Held, isObject, kindOf, MISSING } from '../values/kinds.js'
import { Cell } from './cell.js'
import type { RowLog } from './row-log.js'

const KIND_TOKENS = { record: Symbol(), list: Symbol(), map: Symbol(), set: Symbol() }

/** Up to this many kids are found by walking their chain, which spares each row a Map. */
const MAX_CHAIN = 8

/** What a reader of a place sees. Of a container that is only its kind; the rest is read apart. */
function tokenOf(raw: unknown): unknown {
  const kind = kindOf(raw)
  return kind === 'leaf' || kind === 'date' || kind === 'held' ? raw : KIND_TOKENS[kind]
}

/** A held object is read as a whole, so no position below it exists. */
function containerOf(raw: unknown): unknown {
  return raw instanceof Held ? MISSING : raw
}

/** What is known of a position besides its value. Most positions never need it. */
class Extent {
  /** Counts changes to the keys here. For a list, also those to which row is where. */
  keys: Cell | undefined
  /** Counts changes at or below this position. */
  deep: Cell | undefined
  length: Cell | undefined
  log: RowLog | undefined
  /** The selector run that last read all keys. */
  keysRun = 0
  /** Whether this position is dirty, for all selectors that ask. */
  isDirty: { readonly value: boolean } | undefined
  hasLostRow: (() => boolean) | undefined
}

/**
 * The signals of one position that a selector has read. They belong to the position and not to the
 * object there, so data that is replaced by the same data wakes nobody.
 */
export class Watch extends Cell {
  extent: Extent | undefined
  /** The first of a chain, or all of them by position or by key. */
  private kids: Watch | (Watch | undefined)[] | Map<Key, Watch> | undefined
  private sibling: Watch | undefined

  constructor(
    readonly parent: Watch | undefined,
    readonly key: Key,
    raw: unknown,
  ) {
    super(tokenOf(raw))
  }

  extend(): Extent {
    this.extent ??= new Extent()
    return this.extent
  }

  find(key: Key): Watch | undefined {
    const { kids } = this
    if (Array.isArray(kids)) return typeof key === 'number' ? kids[key] : undefined
    if (!(kids instanceof Watch)) return kids?.get(key)
    let kid: Watch | undefined = kids
    // Only NaN needs more than `===`, and `sameValue` is slow to say no.
    while (kid && kid.key !== key && !(Number.isNaN(key) && Number.isNaN(kid.key)))
      kid = kid.sibling
    return kid
  }

  /** The watch of a child that is `raw`, in `container`. */
  child(container: unknown, key: Key, raw: unknown): Watch {
    return this.find(key) ?? this.adopt(container, new Watch(this, key, raw))
  }

  private adopt(container: unknown, kid: Watch): Watch {
    const { kids } = this
    if (kids instanceof Map) kids.set(kid.key, kid)
    else if (Array.isArray(kids) && Array.isArray(container)) kids[kid.key as number] = kid
    else this.arrange([...this.allKids(), kid], container)
    return kid
  }

  private arrange(kids: Watch[], container?: unknown): void {
    if (kids.length <= MAX_CHAIN) {
      kids.forEach((kid, at) => {
        kid.sibling = kids[at + 1]
      })
      this.kids = kids[0]
    } else if (Array.isArray(container) && kids.every(({ key }) => (key as number) in container)) {
      const rows: Watch[] = new Array(container.length)
      for (const kid of kids) rows[kid.key as number] = kid
      this.kids = rows
    } else this.kids = new Map(kids.map((kid) => [kid.key, kid]))
  }

  private eachKid(visit: (kid: Watch) => void): void {
    const { kids } = this
    if (kids instanceof Map) kids.forEach(visit)
    else if (Array.isArray(kids)) kids.forEach((kid) => void (kid && visit(kid)))
    else for (let kid = kids; kid; kid = kid.sibling) visit(kid)
  }

  private allKids(): Watch[] {
    const all: Watch[] = []
    this.eachKid((kid) => all.push(kid))
    return all
  }

  private drop(kid: Watch): void {
    const { kids } = this
    if (this.find(kid.key) !== kid) return
    if (kids instanceof Map) kids.delete(kid.key)
    else if (Array.isArray(kids)) kids[kid.key as number] = undefined
    else this.arrange(this.allKids().filter((other) => other !== kid))
  }

  /** Tells this position, and all below it, that its value was exchanged. */
  exchange(before: unknown, after: unknown): void {
    if (before === after) return
    const token = tokenOf(after)
    // A Date or a held object is its own token, and an equal one may take its place.
    this.set(isObject(token) && identical(this.flushed, token) ? this.flushed : token)
    const { extent } = this
    if (extent) {
      extent.deep?.bump()
      extent.keys?.bump()
      extent.length?.set(Array.isArray(after) ? after.length : MISSING)
      extent.log?.forget(1)
    }
    if (this.kids) this.exchangeKids(containerOf(before), containerOf(after))
  }

  private exchangeKids(before: unknown, after: unknown): void {
    const { kids } = this
    if (Array.isArray(kids) && Array.isArray(before) && Array.isArray(after)) {
      // After a refetch most rows are the very same, and their watches need not be loaded.
      for (let at = 0; at < kids.length; at++) {
        if (before[at] === after[at] && after[at] !== undefined) continue
        kids[at]?.exchange(childOf(before, at), childOf(after, at))
      }
    } else this.eachKid((kid) => kid.exchange(childOf(before, kid.key), childOf(after, kid.key)))
  }

  /** Wakes the readers if `test` says, once the step is over, that their row went elsewhere. */
  rowLeft(test: () => boolean): void {
    this.extend().hasLostRow ??= test
    this.set(this.next)
  }

  override flush(): void {
    // Readers of a missing place depend on its parent's keys, so that keys which come and go
    // leave nothing behind.
    if (this.next === MISSING) this.parent?.drop(this)
    const { extent } = this
    if (extent?.hasLostRow) {
      if (extent.hasLostRow()) this.wake({})
      extent.hasLostRow = undefined
    }
    super.flush()
  }

  /** Whoever went on from a container to its child depends on the child alone: see `trackChild`. */
  protected override wake(value: unknown): void {
    super.wake(value)
    if (this.kids) this.eachKid((kid) => kid.wake({}))
  }
}

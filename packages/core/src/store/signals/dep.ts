import type { Key } from '../../api/paths.js'
import { childOf } from '../../data/children.js'
import { indistinguishable } from '../../data/equal.js'
import {
  fastObjectIs,
  HeldImage,
  hasNullPrototype,
  isObject,
  kindOf,
  MISSING,
} from '../../data/kinds.js'
import { DeferredSignal } from './deferred-signal.js'

const CONTAINER_SYMBOLS = { object: Symbol(), list: Symbol(), map: Symbol(), set: Symbol() }
const DICTIONARY = Symbol()

/** Up to this many children are found by walking their chain, which spares each row a Map. */
const MAX_CHAIN = 8

/** While this count stays the same, each path leads to the dep that it led to. */
export let parentTriggers = 0

/** What a reader of a position depends on. For a container that is its kind: its children have deps. */
function observedValue(raw: unknown): unknown {
  const kind = kindOf(raw)
  if (kind === 'object' && hasNullPrototype(raw as object)) return DICTIONARY
  return kind === 'leaf' || kind === 'date' || kind === 'held' ? raw : CONTAINER_SYMBOLS[kind]
}

/** A Date that is replaced by an equal one counts as unchanged. A held object must be the same one. */
function isSameWhole(a: unknown, b: unknown): boolean {
  return (
    isObject(a) &&
    isObject(b) &&
    (a as HeldImage).target === (b as HeldImage).target &&
    indistinguishable(a, b)
  )
}

/** A held object is read as a whole, so no position below it exists. */
function containerOf(raw: unknown): unknown {
  return raw instanceof HeldImage ? MISSING : raw
}

/** What else a selector can depend on at a position. Most positions never need these. */
class ExtraDeps {
  /** Counts changes to the keys here. For a list, also those to which row is where. */
  structure: DeferredSignal | undefined = undefined
  /** Counts changes at or below this position. */
  deep: DeferredSignal | undefined = undefined
  length: DeferredSignal | undefined = undefined
  writeLog: WriteLog | undefined = undefined
  /** The selector run that last read all keys. */
  keysRun = 0
  /** Whether this position is dirty, for all selectors that ask. */
  isDirty: { readonly value: boolean } | undefined = undefined
  didRowMove: (() => boolean) | undefined = undefined
}

/**
 * What selectors depend on at one position that they have read. It belongs to the position and not
 * to the object there, so replacing data by equal data triggers nobody.
 */
export class Dep extends DeferredSignal {
  extra: ExtraDeps | undefined = undefined
  /** The first of a chain, or all of them by position or by key. */
  private children: Dep | (Dep | undefined)[] | Map<Key, Dep> | undefined = undefined
  private sibling: Dep | undefined = undefined

  constructor(
    readonly parent: Dep | undefined,
    readonly key: Key,
    raw: unknown,
  ) {
    super(observedValue(raw))
  }

  ensureExtra(): ExtraDeps {
    this.extra ??= new ExtraDeps()
    return this.extra
  }

  find(key: Key): Dep | undefined {
    const { children } = this
    if (Array.isArray(children)) return typeof key === 'number' ? children[key] : undefined
    if (!(children instanceof Dep)) return children?.get(key)
    let child: Dep | undefined = children
    // Only NaN needs more than `===`, and `sameValueZero` is slow to say no.
    while (child && child.key !== key && !(Number.isNaN(key) && Number.isNaN(child.key)))
      child = child.sibling
    return child
  }

  /** The dep of a child that is `raw`, in `container`. */
  child(container: unknown, key: Key, raw: unknown): Dep {
    return this.find(key) ?? this.addChild(container, new Dep(this, key, raw))
  }

  private addChild(container: unknown, child: Dep): Dep {
    const { children } = this
    if (children instanceof Map) children.set(child.key, child)
    else if (Array.isArray(children) && Array.isArray(container))
      children[child.key as number] = child
    else this.storeChildren([...this.allChildren(), child], container)
    return child
  }

  private storeChildren(children: Dep[], container?: unknown): void {
    if (children.length <= MAX_CHAIN) {
      children.forEach((child, at) => {
        child.sibling = children[at + 1]
      })
      this.children = children[0]
    } else if (
      Array.isArray(container) &&
      children.every(({ key }) => (key as number) in container)
    ) {
      const rows: Dep[] = new Array(container.length)
      for (const child of children) rows[child.key as number] = child
      this.children = rows
    } else this.children = new Map(children.map((child) => [child.key, child]))
  }

  eachChild(visit: (child: Dep) => void): void {
    const { children } = this
    if (children instanceof Map) children.forEach(visit)
    else if (Array.isArray(children)) children.forEach((child) => void (child && visit(child)))
    else for (let child = children; child; child = child.sibling) visit(child)
  }

  private allChildren(): Dep[] {
    const all: Dep[] = []
    this.eachChild((child) => all.push(child))
    return all
  }

  private removeChild(child: Dep): void {
    const { children } = this
    if (this.find(child.key) !== child) return
    if (children instanceof Map) children.delete(child.key)
    else if (Array.isArray(children)) children[child.key as number] = undefined
    else this.storeChildren(this.allChildren().filter((other) => other !== child))
  }

  /** Tells this position, and all below it, that its value was replaced. */
  replace(before: unknown, after: unknown): void {
    if (fastObjectIs(before, after)) return
    const observed = observedValue(after)
    this.set(isSameWhole(this.published, observed) ? this.published : observed)
    const { extra } = this
    if (extra) {
      extra.deep?.increment()
      extra.structure?.increment()
      extra.length?.set(Array.isArray(after) ? after.length : MISSING)
      extra.writeLog?.invalidate()
    }
    if (this.children) this.replaceChildren(containerOf(before), containerOf(after))
  }

  private replaceChildren(before: unknown, after: unknown): void {
    const { children } = this
    if (Array.isArray(children) && Array.isArray(before) && Array.isArray(after)) {
      // After a refetch most rows are the very same, and their deps need not be loaded.
      for (let at = 0; at < children.length; at++) {
        if (fastObjectIs(before[at], after[at]) && after[at] !== undefined) continue
        children[at]?.replace(childOf(before, at), childOf(after, at))
      }
    } else
      this.eachChild((child) =>
        child.replace(childOf(before, child.key), childOf(after, child.key)),
      )
  }

  /** Triggers the readers if `test` says, once the step is over, that their row went elsewhere. */
  triggerIfRowMoved(test: () => boolean): void {
    this.ensureExtra().didRowMove ??= test
    this.set(this.next)
  }

  override publish(): void {
    // Readers of a missing place depend on its parent's keys, so that keys which come and go
    // leave nothing behind.
    if (this.next === MISSING) this.parent?.removeChild(this)
    const { extra } = this
    if (extra?.didRowMove) {
      if (extra.didRowMove()) this.trigger({})
      extra.didRowMove = undefined
    }
    super.publish()
  }

  /** A reader of a child does not depend on its parents (see `trackRead`), so they must trigger it. */
  protected override trigger(value: unknown): void {
    super.trigger(value)
    if (!this.children) return
    parentTriggers++
    this.eachChild((child) => child.trigger({}))
  }
}

const MAX_LENGTH = 1024

/** The keys that were written in a container, so that a query or `useRows` can redo just those. */
export class WriteLog {
  private keys: Key[] = []
  /** The cursor of the first entry that is still there. */
  private start = 0

  /** The cursor of a reader that has seen all entries. */
  get end(): number {
    return this.start + this.keys.length
  }

  add(key: Key): void {
    if (this.keys.length === MAX_LENGTH) this.restartAt(this.end)
    this.keys.push(key)
  }

  /** Makes every reader start over, after a change that shifted rows. */
  invalidate(): void {
    this.restartAt(this.end + 1)
  }

  /** The keys written since `cursor`, or `undefined` if the log no longer goes back so far. */
  since(cursor: number): Key[] | undefined {
    return cursor < this.start ? undefined : this.keys.slice(cursor - this.start)
  }

  private restartAt(cursor: number): void {
    this.start = cursor
    this.keys = []
  }
}

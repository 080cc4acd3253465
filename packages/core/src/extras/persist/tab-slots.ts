import type { Task } from './tasks.js'

// With `tabs: 'separate'` a key has numbered slots, and an open tab holds the Web Lock of one. A
// storage cannot list its keys, so the drafts of closed tabs are found by counting.

/** After this many slots in a row with neither a draft nor a tab, there are no more. */
const LONGEST_GAP = 16
/** Tabs are often reloaded together. Each leaves the others this long to take their slots again. */
const RELOAD_MS = 1000

/** The slots of one key, as one tab sees them. */
export class TabSlots {
  private readonly releases = new Map<string, () => Promise<unknown>>()
  private wasReloaded = false

  private constructor(
    private readonly key: string,
    private readonly locks: LockManager,
  ) {}

  /** There are no locks on a page of plain HTTP. */
  static of(key: string): TabSlots | undefined {
    const locks = globalThis.navigator?.locks
    return locks && new TabSlots(key, locks)
  }

  /** Takes the slot that this tab had before a reload, or else the first that is free. Gives its key. */
  *claim(): Task<string> {
    const memo = `${this.key}.tab`
    // `window.open` copies this storage, so it is the lock that decides.
    const remembered = inSessionStorage((storage) => storage.getItem(memo))
    let slot = Number(remembered) || 0
    for (let next = 0; !(yield this.tryLock(this.keyOf(slot))); next++) slot = next
    this.wasReloaded = remembered === String(slot)
    inSessionStorage((storage) => storage.setItem(memo, String(slot)))
    return this.keyOf(slot)
  }

  /** Takes each other slot that has a draft and no tab. Gives their keys. */
  *claimClosed(hasText: (key: string) => Task<boolean>): Task<string[]> {
    const drafts: string[] = []
    for (let slot = 0, gap = 0; gap < LONGEST_GAP; slot++) {
      const key = this.keyOf(slot)
      const isOwn = this.releases.has(key)
      gap = isOwn || (yield* hasText(key)) ? 0 : gap + 1
      if (!gap && !isOwn) drafts.push(key)
    }
    const closed = yield* this.takeFree(drafts)
    if (!this.wasReloaded || closed.length === 0) return closed
    yield this.release(closed)
    yield new Promise((resolve) => setTimeout(resolve, RELOAD_MS))
    return yield* this.takeFree(closed)
  }

  private *takeFree(keys: string[]): Task<string[]> {
    const areTaken = (yield Promise.all(keys.map((key) => this.tryLock(key)))) as boolean[]
    return keys.filter((_, at) => areTaken[at])
  }

  /** Gives up these slots, by default all. It resolves once another can take them. */
  release(keys = [...this.releases.keys()]): Promise<unknown> {
    return Promise.all(keys.map((key) => this.releases.get(key)?.()))
  }

  private keyOf(slot: number): string {
    return slot ? `${this.key}.tab${slot + 1}` : this.key
  }

  private tryLock(key: string): Promise<boolean> {
    return new Promise((answer) => {
      const request: Promise<unknown> = this.locks
        .request(`smudge:${key}`, { ifAvailable: true }, (lock) => {
          answer(!!lock)
          if (!lock) return undefined
          return new Promise<void>((end) => {
            this.releases.set(key, () => {
              this.releases.delete(key)
              end()
              return request
            })
          })
        })
        // A sandboxed frame may not lock. All its tabs then take the first slot, and merge.
        .catch(() => answer(key === this.key))
    })
  }
}

/** A page may be denied its `sessionStorage`. It then only forgets its slot. */
function inSessionStorage<R>(use: (storage: Storage) => R): R | undefined {
  try {
    return use(sessionStorage)
  } catch {
    return undefined
  }
}

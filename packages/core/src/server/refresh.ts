import type { RebaseOptions } from '../api/options.js'
import type { Key } from '../api/paths.js'
import type { Conflict } from '../api/records.js'
import { overlaps, startsWith } from '../data/path.js'
import { checkFunction } from '../data/refuse.js'
import { writeAt } from '../dirty/at-path.js'
import type { Address } from '../store/addresses/address.js'
import type { Locator } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'
import { checkRebaseOptions, hasLostRecord, rebase } from './rebase.js'

/** A refresh whose reply is still wanted. */
interface PendingRefresh {
  readonly address: Address
  /** The parts that got newer data meanwhile. */
  readonly newer: Locator[]
}

/** Runs the refreshes of a store and its parts, and drops the replies that have gone stale. */
export class Refreshes {
  /** The oldest first. */
  private awaited: PendingRefresh[] = []

  constructor(private readonly tree: Tree) {}

  /** `store.refresh`. */
  async run(
    address: Address,
    fetcher: () => unknown,
    options: RebaseOptions | undefined,
  ): Promise<Conflict[]> {
    checkFunction(fetcher, 'the argument of refresh')
    checkRebaseOptions(options)
    address.askGuards('refresh')
    const { tree } = this
    const refresh: PendingRefresh = { address, newer: [] }
    const { data } = tree.baseline.current
    this.awaited.push(refresh)
    try {
      const reply = await fetcher()
      if (!this.awaited.includes(refresh) || hasLostRecord(tree, address.path(), data)) return []
      address.askGuards('refresh')
      return writeAt(tree, address.path(), 'rebase', () => {
        if (!options?.partial) this.overtake(address, this.awaited.indexOf(refresh))
        return rebase(address.registry, address.path(), reply, options, refresh.newer)
      })
    } finally {
      this.awaited = this.awaited.filter((other) => other !== refresh)
    }
  }

  /** A part has got data that is newer than what the first `count` refreshes will bring for it. */
  overtake(part: Address, count = Infinity): void {
    const keys = part.keys()
    this.drop(({ address, newer }, at) => {
      if (at >= count) return false
      const own = address.keys()
      if (startsWith(own, keys)) return true
      if (startsWith(keys, own)) {
        newer.push(part)
        this.tree.transaction.rollbacks?.push(() => newer.pop())
      }
      return false
    })
  }

  /** A save has succeeded at a path. */
  markStale(keys: readonly Key[]): void {
    this.drop(({ address }) => overlaps(address.keys(), keys))
  }

  private drop(isStale: (refresh: PendingRefresh, at: number) => boolean): void {
    const before = this.awaited
    this.awaited = before.filter((refresh, at) => !isStale(refresh, at))
    this.tree.transaction.rollbacks?.push(() => {
      this.awaited = before
    })
  }
}

import type { RebaseOptions } from '../api/options.js'
import type { Key } from '../api/paths.js'
import type { Conflict } from '../api/records.js'
import { overlaps, startsWith } from '../data/path.js'
import { checkFunction } from '../data/refuse.js'
import { writeAt } from '../dirty/at-path.js'
import type { Address } from '../store/addresses/address.js'
import { copyResult } from '../store/selectors/result-copier.js'
import type { Tree } from '../store/tree/tree.js'
import { checkRebaseOptions, hasLostRecord, type NewerPart, rebase } from './rebase.js'
import type { Server } from './server.js'

/** A refresh whose reply is still wanted. */
interface PendingRefresh {
  readonly address: Address
  readonly askedAt: number
  /** The parts that got newer data meanwhile. */
  readonly newer: NewerPart[]
}

/** Takes in the server's data for a store and its parts, and drops the replies that have gone stale. */
export class Refreshes {
  private readonly tree: Tree
  /** The oldest first. */
  private awaited: PendingRefresh[] = []

  constructor(private readonly server: Server) {
    this.tree = server.registry.tree
  }

  /** `store.refresh`. */
  async run(
    address: Address,
    fetcher: () => unknown,
    options?: RebaseOptions,
  ): Promise<Conflict[]> {
    checkFunction(fetcher, 'the argument of refresh')
    checkRebaseOptions(options)
    address.askGuards('refresh')
    const { tree } = this
    const refresh: PendingRefresh = { address, askedAt: Date.now(), newer: [] }
    const { data } = tree.baseline.current
    this.awaited.push(refresh)
    try {
      const reply = await fetcher()
      if (!this.awaited.includes(refresh) || hasLostRecord(tree, address.path(), data)) return []
      return this.take(address, reply, options, refresh)
    } finally {
      this.awaited = this.awaited.filter((other) => other !== refresh)
    }
  }

  /** `store.rebase`, or the end of a refresh. */
  take(
    address: Address,
    next: unknown,
    options: RebaseOptions | undefined,
    refresh?: PendingRefresh,
  ): Conflict[] {
    const { tree, server } = this
    address.askGuards(refresh ? 'refresh' : 'rebase')
    return writeAt(tree, address.path(), 'rebase', () => {
      const { data } = tree.baseline.current
      const earlier = refresh ? this.awaited.indexOf(refresh) : this.awaited.length
      const conflicts = rebase(server, address.path(), next, options, refresh?.newer)
      // An app may rebase on the same data again and again, as from an effect. That says nothing of its age.
      if (earlier && (refresh || data !== tree.baseline.current.data))
        this.overtake(address, earlier, options?.partial ? copyResult(tree, next) : undefined)
      if (!options?.partial && !refresh?.newer.length)
        server.unconfirmed.expire(address, refresh?.askedAt ?? Date.now())
      return conflicts
    })
  }

  /** A part has got data, or a `page` of it, that is newer than what the first `count` refreshes will bring. */
  overtake(part: Address, count = Infinity, page?: unknown): void {
    const keys = part.keys()
    this.drop(({ address, newer }, at) => {
      const own = address.keys()
      if (at >= count || !overlaps(own, keys)) return false
      if (page === undefined && startsWith(own, keys)) return true
      newer.push({ path: () => part.path(), page })
      this.tree.transaction.rollbacks?.push(() => newer.pop())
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

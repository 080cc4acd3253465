import type { Address } from '../addresses/address.js'
import type { RebaseOptions } from '../api/options.js'
import type { Key } from '../api/paths.js'
import type { Conflict } from '../api/records.js'
import { writeAt } from '../baseline/at-path.js'
import type { Tree } from '../tree/tree.js'
import { overlaps } from '../values/path.js'
import { checkFunction } from '../values/refuse.js'
import { checkRebaseOptions, rebase } from './rebase.js'

/** Runs the refreshes of a store and its parts, and drops the replies that have gone stale. */
export class Refreshes {
  /** Those whose replies are still wanted, the oldest first. */
  #awaited: { address: Address }[] = []

  constructor(private readonly tree: Tree) {}

  /** `store.refresh`. */
  async run(
    address: Address,
    fetcher: () => unknown,
    options: RebaseOptions | undefined,
  ): Promise<Conflict[]> {
    checkFunction(fetcher, 'the argument of refresh')
    checkRebaseOptions(options)
    const refresh = { address }
    this.#awaited.push(refresh)
    try {
      const reply = await fetcher()
      if (!this.#awaited.includes(refresh)) return []
      return writeAt(this.tree, address.path(), 'rebase', () => {
        if (!options?.partial) this.markStale(address.keys(), this.#awaited.indexOf(refresh))
        return rebase(address.book, address.path(), reply, options)
      })
    } finally {
      this.#awaited = this.#awaited.filter((other) => other !== refresh)
    }
  }

  /** Drops the replies of the first `count` refreshes that overlap a path: by default, of all. */
  markStale(keys: readonly Key[], count = Infinity): void {
    const before = this.#awaited
    this.#awaited = before.filter(
      ({ address }, at) => at >= count || !overlaps(address.keys(), keys),
    )
    this.tree.transaction.rollbacks?.push(() => {
      this.#awaited = before
    })
  }
}

import type { RebaseOptions } from '../api/options.js'
import type { Conflict } from '../api/records.js'
import { writeAt } from '../baseline/at-path.js'
import type { Tree } from '../tree/tree.js'
import { checkFunction } from '../values/refuse.js'
import { checkRebaseOptions, rebase } from './rebase.js'

/** Runs a store's refreshes, and drops the replies that have gone stale. */
export class Refreshes {
  /** Refreshes are numbered as they start. */
  #started = 0
  #staleUpTo = 0

  constructor(private readonly tree: Tree) {}

  /** `store.refresh`. */
  async run(fetcher: () => unknown, options: RebaseOptions | undefined): Promise<Conflict[]> {
    checkFunction(fetcher, 'the argument of refresh')
    checkRebaseOptions(options)
    const number = ++this.#started
    const reply = await fetcher()
    if (number <= this.#staleUpTo) return []
    return writeAt(this.tree, [], 'rebase', () => {
      const conflicts = rebase(this.tree, reply, options)
      this.markStale(number)
      return conflicts
    })
  }

  /** Drops the replies of the refreshes up to this one: by default, of all that have started. */
  markStale(upTo = this.#started): void {
    const before = this.#staleUpTo
    this.#staleUpTo = upTo
    this.tree.transaction.rollbacks?.push(() => this.markStale(before))
  }
}

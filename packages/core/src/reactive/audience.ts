import type { Store } from '../api/store.js'
import { reporting } from '../tree/loose-ends.js'
import { scanAt } from '../tree/scan.js'
import type { Tree } from '../tree/tree.js'

/** Counts a store's subscribers, and runs the timed scan while there are any. */
export class Audience {
  private size = 0
  private timer: ReturnType<typeof setInterval> | undefined

  constructor(
    readonly tree: Tree,
    readonly store: Store<unknown>,
  ) {}

  count(change: number): void {
    const { tree } = this
    this.size += change
    if (!this.size) {
      clearInterval(this.timer)
      this.timer = undefined
    } else if (tree.options.scanEvery && !this.timer) {
      const scan = (): void => reporting(tree, () => scanAt(tree, []))
      this.timer = setInterval(scan, tree.options.scanEvery)
      // In Node, a timer would keep the process alive.
      ;(this.timer as { unref?: () => void }).unref?.()
    }
  }
}

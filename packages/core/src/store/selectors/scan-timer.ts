import type { Tree } from '../tree/tree.js'
import { scanAt } from '../write/scan.js'

/** Runs the scans of the option `scanEvery` while the store has a subscriber. */
export class ScanTimer {
  private subscribers = 0
  private timer: ReturnType<typeof setInterval> | undefined

  constructor(private readonly tree: Tree) {}

  /** Called with 1 when a subscriber comes, and with -1 when it goes. */
  countSubscribers(change: number): void {
    const { tree } = this
    const { config } = tree
    this.subscribers += change
    if (!this.subscribers) {
      clearInterval(this.timer)
      this.timer = undefined
    } else if (config.scanEvery && !this.timer) {
      const scan = (): void => config.reportErrors(() => scanAt(tree, []))
      this.timer = setInterval(scan, config.scanEvery)
      // In Node, a timer would keep the process alive.
      ;(this.timer as { unref?: () => void }).unref?.()
    }
  }
}

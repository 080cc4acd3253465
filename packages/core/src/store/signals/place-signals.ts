import type { Key } from '../../api/paths.js'
import { DeferredSignal } from './deferred-signal.js'
import type { Dep } from './dep.js'

/**
 * Signals for something that is kept beside the state, such as the baseline. A change at one place
 * wakes the readers at, above and below that place, and no others.
 */
export class PlaceSignals {
  /** Each reader depends on it, so that a change of everything visits no dep. */
  readonly all = new DeferredSignal(0)
  private readonly byDep = new WeakMap<Dep, DeferredSignal>()

  /** `top` is the dep that has the root's as its one child. */
  constructor(private readonly top: Dep) {}

  track(dep: Dep | undefined): void {
    this.all.track()
    if (!dep) return
    if (!this.byDep.has(dep)) this.byDep.set(dep, new DeferredSignal(0))
    this.byDep.get(dep)?.track()
  }

  notify(path: readonly Key[]): void {
    if (!path.length) {
      this.all.increment()
      return
    }
    let dep = this.top.find(this.top.key)
    for (const key of path) {
      if (dep) this.byDep.get(dep)?.increment()
      dep = dep?.find(key)
    }
    if (dep) this.notifyBelow(dep)
  }

  private notifyBelow(dep: Dep): void {
    this.byDep.get(dep)?.increment()
    dep.eachChild((child) => this.notifyBelow(child))
  }
}

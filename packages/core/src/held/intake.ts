import type { TypeRule } from '../api/options.js'
import type { Key } from '../api/paths.js'
import { Copy } from '../values/copy.js'
import { classify, Held } from '../values/kinds.js'
import { isView, markOf } from '../values/marks.js'
import { describe } from '../values/path.js'
import { warn } from '../values/refuse.js'
import { originOf, thaw } from '../values/snapshot.js'
import { Capture } from './capture.js'

/** Turns a value from outside into raw data: plain data is copied, and all else is held. */
export abstract class Intake extends Copy {
  /** Whether the value has objects that need scanning. */
  holds = false
  /** Whether the value was plain data throughout: no views, getters or held objects. */
  isPlain = true
  protected warnsOfGetters = false

  constructor(
    keys: Key[],
    private readonly types: readonly TypeRule[],
  ) {
    super(keys)
  }

  protected abstract takeView(view: object, previous: unknown, depth: number): unknown

  take(value: object, previous: unknown, depth: number): unknown {
    if (value === previous) return value
    if (isView(value)) {
      this.isPlain = false
      return this.takeView(value, previous, depth)
    }
    const kind = classify(value)
    if (kind === 'held' || markOf(value)) return this.takeHeld(value, previous, depth)
    if (previous instanceof Held) {
      // Plain data inside a held object is held too, and stays so when it is put back.
      if (previous.source === value) return this.hold(value, previous, depth)
      if (previous.snapshot === value) return previous
    }
    this.enter(value, depth)
    this.refuseCycle(value, depth)
    if (this.warnsOfGetters && kind === 'record') this.warnOfGetters(value, depth)
    return this.contents(kind, value, previous, depth)
  }

  protected override isUnchanged(row: object, previous: unknown): boolean {
    return !this.warnsOfGetters && super.isUnchanged(row, previous)
  }

  private takeHeld(value: object, previous: unknown, depth: number): unknown {
    if (value instanceof Held) return value
    const origin = originOf(value)
    if (origin && origin === previous) return previous
    // A snapshot's copy of an instance must stay as it is, so the store holds another.
    return this.hold(origin ? (thaw(origin) as object) : value, previous, depth)
  }

  protected hold(value: object, previous: unknown, depth: number): Held {
    const capture = new Capture(this.pathAt(depth), this.types)
    capture.count = this.count
    const held = capture.image(value, previous)
    this.count = capture.count
    this.isPlain = false
    if (held.form !== 'fixed') this.holds = true
    return held
  }

  private warnOfGetters(value: object, depth: number): void {
    for (const key of Object.keys(value)) {
      if (!Object.getOwnPropertyDescriptor(value, key)?.get) continue
      const place = describe([...this.pathAt(depth), key])
      warn(`the getter at ${place} was read once and will not run again. Derive it with select()`)
      this.isPlain = false
      // One warning a write is enough for a list of such rows.
      this.warnsOfGetters = false
    }
  }
}

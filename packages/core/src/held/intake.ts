import type { TypeRule } from '../api/options.js'
import type { Key } from '../api/paths.js'
import { Copier } from '../copy/copier.js'
import { classify, HeldImage } from '../values/kinds.js'
import { describePath } from '../values/path.js'
import { warn } from '../values/refuse.js'
import { treatmentOf } from '../values/shared-and-opaque.js'
import { mutableCopy, rawBehind } from '../values/snapshot.js'
import { isView } from '../values/view-tag.js'
import { ImageCopier } from './image-copier.js'

/** Turns a value from outside into raw data: plain data is copied, and all else is held. */
export abstract class Intake extends Copier {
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

  copyObject(value: object, previous: unknown, depth: number): unknown {
    if (value === previous) return value
    if (isView(value)) {
      this.isPlain = false
      return this.takeView(value, previous, depth)
    }
    const kind = classify(value)
    if (kind === 'held' || treatmentOf(value)) return this.takeHeld(value, previous, depth)
    if (previous instanceof HeldImage) {
      // Plain data inside a held object is held too, and stays so when it is put back.
      if (previous.target === value) return this.imageOf(value, previous, depth)
      if (previous.snapshot === value) return previous
    }
    this.checkLimits(value, depth)
    this.refuseCycle(value, depth)
    if (this.warnsOfGetters && kind === 'object') this.warnOfGetters(value, depth)
    return this.copyContent(kind, value, previous, depth)
  }

  protected override isUnchanged(row: object, previous: unknown): boolean {
    return !this.warnsOfGetters && super.isUnchanged(row, previous)
  }

  private takeHeld(value: object, previous: unknown, depth: number): unknown {
    if (value instanceof HeldImage) return value
    const origin = rawBehind(value)
    if (origin && origin === previous) return previous
    // A snapshot's copy of an instance must stay as it is, so the store holds another.
    return this.imageOf(origin ? (mutableCopy(origin) as object) : value, previous, depth)
  }

  protected imageOf(value: object, previous: unknown, depth: number): HeldImage {
    const capture = new ImageCopier(this.pathAt(depth), this.types)
    capture.objectCount = this.objectCount
    const held = capture.capture(value, previous)
    this.objectCount = capture.objectCount
    this.isPlain = false
    if (held.form !== 'unscanned') this.holds = true
    return held
  }

  private warnOfGetters(value: object, depth: number): void {
    for (const key of Object.keys(value)) {
      if (!Object.getOwnPropertyDescriptor(value, key)?.get) continue
      const place = describePath([...this.pathAt(depth), key])
      warn(`the getter at ${place} was read once and will not run again. Derive it with select()`)
      this.isPlain = false
      // One warning a write is enough for a list of such rows.
      this.warnsOfGetters = false
    }
  }
}

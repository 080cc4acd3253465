import type { Key } from '../../api/paths.js'
import { Copier } from '../../copy/copier.js'
import { classify, HeldImage, isObject } from '../../data/kinds.js'
import { treatmentOf } from '../../data/shared-and-opaque.js'
import { mutableCopy } from '../../data/snapshot.js'
import { rawBehind } from '../../data/snapshot-sources.js'
import { isView } from '../../data/view-tag.js'
import { ImageCopier } from '../../held/image-copier.js'
import { nodeOf, type TreeNode } from './node.js'
import type { Tree, Warnings } from './tree.js'

/** Turns a value from outside into raw data: plain data and views are copied, and all else is held. */
export class ValueCopier extends Copier {
  /** Whether the value was plain data throughout: no views, getters or held objects. */
  isPlain = true
  protected warnings: Warnings | undefined
  private needsScan = false

  constructor(
    protected readonly tree: Tree,
    path: Key[],
  ) {
    super(path)
    this.warnings = tree.warnings
  }

  /** The raw form of a value that is to go into the tree, in place of `previous`. */
  toRaw(value: unknown, previous?: unknown, depth = this.keys.length): unknown {
    if (!isObject(value)) return value
    const raw = this.copyObject(value, previous, depth)
    if (this.needsScan) this.tree.held.activate()
    return raw
  }

  copyObject(value: object, previous: unknown, depth: number): unknown {
    const raw = value === previous ? value : this.copyOther(value, previous, depth)
    if (raw === previous) this.reuseCount++
    return raw
  }

  private copyOther(value: object, previous: unknown, depth: number): unknown {
    if (isView(value)) {
      this.isPlain = false
      return this.copyView(nodeOf(value) as TreeNode, previous, depth)
    }
    const kind = classify(value)
    const isHeld =
      kind !== 'object' && kind !== 'list' && (kind === 'held' || this.hasTypeRule(value))
    if (isHeld || treatmentOf(value)) return this.copyHeld(value, previous, depth)
    if (previous instanceof HeldImage) {
      // Plain data inside a held object is held too, and stays so when it is put back.
      if (previous.target === value) return this.imageOf(value, previous, depth)
      if (previous.snapshot === value) return previous
    }
    this.checkLimits(value, depth)
    this.refuseCycle(value, depth)
    if (this.warnings && kind === 'object') this.checkGetters(value, depth)
    return this.copyContent(kind, value, previous, depth)
  }

  protected copyView(node: TreeNode, previous: unknown, depth: number): unknown {
    if (node.tree.held.isActive) this.needsScan = true
    return this.copyObject(node.seal() as object, previous, depth)
  }

  protected override isUnchanged(row: object, previous: unknown): boolean {
    return !this.warnings && super.isUnchanged(row, previous)
  }

  protected imageOf(value: object, previous: unknown, depth: number): HeldImage {
    const copier = new ImageCopier(this.pathAt(depth), this.tree.config.types)
    copier.objectCount = this.objectCount
    const image = copier.capture(value, previous)
    this.objectCount = copier.objectCount
    this.isPlain = false
    if (image.form !== 'unscanned') this.needsScan = true
    this.warnings?.checkPrivateFields(image, this.pathAt(depth))
    return image
  }

  /** A rule for a Date, a Map or a Set has it held, like an instance of any other class. */
  private hasTypeRule(value: object): boolean {
    return this.tree.config.types.some(({ test }) => test(value))
  }

  private copyHeld(value: object, previous: unknown, depth: number): unknown {
    if (value instanceof HeldImage) return value
    const raw = rawBehind(value)
    if (raw && raw === previous) return previous
    // A snapshot's copy of an instance must stay as it is, so the store holds another.
    return this.imageOf(raw ? (mutableCopy(raw) as object) : value, previous, depth)
  }

  private checkGetters(value: object, depth: number): void {
    if (!this.warnings?.checkGetters(value, () => this.pathAt(depth))) return
    this.isPlain = false
    // One warning a write is enough for a list of such rows.
    this.warnings = undefined
  }
}

import type { TypeRule } from '../api/options.js'
import type { Key } from '../api/paths.js'
import { Copier } from '../values/copy.js'
import { builtInKindOf, classify, HeldImage } from '../values/kinds.js'
import { cloneMethodOf, enableCloning, imageOfWhole } from './wholes.js'

const FOUND_CYCLE = Symbol()

/** Takes the image of a held object, in which every object inside is held too. */
export class ImageCopier extends Copier {
  /** In a cyclic graph, the objects met so far. Each is described once, so an image is a tree. */
  private visited: Map<object, number> | undefined

  constructor(
    keys: Key[],
    private readonly types: readonly TypeRule[],
  ) {
    super(keys)
  }

  /** The image of `live`. It is `previous` itself if nothing has changed. */
  capture(live: object, previous: unknown): HeldImage {
    const depth = this.keys.length
    if (!(previous instanceof HeldImage && previous.isCyclic)) {
      try {
        return this.copyObject(live, previous, depth)
      } catch (error) {
        if (error !== FOUND_CYCLE) throw error
      }
    }
    this.visited = new Map()
    return this.copyObject(live, previous, depth)
  }

  copyObject(live: object, previous: unknown, depth: number): HeldImage {
    const last = previous instanceof HeldImage && previous.target === live ? previous : undefined
    const kind = classify(live)
    const lastUnlinked = last?.form === 'reference' ? undefined : last
    const whole = imageOfWhole(live, lastUnlinked, this.types, kind !== 'held')
    if (whole) return whole

    const { visited } = this
    if (visited?.has(live)) {
      return last?.form === 'reference'
        ? last
        : new HeldImage(live, undefined, 'reference', visited.get(live))
    }
    visited?.set(live, visited.size)
    this.checkLimits(live, depth)
    // A new cycle has to pass through a reference that the last image did not have.
    if (!visited && !last && this.ancestors.indexOf(live) < depth) throw FOUND_CYCLE

    const lastContent = last?.form === 'children' ? last.content : undefined
    const content = this.copyContent(
      kind === 'held' ? builtInKindOf(live) : kind,
      live,
      lastContent,
      depth,
    )
    if (last && content === lastContent && (last.isCyclic || !visited)) return last
    const type: object | undefined = kind === 'held' ? Object.getPrototypeOf(live) : undefined
    const held = new HeldImage(live, type, 'children', content)
    held.isCyclic = !!visited
    const clone = type && cloneMethodOf(live)
    if (clone) enableCloning(held, clone)
    return held
  }

  protected override isUnchanged(row: object, previous: unknown): boolean {
    // In a cyclic graph, every object has to be met.
    return !this.visited && previous instanceof HeldImage && super.isUnchanged(row, previous)
  }

  protected imageOf(live: object, previous: unknown, depth: number): HeldImage {
    return this.copyObject(live, previous, depth)
  }
}

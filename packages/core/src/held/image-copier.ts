import type { TypeRule } from '../api/options.js'
import type { Key } from '../api/paths.js'
import { Copier } from '../copy/copier.js'
import { equal } from '../data/equal.js'
import { builtInKindOf, classify, type Fields, HeldImage } from '../data/kinds.js'
import { cloneMethodOf, enableCloning, imageOfWhole, isError } from './how-instances-compare.js'

const FOUND_CYCLE = Symbol()
const ERROR_KEYS = ['name', 'message', 'cause', 'errors']

/** Takes the image of a held object, in which every object inside is held too. */
export class ImageCopier extends Copier {
  /** In a cyclic graph, the objects met so far. Each is described once, so an image is a tree. */
  private visited: Map<object, number> | undefined = undefined

  constructor(
    keys: Key[],
    private readonly types: readonly TypeRule[],
  ) {
    super(keys)
  }

  /** The image of `target`. It is `previous` itself if nothing has changed. */
  capture(target: object, previous: unknown): HeldImage {
    const depth = this.keys.length
    if (!(previous instanceof HeldImage && previous.isCyclic)) {
      try {
        return this.copyObject(target, previous, depth)
      } catch (error) {
        if (error !== FOUND_CYCLE) throw error
      }
    }
    this.visited = new Map()
    return this.copyObject(target, previous, depth)
  }

  copyObject(target: object, previous: unknown, depth: number): HeldImage {
    const last = previous instanceof HeldImage && previous.target === target ? previous : undefined
    const kind = classify(target)
    const lastOfObject = last?.form === 'reference' ? undefined : last
    const whole = imageOfWhole(target, lastOfObject, this.types, kind !== 'held')
    if (whole) return whole

    const { visited } = this
    if (visited?.has(target)) {
      return last?.form === 'reference'
        ? last
        : new HeldImage(target, undefined, 'reference', visited.get(target))
    }
    visited?.set(target, visited.size)
    this.checkLimits(target, depth)
    // A new cycle has to pass through a reference that the last image did not have.
    if (!visited && !last && this.ancestors.indexOf(target) < depth) throw FOUND_CYCLE

    const lastContent = last?.form === 'children' ? last.content : undefined
    const content = this.copyContent(
      kind === 'held' ? builtInKindOf(target) : kind,
      target,
      lastContent,
      depth,
    )
    const hidden =
      kind === 'held' && isError(target) ? this.copyHidden(target, last, depth) : undefined
    const isSame = content === lastContent && hidden === last?.hidden
    if (last && isSame && (last.isCyclic || !visited)) return last
    const type: object | undefined = kind === 'held' ? Object.getPrototypeOf(target) : undefined
    const image = new HeldImage(target, type, 'children', content)
    image.isCyclic = !!visited
    image.hidden = hidden
    if (hidden) image.equals = equal
    const clone = type && cloneMethodOf(target)
    if (clone) enableCloning(image, clone)
    return image
  }

  private copyHidden(error: object, last: HeldImage | undefined, depth: number): Fields {
    const fields = Object.keys(error)
    const hidden = ERROR_KEYS.filter((key) => !fields.includes(key)).map((key) => [
      key,
      (error as Fields)[key],
    ])
    return this.copyContent('object', Object.fromEntries(hidden), last?.hidden, depth) as Fields
  }

  protected override isUnchanged(row: object, previous: unknown): boolean {
    // In a cyclic graph, every object has to be visited.
    return !this.visited && previous instanceof HeldImage && super.isUnchanged(row, previous)
  }

  protected imageOf(target: object, previous: unknown, depth: number): HeldImage {
    return this.copyObject(target, previous, depth)
  }
}

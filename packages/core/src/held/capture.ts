import type { TypeRule } from '../api/options.js'
import type { Key } from '../api/paths.js'
import { Copy } from '../values/copy.js'
import { classify, Held, shapeOf } from '../values/kinds.js'
import { enableCloning, imageOfWhole, ownClone } from './wholes.js'

const FOUND_CYCLE = Symbol()

/** Takes the image of a held object, in which every object inside is held too. */
export class Capture extends Copy {
  /** In a cyclic graph, the objects met so far. Each is described once, so an image is a tree. */
  private met: Map<object, number> | undefined

  constructor(
    keys: Key[],
    private readonly types: readonly TypeRule[],
  ) {
    super(keys)
  }

  /** The image of `live`. It is `previous` itself if nothing has changed. */
  image(live: object, previous: unknown): Held {
    const depth = this.keys.length
    if (!(previous instanceof Held && previous.cyclic)) {
      try {
        return this.take(live, previous, depth)
      } catch (error) {
        if (error !== FOUND_CYCLE) throw error
      }
    }
    this.met = new Map()
    return this.take(live, previous, depth)
  }

  take(live: object, previous: unknown, depth: number): Held {
    const last = previous instanceof Held && previous.source === live ? previous : undefined
    const kind = classify(live)
    const lastUnlinked = last?.form === 'link' ? undefined : last
    const whole = imageOfWhole(live, lastUnlinked, this.types, kind !== 'held')
    if (whole) return whole

    const { met } = this
    if (met?.has(live)) {
      return last?.form === 'link' ? last : new Held(live, undefined, 'link', met.get(live))
    }
    met?.set(live, met.size)
    this.enter(live, depth)
    // A new cycle has to pass through a reference that the last image did not have.
    if (!met && !last && this.trail.indexOf(live) < depth) throw FOUND_CYCLE

    const lastContent = last?.form === 'parts' ? last.content : undefined
    const content = this.contents(kind === 'held' ? shapeOf(live) : kind, live, lastContent, depth)
    if (last && content === lastContent && (last.cyclic || !met)) return last
    const type: object | undefined = kind === 'held' ? Object.getPrototypeOf(live) : undefined
    const held = new Held(live, type, 'parts', content)
    held.cyclic = !!met
    const clone = type && ownClone(live)
    if (clone) enableCloning(held, clone)
    return held
  }

  protected override isUnchanged(row: object, previous: unknown): boolean {
    // In a cyclic graph, every object has to be met.
    return !this.met && previous instanceof Held && super.isUnchanged(row, previous)
  }

  protected hold(live: object, previous: unknown, depth: number): Held {
    return this.take(live, previous, depth)
  }
}

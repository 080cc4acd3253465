// biome-ignore-all lint/suspicious/noPrototypeBuiltins: in for...in, V8 optimises only this form away

import { type Fields, fastObjectIs, HeldImage, isObject, kindOf } from '../data/kinds.js'
import { treatmentOf } from '../data/shared-and-opaque.js'
import { isView } from '../data/view-tag.js'

function isPlain(value: object): boolean {
  const prototype = Array.isArray(value) ? Array.prototype : Object.prototype
  return !isView(value) && !treatmentOf(value) && Object.getPrototypeOf(value) === prototype
}

/** Data that differs is walked again by the copier, so the comparison is kept shallow. */
const LEVELS = 4

/** Compares data from outside with raw data. It skips the bookkeeping that a copy needs. */
export class QuickEqual {
  /** The keys and values of the raw objects on the way down: `for...in` reads them the quickest. */
  private readonly fields: unknown[] = []

  /** True only for objects and arrays, plain or held already, with the same content and order. */
  test(value: unknown, raw: unknown, levels = LEVELS, start = 0): boolean {
    if (!isObject(value) || value === raw) return fastObjectIs(value, raw)
    const isHeld = raw instanceof HeldImage
    if (
      !levels ||
      !(isHeld ? raw.target === value && raw.form === 'children' && !raw.hidden : isPlain(value))
    )
      return false
    const content = isHeld ? raw.content : raw
    if (Array.isArray(value))
      return Array.isArray(content) && this.lists(value, content, levels - 1, start)
    return (
      kindOf(content) === 'object' &&
      content instanceof Object &&
      this.objects(value as Fields, content as Fields, levels - 1, start)
    )
  }

  private lists(value: unknown[], raw: unknown[], levels: number, start: number): boolean {
    if (value.length !== raw.length) return false
    for (let index = 0; index < raw.length; index++) {
      if (!this.test(value[index], raw[index], levels, start)) return false
    }
    return true
  }

  private objects(value: Fields, raw: Fields, levels: number, start: number): boolean {
    const { fields } = this
    let end = start
    for (const key in raw) {
      fields[end++] = key
      fields[end++] = raw[key]
    }
    let at = start
    for (const key in value) {
      if (at === end || fields[at++] !== key || !Object.prototype.hasOwnProperty.call(value, key))
        return false
      const item = value[key]
      const old = fields[at++]
      if (!(isObject(item) ? this.test(item, old, levels, end) : fastObjectIs(item, old)))
        return false
    }
    return at === end
  }
}

import { isObject } from './kinds.js'
import { demand } from './refuse.js'

type Mark = 'shared' | 'opaque'

/** A view answers this key with its node. */
export const NODE = Symbol()

// Made at the first mark, so that programs which mark nothing skip the lookup for each object.
let marks: WeakMap<object, Mark> | undefined

function mark<T extends object>(value: T, name: Mark): T {
  if (typeof value === 'function') return value
  demand(isObject(value) && !isView(value), `the argument of ${name}`, 'an object, and not a view')
  marks ??= new WeakMap()
  marks.set(value, name)
  return value
}

/** Marks plain data that other code keeps changing: stores hold it by reference and scan it. */
export function shared<T extends object>(value: T): T {
  return mark(value, 'shared')
}

/** Marks an object that stores keep as it is, compare by identity and never look into. */
export function opaque<T extends object>(value: T): T {
  return mark(value, 'opaque')
}

export function markOf(value: object): Mark | undefined {
  const isReactElement = typeof (value as { $$typeof?: unknown }).$$typeof === 'symbol'
  return isReactElement ? 'opaque' : marks?.get(value)
}

export function isView(value: object): boolean {
  return (value as { [NODE]?: unknown })[NODE] !== undefined
}

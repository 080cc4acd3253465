import { isObject } from './kinds.js'
import { checkArgument } from './refuse.js'

type Treatment = 'shared' | 'opaque'

/** A view answers this key with its node. */
export const NODE = Symbol()

// Made at the first mark, so that programs which mark nothing skip the lookup for each object.
let treatments: WeakMap<object, Treatment> | undefined

function setTreatment<T extends object>(value: T, name: Treatment): T {
  if (typeof value === 'function') return value
  checkArgument(
    isObject(value) && !isView(value),
    `the argument of ${name}`,
    'an object, and not a view',
  )
  treatments ??= new WeakMap()
  treatments.set(value, name)
  return value
}

/** Marks plain data that other code keeps changing: stores hold it by reference and scan it. */
export function shared<T extends object>(value: T): T {
  return setTreatment(value, 'shared')
}

/** Marks an object that stores keep as it is, compare by identity and never look into. */
export function opaque<T extends object>(value: T): T {
  return setTreatment(value, 'opaque')
}

export function treatmentOf(value: object): Treatment | undefined {
  const isReactElement = typeof (value as { $$typeof?: unknown }).$$typeof === 'symbol'
  return isReactElement ? 'opaque' : treatments?.get(value)
}

export function isView(value: object): boolean {
  return (value as { [NODE]?: unknown })[NODE] !== undefined
}

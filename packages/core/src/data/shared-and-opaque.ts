import { isObject } from './kinds.js'
import { checkArgument } from './refuse.js'
import { isView } from './view-tag.js'

type Treatment = 'shared' | 'opaque'

const REGISTRY = Symbol.for('smudge.treatments')
const globals = globalThis as { [REGISTRY]?: { treatments?: WeakMap<object, Treatment> } }
// Global, so that it holds for every copy of Smudge in a program. Its map is made on first use, so
// that programs which call neither function skip the lookup for each object.
const registry = globals[REGISTRY] ?? {}
globals[REGISTRY] = registry

function setTreatment<T extends object>(value: T, name: Treatment): T {
  if (typeof value === 'function') return value
  checkArgument(
    isObject(value) && !isView(value),
    `the argument of ${name}`,
    'an object, and not a view',
  )
  registry.treatments ??= new WeakMap()
  registry.treatments.set(value, name)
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

/** Whether an object was given to `shared` or `opaque`. A React element counts as opaque. */
export function treatmentOf(value: object): Treatment | undefined {
  const isReactElement = typeof (value as { $$typeof?: unknown }).$$typeof === 'symbol'
  return isReactElement ? 'opaque' : registry.treatments?.get(value)
}

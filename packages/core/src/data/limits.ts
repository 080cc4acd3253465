import type { Key } from '../api/paths.js'
import { childOf, keysOf } from './children.js'
import { isObject } from './kinds.js'
import { refuse } from './refuse.js'

export const MAX_DEPTH = 1000

const heights = new WeakMap<object, number>()

/** How many levels of objects sealed data has. A later version costs only what differs. */
export function heightOf(raw: unknown): number {
  if (!isObject(raw)) return 0
  let height = heights.get(raw) ?? 1
  if (height > 1) return height
  for (const key of keysOf(raw)) height = Math.max(height, 1 + heightOf(childOf(raw, key)))
  if (height > 1) heights.set(raw, height)
  return height
}

export const MAX_OBJECTS = 5_000_000

const MAX_EMPTY_SLOTS = 100_000

export function checkEmptySlots(count: number, path: () => readonly Key[]): void {
  if (count <= MAX_EMPTY_SLOTS) return
  refuse(
    'too-sparse',
    'write',
    path(),
    'it would add more than 100,000 empty slots to a list. Use an object or a Map',
  )
}

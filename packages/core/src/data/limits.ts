import type { Key } from '../api/paths.js'
import { refuse } from './refuse.js'

export const MAX_DEPTH = 1000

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

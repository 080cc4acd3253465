import type { Key } from '../api/paths.js'
import { acrossCopies } from './across-copies.js'
import { HeldImage } from './kinds.js'

/** The raw data behind each snapshot that had to be a copy. */
export const rawByCopy = acrossCopies('rawByCopy', new WeakMap<object, object>())

export function rawBehind(snapshot: object): object | undefined {
  return rawByCopy.get(snapshot)
}

/** A snapshot has copies of a Map's keys and a Set's members. Each stands for the object it copies. */
export function keyOfSnapshot(key: Key): Key {
  const raw = rawBehind(key as object)
  return raw instanceof HeldImage ? raw.target : key
}

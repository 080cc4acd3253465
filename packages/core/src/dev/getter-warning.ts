import type { Key } from '../api/paths.js'
import { describePath } from '../data/path.js'
import { warn } from '../data/refuse.js'

/** Warns of each getter of an object, since a copy has only its value. Returns whether it had any. */
export function checkGetters(value: object, path: () => Key[]): boolean {
  const getters = Object.keys(value).filter(
    (key) => Object.getOwnPropertyDescriptor(value, key)?.get,
  )
  for (const key of getters) {
    const place = describePath([...path(), key])
    warn(`the getter at ${place} was read once and will not run again. Derive it with select()`)
  }
  return getters.length > 0
}

import type { Key } from '../api/paths.js'
import { childOf, keysOf } from '../data/children.js'
import { HeldImage } from '../data/kinds.js'
import { describePath } from '../data/path.js'
import { warn } from '../data/refuse.js'

const checked = new WeakSet<object>()

/** Warns, once for each class, of an instance whose `#private` fields no comparison can see. */
export function checkPrivateFields(image: HeldImage, path: Key[]): void {
  if (image.form !== 'children') return
  const { prototype } = image
  if (prototype && !checked.has(prototype)) {
    checked.add(prototype)
    if (hasPrivateFields(prototype)) {
      warn(
        `the ${prototype.constructor.name} at ${describePath(path)} has #private fields, but is compared by its public ones, so a change to those is not dirty. Give its class a rule in the option types`,
      )
    }
  }
  for (const key of keysOf(image)) {
    const child = childOf(image, key)
    if (child instanceof HeldImage) checkPrivateFields(child, [...path, key])
  }
}

/** Finds the use of a field, and not of a method, in a class's source as written or as compiled. */
function hasPrivateFields(prototype: object | null): boolean {
  if (!prototype) return false
  const uses = /this\.#[\w$]+(?![\w$(])|__privateAdd|classPrivateField/
  return (
    uses.test(String(prototype.constructor)) || hasPrivateFields(Object.getPrototypeOf(prototype))
  )
}

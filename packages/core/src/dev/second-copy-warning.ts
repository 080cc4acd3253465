import { warn } from '../data/refuse.js'

let hasChecked = false

/** Each copy of Smudge tracks its own reads, so a selector cannot follow a store of another copy. */
export function checkForSecondCopy(): void {
  if (hasChecked) return
  hasChecked = true
  const inUse = Symbol.for('smudge.inUse')
  if (Reflect.get(globalThis, inUse)) {
    warn(
      "two copies of Smudge have made stores, such as its ESM and CommonJS builds. A selector of one does not follow the other's stores. Load it in one way only",
    )
  }
  Reflect.set(globalThis, inUse, true)
}

import type { Key } from '../api/paths.js'
import { overlaps } from '../data/path.js'
import { hasRule } from '../data/rules.js'
import type { Address } from '../store/addresses/address.js'
import type { AddressIndex, Entry } from '../store/addresses/address-index.js'
import { groupOf } from '../store/tree/group-hooks.js'

/** Whether a save at, above or below an address passes a test. A row that neither side has keeps only its address. */
export function someAround<Own extends Entry>(
  saves: AddressIndex<Own>,
  address: Address,
  test: (save: Own) => unknown,
): boolean {
  const place = address.place()
  if (saves.above(place).some(test) || saves.someBelow(place, test)) return true
  for (let at = address.parent; at?.isGone(); at = at.parent)
    if (saves.at(at).some(test)) return true
  return saves.some(address, test)
}

/** As `someAround`. A row that has moved also overlaps a save of the list that it left. */
export function someOverlapping<Own extends Entry>(
  saves: AddressIndex<Own>,
  address: Address,
  test: (save: Own) => unknown,
): boolean {
  if (saves.isEmpty()) return false
  if (someAround(saves, address, test)) return true
  const { tree, root } = address.registry
  const group = groupOf(tree.config)
  if (!group) return false
  const pathsOf = (one: Address): Key[][] => [one.keys(), ...group.formerPaths(tree, one.path())]
  const own = pathsOf(address)
  return (
    (own.length > 1 || hasRule(address.place().rules, 'group')) &&
    saves.some(
      root,
      (save) =>
        pathsOf(save.address).some((path) => own.some((one) => overlaps(one, path))) && test(save),
    )
  )
}

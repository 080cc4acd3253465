import type { Store } from '../api/store.js'
import { isAbsent, rowsOf, unwrap } from '../data/kinds.js'
import { isIndex, startsWith } from '../data/path.js'
import { checkArgument, refuse } from '../data/refuse.js'
import { rulesAtPath } from '../data/rules.js'
import { checkStore, internalsOf } from '../server/part-scope.js'
import { shownPath } from '../store/places/surroundings.js'
import type { Place } from '../store/tree/place.js'

/**
 * Moves a row in one step, within its list or to another list of its group. `index` is where it ends
 * up, by default last. It keeps its baseline, its parts and all that is attached to it.
 */
export function moveRow<Row>(
  row: Store<Row>,
  list: Store<readonly NoInfer<Row>[] | null | undefined>,
  index?: number,
): void {
  checkStore(row, 'moveRow')
  const isPart = typeof list?.select === 'function'
  const { owner, scope } = internalsOf(row)
  checkArgument(
    isPart && internalsOf(list).owner === owner,
    'the list',
    "a part of the row's store",
  )
  const { tree, address } = scope
  const target = internalsOf(list).scope.address
  owner.update(() => {
    const [from, to] = [address.keys(), target.keys()]
    const [place, destination] = [address.statePlace([]), target.statePlace([])]
    const fail = (reason: string): never => refuse('bad-argument', 'move', shownPath(place), reason)
    const source = unwrap(place.parent?.working)
    if (address.isGone() || target.isGone()) fail('it is gone, or that list is')
    if (!Array.isArray(source) || !((place.key as number) in source)) fail('it is no row of a list')
    if (startsWith(to, from)) refuse('cycle', 'move', from, 'that list lies inside it')

    const origin = from.slice(0, -1)
    const isWithin = origin.length === to.length && startsWith(to, origin)
    const [group, other] = [origin, to].map((path) => rulesAtPath(tree.config.rules, path)?.group)
    if (!isWithin && (!group || group !== other)) fail('give both lists one rowGroup()')
    const isMissing = isAbsent(destination.working) || destination.working === null
    if (isMissing ? !canBeMade(destination) : !Array.isArray(unwrap(destination.working)))
      fail('its destination is no list')
    const last = rowsOf(destination.working).length - Number(isWithin)
    const at = index ?? last
    checkArgument(
      Number.isInteger(at) && at >= 0 && at <= last,
      'the index',
      `a whole number from 0 to ${last}`,
    )
    if (isWithin && at === place.key) return

    // A node of a tree need not have a list until it gets a child.
    if (isMissing) owner.set(to, [])
    const [leaving, coming] = [origin, to].map((path) => owner.get(path) as unknown[])
    const moved = leaving?.splice(place.key as number, 1) ?? []
    coming?.splice(at, 0, ...moved)
    // The store hears of a write to a held list only by looking.
    if ([place.parent, destination].some((one) => one?.node?.kind !== 'list') && !isMissing)
      owner.scan()
  })
}

/** Whether a missing field lies in an object, or in further fields that do. A missing row is not made. */
function canBeMade({ parent, key }: Place): boolean {
  if (!parent || isIndex(key)) return false
  return isAbsent(parent.working) ? canBeMade(parent) : !!parent.node
}

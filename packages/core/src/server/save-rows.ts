import type { PrepareSend } from '../api/internals.js'
import type { RowFailure, RowHandlers, Store } from '../api/store.js'
import { sameItems } from '../data/children.js'
import { isObject, MISSING, rowsOf } from '../data/kinds.js'
import { checkArgument, checkFunction, refuse } from '../data/refuse.js'
import { readAt } from '../dirty/at-path.js'
import { changedRows, oldListOf } from '../dirty/changes.js'
import type { Address } from '../store/addresses/address.js'
import { isDirtyAt } from '../store/addresses/marks.js'
import { placeBelow } from '../store/places/locate.js'
import { shownPath } from '../store/places/surroundings.js'
import { type Place, pathOfPlace } from '../store/tree/place.js'
import { internalsOf } from './part-scope.js'
import type { Send } from './save.js'
import { saveCancelled } from './save-queue.js'

/**
 * Runs one `save` for each added, edited, moved or removed row of a list, a few at a time. It
 * resolves to the rows that failed.
 */
export async function saveRows<Row>(
  list: Store<readonly Row[] | null | undefined>,
  handlers: RowHandlers<Row>,
  { concurrency = 6 }: { concurrency?: number } = {},
): Promise<RowFailure<Row>[]> {
  checkArgument(typeof list?.select === 'function', 'the list', "a part, such as store.at('rows')")
  checkArgument(isObject(handlers), 'the handlers', 'an object with create, update and remove')
  checkArgument(concurrency >= 1, 'the option concurrency', 'a number from 1')
  const { scope, form } = internalsOf(list)
  const { address, saves, partAt } = scope
  saves.refuseInsideSend(address)

  const rows = changedRowsOf(address)
  const failures: (RowFailure<Row> | undefined)[] = []
  const submits = form?.startRowSubmits()
  const turns = rows.entries()
  const generation = address.generation()
  const save = (row: Address, prepare: PrepareSend = (send) => send): Promise<unknown> =>
    saves.add(
      row,
      (place) => prepare(handlerFor(place, address, handlers as RowHandlers<unknown>)),
      true,
    )
  const work = async (): Promise<void> => {
    for (const [at, row] of turns) {
      try {
        if (address.generation() !== generation) throw saveCancelled()
        await (submits ? submits.submit(partAt(row), (prepare) => save(row, prepare)) : save(row))
      } catch (error) {
        const part = partAt(row)
        failures[at] = { row: (form?.formOf(part) ?? part) as Store<Row>, error }
      }
    }
  }
  await Promise.all(Array.from({ length: Math.min(concurrency, rows.length) }, work))
  submits?.showErrors()
  return failures.filter((failure) => failure !== undefined)
}

/** Removals come first, as a server may refuse a new row while an old one has its name. */
function changedRowsOf(address: Address): Address[] {
  const { registry } = address
  const { tree } = registry
  return readAt(tree, address.path(), (list) => {
    const { added, removed, edited, moved = [] } = changedRows(list, tree)
    const present = [
      ...edited.map(([index]) => index),
      ...moved.map(({ key }) => key as number),
      ...added,
    ]
    const old = removed.map((index) => rowsOf(list.base)[index])
    const areRows = old.every(isObject) && present.every((index) => placeBelow(list, index).node)
    if (!areRows)
      refuse(
        'bad-argument',
        'save the rows of',
        shownPath(list),
        'it is held, or its items are not objects. Use save()',
      )
    return [
      ...old.map((row, at) => registry.removedRow(address, row as object, removed[at] as number)),
      ...present.sort((a, b) => a - b).map((index) => registry.below(address, [index])),
    ]
  })
}

/** The handler for a row as it is when its turn comes; none if it is saved by now, or is in another list. */
function handlerFor(row: Place, list: Address, handlers: RowHandlers<unknown>): Send | undefined {
  const { movedFrom, base, isRemoved } = row
  const isInList = sameItems(pathOfPlace(row).slice(0, -1), list.keys())
  if (!isInList || !(movedFrom || isDirtyAt(row, list.registry.tree))) return undefined
  const name = isRemoved ? 'remove' : base === MISSING ? 'create' : 'update'
  checkFunction(handlers[name], `the handler ${name}`)
  const move = movedFrom && { from: oldListOf(row) }
  return (request) => handlers[name]?.({ ...request, ...move })
}

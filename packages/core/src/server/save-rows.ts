import type { HasParts, PartOf, PartType, StorePart } from '../api/derived.js'
import type { PrepareSend, Send } from '../api/internals.js'
import type { RowFailure, RowHandlers, SaveOptions, Store } from '../api/store.js'
import { sameItems } from '../data/children.js'
import { isObject, rowsOf } from '../data/kinds.js'
import { checkArgument, checkFunction, refuse } from '../data/refuse.js'
import { isTree } from '../data/rules.js'
import { readAt } from '../dirty/at-path.js'
import { changedRows } from '../dirty/changes.js'
import type { Address } from '../store/addresses/address.js'
import { newId } from '../store/addresses/address-index.js'
import { isDirtyAt } from '../store/addresses/marks.js'
import { placeBelow } from '../store/places/locate.js'
import { shownPath } from '../store/places/surroundings.js'
import { type Place, pathOfPlace } from '../store/tree/place.js'
import { internalsOf } from './part-scope.js'
import { type RowAction, rowActionAt, Save } from './save.js'
import { checkConfirm, refuseUnconfirmed, saveCancelled } from './save-queue.js'
import type { Unconfirmed, UnconfirmedSaves } from './unconfirmed.js'

/**
 * Runs one `save` for each added, edited, moved or removed row of a list, a few at a time. It
 * resolves to the rows that failed.
 */
export async function saveRows<Row, Parts extends PartType = StorePart>(
  list: Store<readonly Row[] | null | undefined> & HasParts<Parts>,
  handlers: RowHandlers<Row>,
  {
    concurrency = 6,
    confirm,
  }: SaveOptions<readonly NoInfer<Row>[]> & { concurrency?: number } = {},
): Promise<RowFailure<Row, PartOf<Parts, Row>>[]> {
  checkArgument(typeof list?.select === 'function', 'the list', "a part, such as store.at('rows')")
  checkArgument(isObject(handlers), 'the handlers', 'an object with create, update and remove')
  checkArgument(concurrency >= 1, 'the option concurrency', 'a number from 1')
  checkConfirm(confirm)
  const { scope, form } = internalsOf(list)
  const { address, server, partAt } = scope
  const { saves, unconfirmed } = server
  saves.refuseInsideSend(address)

  const fetches = typeof confirm === 'function'
  // A save with nothing to send waits for those under way, and fetches if any is unconfirmed by then.
  if (fetches && (saves.isSaving(address) || unconfirmed.overlapping(address).length))
    await saves.add(address, { confirm, sendFor: () => undefined })
  const chosenAt = newId()
  const resent = confirm === 'resend' ? unconfirmedRowsOf(address, unconfirmed) : []
  const rows = [...new Set([...resent, ...changedRowsOf(address)])]

  const sendFor = (row: Address, place: Place, earlier: Save | undefined): Send | undefined => {
    // The fetch of this list has not seen a later save, nor a row that was created in another.
    const isUnseen = ({ id, save }: Unconfirmed): boolean =>
      id > chosenAt ||
      (save instanceof Save && save.action.name === 'create' && save.sentIn !== address)
    const isInDoubt = earlier
      ? earlier.sentIn !== address
      : fetches && unconfirmed.overlapping(row).some(isUnseen)
    if (isInDoubt) refuseUnconfirmed(row)
    const action = earlier?.action ?? (isDue(place, address) && rowActionAt(place))
    return action ? handlerFor(action, handlers as RowHandlers<unknown>) : undefined
  }
  const save = (row: Address, prepare: PrepareSend = (send) => send): Promise<unknown> =>
    saves.add(row, {
      isRow: true,
      confirm: fetches ? undefined : confirm,
      sendFor: (place, earlier) => prepare(sendFor(row, place, earlier), !!earlier),
    })

  const failures: (RowFailure<Row, PartOf<Parts, Row>> | undefined)[] = []
  const submits = form?.startSubmits({ showsInvalid: true })
  const turns = rows.entries()
  const generation = address.generation()
  const work = async (): Promise<void> => {
    for (const [at, row] of turns) {
      try {
        if (address.generation() !== generation) throw saveCancelled()
        await (submits ? submits.submit(partAt(row), (prepare) => save(row, prepare)) : save(row))
      } catch (error) {
        const part = partAt(row)
        failures[at] = { row: form?.formOf(part) ?? part, error }
      }
    }
  }
  await Promise.all(Array.from({ length: Math.min(concurrency, rows.length) }, work))
  submits?.showErrors()
  return failures.filter((failure) => failure !== undefined)
}

/** The rows that were sent as this list's, and are unconfirmed. They may be clean by now, or gone. */
function unconfirmedRowsOf(list: Address, unconfirmed: UnconfirmedSaves): Address[] {
  return unconfirmed.layers
    .flatMap(({ entries }) => [...entries])
    .filter(({ save }) => save instanceof Save && save.sentIn === list)
    .sort((a, b) => a.id - b.id)
    .map(({ address }) => address)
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
    // A node that has left one of these rows must be sent as moved before that row is sent without it.
    const first = isTree(list.rules) ? moved.map(({ key }) => key as number) : []
    return [
      ...first.map((index) => registry.below(address, [index])),
      ...old.map((row, at) => registry.removedRow(address, row as object, removed[at] as number)),
      ...present.sort((a, b) => a - b).map((index) => registry.below(address, [index])),
    ]
  })
}

/** When a row's turn comes, it may be saved already, or be in another list. */
function isDue(row: Place, list: Address): boolean {
  const isInList = sameItems(pathOfPlace(row).slice(0, -1), list.keys())
  return isInList && (!!row.movedFrom || isDirtyAt(row, list.registry.tree))
}

function handlerFor({ name, move }: RowAction, handlers: RowHandlers<unknown>): Send {
  checkFunction(handlers[name], `the handler ${name}`)
  return (request) => handlers[name]?.({ ...request, ...move })
}

import { createStore, rowGroup } from '@smudge/core'
import { bindYjs } from '@smudge/core/yjs'
import * as Y from 'yjs'

let lastClient = 0

/** A document with a known id, as Yjs settles concurrent writes by it. */
export function newDoc(clientID = ++lastClient) {
  return Object.assign(new Y.Doc(), { clientID })
}

/** Gives `to` all that `from` has. */
export function send(from, to) {
  Y.applyUpdate(to.doc, Y.encodeStateAsUpdate(from.doc, Y.encodeStateVector(to.doc)), 'network')
}

export function sync(...peers) {
  for (const from of peers) for (const to of peers) if (from !== to) send(from, to)
}

/** A bound store. `errors` has what went to its `onError`. */
export function peer(data, options = {}, doc = newDoc()) {
  const errors = []
  const store = createStore(data, { onError: (error) => errors.push(error), ...options })
  return { store, doc, errors, binding: bindYjs(store, doc) }
}

/** A new peer whose document has all that `other`'s has. */
export function joining(other, data = {}, options = {}, doc = newDoc()) {
  send(other, { doc })
  return peer(data, options, doc)
}

/** Two peers who have the same data, and exchange updates only through `sync`. */
export function pair(makeData, options = {}) {
  const first = peer(makeData(), options)
  return [first, joining(first, makeData(), options)]
}

const cards = rowGroup()
export const boardRules = {
  fields: { 'columns.*.cards': { group: cards }, archive: { group: cards } },
}

export const newBoard = () => ({
  title: 'Plan',
  columns: [
    { id: 'todo', cards: ['a', 'b', 'c'].map((id) => ({ id, text: id, done: false })) },
    { id: 'doing', cards: [{ id: 'd', text: 'd', done: false }] },
  ],
  archive: [],
})

export const idsOf = (list) => list.map(({ id }) => id).join('')

/** The ids in each list of a board. */
export const layoutOf = ({ store }) =>
  [...store.snapshot().columns.map(({ cards }) => cards), store.snapshot().archive].map(idsOf)

export function moveCard({ store }, from, at, to, index = 0) {
  store.update(() => store.get(to).splice(index, 0, ...store.get(from).splice(at, 1)))
}

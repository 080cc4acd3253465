// What sharing a store through Yjs costs. Each timed job gives `{ step, prepare? }`, as in steps.js.
import { createStore } from '@smudge/core'
import { bindYjs } from '@smudge/core/yjs'
import { applyUpdate, Doc, encodeStateAsUpdate } from 'yjs'
import { check } from './check.js'
import { positions } from './data.js'

const PEERS = 50

function bound(data, stored) {
  const [store, doc] = [createStore(data), new Doc()]
  if (stored) applyUpdate(doc, stored)
  bindYjs(store, doc)
  return { store, doc }
}

/** Peers who share these rows. Each one's `edit` gives the update that its provider would send. */
function peersWith(rows, count) {
  const first = bound({ rows })
  const stored = encodeStateAsUpdate(first.doc)
  const others = Array.from({ length: count - 1 }, () => bound({}, stored))
  return [first, ...others].map(({ store, doc }) => {
    let latest
    doc.on('update', (update, origin) => {
      if (origin !== 'network') latest = update
    })
    return {
      doc,
      edit(index, qty) {
        store.state.rows[index].qty = qty
        return latest
      },
      receive({ update, index, qty }) {
        applyUpdate(doc, update, 'network')
        check(store.state.rows[index].qty, qty, 'the cell that arrived')
      },
    }
  })
}

function editor(size) {
  const next = positions(size)
  let qty = 1
  return (peer) => {
    const index = next()
    return { index, qty: ++qty, update: peer.edit(index, qty) }
  }
}

export function receiveCell(_, size, data) {
  const [me, you] = peersWith(data.rows(size), 2)
  const edit = editor(size)
  return {
    count: 100,
    prepare: () => Array.from({ length: 100 }, () => edit(you)),
    step: (edits) => edits.forEach(me.receive),
  }
}

export function sendCell(_, size, data) {
  const [me] = peersWith(data.rows(size), 1)
  const edit = editor(size)
  let previous
  return {
    step() {
      const { update } = edit(me)
      check(update !== previous, true, 'an update was made')
      previous = update
    },
  }
}

export function roundTrip(_, size, data) {
  const [me, you] = peersWith(
    data.rows(size).map(({ tags, address, ...flat }) => flat),
    2,
  )
  const edit = editor(size)
  return {
    step() {
      you.receive(edit(me))
      me.receive(edit(you))
    },
  }
}

export function seed(_, size, data) {
  return {
    prepare: () => createStore({ rows: data.rows(size) }),
    step(store) {
      const doc = new Doc()
      bindYjs(store, doc)
      check(encodeStateAsUpdate(doc).length > size, true, 'the document has the rows')
    },
  }
}

export function join(_, size, data) {
  const stored = encodeStateAsUpdate(bound({ rows: data.rows(size) }).doc)
  return {
    prepare() {},
    step: () => check(bound({}, stored).store.state.rows.length, size, 'rows'),
  }
}

/** All edit at once. The step is one peer's: it takes in what the others did. */
export function manyPeers(_, size, data) {
  const [me, ...others] = peersWith(data.rows(size), PEERS)
  const edit = editor(size)
  return {
    prepare() {
      const edits = [me, ...others].map(edit)
      for (const peer of others) edits.forEach(peer.receive)
      return edits.slice(1)
    },
    step: (edits) => edits.forEach(me.receive),
  }
}

export function updateBytes(rows) {
  const [me] = peersWith(rows, 1)
  const edit = editor(rows.length)
  return Math.max(...Array.from({ length: 1000 }, () => edit(me).update.length))
}

export function documentBytes(rows, edits) {
  const [me] = peersWith(rows, 1)
  const edit = editor(rows.length)
  for (let count = 0; count < edits; count++) edit(me)
  return encodeStateAsUpdate(me.doc).length
}

export const hold = (rows) => bound({ rows })

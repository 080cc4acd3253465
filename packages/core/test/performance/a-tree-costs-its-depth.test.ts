import { createStore, edits, moveRow, rowGroup } from '@smudge/core'
import { createHistory } from '@smudge/core/history'
import { bindYjs } from '@smudge/core/yjs'
import { describe, expect, test } from 'vitest'
import * as Y from 'yjs'
import { counted } from '../support.js'
import { callsOf, countCalls, expectRatio } from './calls.js'

countCalls()

/** A tree of about `size` nodes, with ten children to a node. */
function treeOf(size) {
  let id = 0
  const nodes = (count) =>
    count < 10
      ? []
      : Array.from({ length: 10 }, () => ({ id: id++, text: '', children: nodes(count / 10) }))
  const fields = { '**.children': { group: rowGroup() }, '**.isOpen': { clientOnly: true } }
  return createStore({ children: nodes(size) }, { fields })
}

const expectFlat = async (job) =>
  expectRatio(await callsOf(job, 10_000), await callsOf(job, 1000), 2.5)
const watch = (store, read) => store.select(read).subscribe(() => {})
const leafOf = (part) => (part.state.children.length ? leafOf(part.at('children.3')) : part)

function withPeer(store) {
  const docs = [new Y.Doc(), new Y.Doc()]
  docs[0].on('update', (update) => Y.applyUpdate(docs[1], update))
  bindYjs(store, docs[0])
  bindYjs(treeOf(0), docs[1])
}

describe.each([
  ['alone', () => {}],
  ['with a history', createHistory],
  ['under edits', (store) => watch(store, () => edits(store))],
  ['with a peer', withPeer],
])('%s', (_, attach) => {
  /** A tenth of the tree has moved already, and a leaf of it is watched. */
  function scene(size) {
    const store = treeOf(size)
    attach(store)
    const [branch, home, away] = ['children.0', 'children', 'children.5.children'].map((path) =>
      store.at(path),
    )
    const leaf = leafOf(branch)
    watch(store, () => [store.isDirty(), leaf.isDirty('text')])
    moveRow(branch, away)
    leaf.set('text', 'first')
    return { store, branch, home, away, leaf }
  }

  test('a keystroke below a node that has moved is flat', () =>
    expectFlat((size) => {
      const { leaf } = scene(size)
      return () => leaf.set('text', 'second')
    }))

  test('the move of a tenth of the tree is flat', () =>
    expectFlat((size) => {
      const { branch, home, away } = scene(size)
      return () => [home, away].map((list) => moveRow(branch, list, 0))
    }))
})

test('a keystroke wakes no other node’s reader, though all have moved', () => {
  const store = treeOf(100)
  moveRow(store.at('children.0'), store.at('children.5.children'))
  moveRow(store.at('children.4.children.0'), store.at('children'))
  const [mine, other] = [0, 1].map((at) => store.at(['children', 4, 'children', 9, 'children', at]))
  const reader = counted(store, () => other.isDirty())
  reader.selector.subscribe(() => {})
  mine.set('text', 'x')
  expect(reader.runs).toBe(1)
})

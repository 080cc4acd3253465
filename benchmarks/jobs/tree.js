// A tree with ten children to a node, under a history. A tenth of it has moved, and a leaf there is watched.
import { createStore, moveRow, rowGroup } from '@smudge/core'
import { createHistory } from '@smudge/core/history'
import { check } from './check.js'

function scene(size) {
  let id = 0
  const nodes = (count) =>
    count < 10
      ? []
      : Array.from({ length: 10 }, () => ({ id: id++, text: '', children: nodes(count / 10) }))
  const store = createStore(
    { children: nodes(size) },
    { fields: { '**.children': { group: rowGroup() } } },
  )
  createHistory(store)
  const [branch, home, away] = ['children.0', 'children', 'children.5.children'].map((path) =>
    store.at(path),
  )
  let leaf = branch
  while (leaf.state.children.length) leaf = leaf.at('children.3')
  const watched = store.select(() => [store.isDirty(), leaf.original('id')])
  watched.subscribe(() => {})
  moveRow(branch, away)
  return { store, branch, home, away, leaf, watched }
}

export function typing(_, size) {
  const { leaf } = scene(size)
  let count = 0
  return {
    step() {
      leaf.set('text', `${count++}`)
      check(leaf.original('text'), '', 'its baseline')
    },
  }
}

export function moving(_, size) {
  const { branch, home, away, leaf, watched } = scene(size)
  let count = 0
  return {
    step() {
      const isHome = count++ % 2 === 0
      moveRow(branch, isHome ? home : away, 0)
      check(`${watched.get()}`, `${[!isHome, leaf.state.id]}`, 'what is watched')
    },
  }
}

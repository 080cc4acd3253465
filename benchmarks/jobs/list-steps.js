// Work on a whole list, which only Smudge is measured on: these jobs exist to show that nothing
// is quadratic. Each step gets a new store, which is made outside the timing.
import { check } from './check.js'
import { parsed, shuffled } from './data.js'

const onNewStore = (plan) => (adapter, size, data) => {
  const rows = data.rows(size)
  const { prepare = (made) => made, step } = plan(size, rows)
  return { prepare: () => prepare(adapter({ rows })), step }
}

const count = (changes, type) => changes.filter((change) => change.type === type).length

function checkChanges(store, type, expected) {
  const changes = store.changes()
  check(changes.length, expected, 'records')
  check(count(changes, type), expected, `${type} records`)
}

export const removal = onNewStore(() => ({
  step(store) {
    store.state.rows.shift()
    checkChanges(store, 'remove', 1)
  },
}))

export const move = onNewStore(() => ({
  step(store) {
    store.update(({ rows }) => rows.push(rows.shift()))
    checkChanges(store, 'move', 1)
  },
}))

export const reverse = onNewStore((size) => ({
  step(store) {
    store.state.rows.reverse()
    checkChanges(store, 'move', size - 1)
  },
}))

/** The rows of a longest rising run may stay; every other row must move. */
function fewestMoves(order) {
  const ends = []
  for (const position of order) ends[ends.findLastIndex((end) => end < position) + 1] = position
  return order.length - ends.length
}

export const shuffle = onNewStore((size) => {
  const order = shuffled(size)
  const moves = fewestMoves(order)
  return {
    step(store) {
      const { rows } = store.state
      store.state.rows = order.map((index) => rows[index])
      checkChanges(store, 'move', moves)
    },
  }
})

export const rebase = onNewStore((size, rows) => ({
  prepare(store) {
    for (let index = 1; index < size; index += 10) store.set(['rows', index, 'qty'], 2)
    const reply = parsed(rows.slice(1))
    for (let index = 0; index < reply.length; index += 10) reply[index].price = 0
    return { store, reply }
  },
  step({ store, reply }) {
    check(store.rebase({ rows: reply }).length, 0, 'conflicts')
    check(store.get('rows.0.qty'), 2, 'the local edit')
    check(store.get('rows.0.price'), 0, 'the remote edit')
  },
}))

export const push = onNewStore((size, rows) => ({
  prepare(store) {
    store.load({ rows: [] })
    return store
  },
  step(store) {
    for (const row of rows) store.state.rows.push(row)
    check(store.state.rows.length, size, 'rows')
    check(store.isDirty(), true, 'the store is dirty')
  },
}))

const undoOf = (change) =>
  onNewStore(() => ({
    prepare({ store, history }) {
      store.update(({ rows }) => change(rows))
      check(store.isDirty(), true, 'dirty before undo')
      return { store, history }
    },
    step({ store, history }) {
      history.undo()
      check(store.isDirty(), false, 'dirty after undo')
    },
  }))

export const undoEdits = undoOf((rows) => {
  for (let index = 0; index < rows.length; index += 10) rows[index].qty++
})

export const undoReverse = undoOf((rows) => rows.reverse())

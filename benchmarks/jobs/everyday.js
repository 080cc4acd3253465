// Small actions in a large state, whose cost could secretly be that of the whole state.
import { createStore, rowGroup } from '@smudge/core'
import { createHistory } from '@smudge/core/history'
import { toMergePatch } from '@smudge/core/patch'
import { persist } from '@smudge/core/persist'
import { check, listen } from './check.js'
import { parsed, positions } from './data.js'
import { countedInstances } from './instances.js'

const SHIFTS = 300
const PUSHES = 1000

/** `isDirtyAt` makes the function with which one row's flag is watched. */
const pushUnder = (isDirtyAt) => (_, size, data) => {
  const rows = data.rows(size + PUSHES)
  const added = rows.splice(size)
  const store = createStore({ rows })
  const flags = listen()
  for (const index of rows.keys()) {
    store.select(isDirtyAt(store, index)).subscribe((isDirty) => flags.heard(index, isDirty))
  }
  return {
    count: PUSHES,
    prepare() {
      store.state.rows.length = size
      for (const qty of [2, 1]) {
        store.state.rows[0].qty = qty
        flags.checkOnly(0, qty === 2)
      }
    },
    step() {
      for (const row of added) store.state.rows.push(row)
      check(store.state.rows.length, size + PUSHES, 'rows')
    },
  }
}

export const pushUnderFlags = pushUnder((store, index) => () => store.isDirty(['rows', index]))

export const pushUnderParts = pushUnder((store, index) => {
  const part = store.at(['rows', index])
  return () => part.isDirty()
})

export const shifts = (hasHistory) => (_, size, data) => {
  const rows = data.rows(size)
  return {
    prepare() {
      const store = createStore({ rows })
      return { store, history: hasHistory ? createHistory(store) : undefined }
    },
    step({ store, history }) {
      for (let count = 0; count < SHIFTS; count++) store.state.rows.shift()
      check(store.state.rows[0].id, SHIFTS + 1, 'the first row')
      if (history) check(history.canUndo(), true, 'there is a step to undo')
    },
  }
}

export const cardMoves = (hasHistory) => (_, size, data) => {
  const todo = data.rows(size)
  const rule = { group: rowGroup() }
  return {
    prepare() {
      const store = createStore({ todo, done: [] }, { fields: { todo: rule, done: rule } })
      return { store, history: hasHistory ? createHistory(store) : undefined }
    },
    step({ store, history }) {
      for (let count = 0; count < SHIFTS; count++)
        store.update((state) => state.done.push(...state.todo.splice(size >> 1, 1)))
      check(store.state.done.length, SHIFTS, 'cards that are done')
      if (history) check(history.canUndo(), true, 'there is a step to undo')
    },
  }
}

export function rebaseUnchanged(_, size, data) {
  const rows = data.rows(size)
  const store = createStore({ rows })
  store.set('rows.0.qty', 2)
  return {
    prepare: () => parsed({ rows }),
    step(reply) {
      check(store.rebase(reply).length, 0, 'conflicts')
      check(store.get('rows.0.qty'), 2, 'the edit')
    },
  }
}

export function refetchShifted(_, size, data) {
  const server = data.rows(size)
  const store = createStore({ rows: server })
  let id = size
  return {
    prepare() {
      server.unshift({ ...server.pop(), id: ++id })
      return { reply: parsed(server), first: store.snapshot('rows.0') }
    },
    step({ reply, first }) {
      store.set('rows', reply)
      check(store.get('rows.0.id'), id, 'the new row')
      check(store.snapshot('rows.1'), first, 'the row that was first')
    },
  }
}

export const persistWrite = (mode) => (_, size, data) => {
  const store = createStore({ rows: data.rows(size) })
  let text = null
  const setItem = (_key, written) => {
    text = written
  }
  // A storage that forgot the text would look as if another tab had removed it.
  const storage = { getItem: () => text, setItem, removeItem() {} }
  const { flush } = persist(store, { key: 'rows', storage, mode })
  const index = positions(size)()
  let count = 0
  return {
    prepare: () => `Edit ${++count}!`,
    step(name) {
      store.state.rows[index].name = name
      void flush()
      check(text.includes(name), true, 'the edit is stored')
    },
  }
}

export function mergePatchLooks() {
  const { instances, looksDuring } = countedInstances(1000)
  const lists = Object.fromEntries(Array.from({ length: 100 }, (_, at) => [`list${at}`, [1, 2]]))
  const store = createStore({ instances, ...lists })
  for (const name of Object.keys(lists)) store.state[name].push(3)
  return looksDuring(() => check(Object.keys(toMergePatch(store)).length, 100, 'patched lists'))
}

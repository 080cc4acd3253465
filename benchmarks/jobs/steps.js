// A job is written once for all libraries: it makes the data, drives the library's adapter and
// checks what comes back. Each gives `{ step, prepare?, count? }`. Only `step` is timed; it is handed
// what `prepare` returned, and does the job `count` times.
import { check, listen } from './check.js'
import { parsed, positions } from './data.js'

function watchedForm(adapter, values) {
  const watchers = { value: listen(), dirty: listen() }
  const form = adapter(values, watchers.value.heard, watchers.dirty.heard)
  watchers.value.reset()
  watchers.dirty.reset()
  return (name, text, isDirty) => {
    form.set(name, text)
    watchers.value.checkOnly(name, text)
    check(form.isFieldDirty(name), isDirty, 'the field is dirty')
    check(form.isDirty(), isDirty, 'the form is dirty')
    return watchers.dirty
  }
}

/** One step types into a field and the next takes it back, so both dirty flags turn each time. */
export function keystroke(adapter, size, data) {
  const values = data.fields(size)
  const names = Object.keys(values)
  const type = watchedForm(adapter, values)
  const next = positions(size)
  let name
  let isDirty = false
  return {
    step() {
      isDirty = !isDirty
      if (isDirty) name = names[next()]
      type(name, isDirty ? 'texts' : 'text', isDirty).checkOnly(name, isDirty)
    },
  }
}

/** Goes on typing in one field, so no dirty flag turns after the first step. */
export function typing(adapter, size, data) {
  const values = data.fields(size)
  const name = Object.keys(values)[size >> 1]
  const type = watchedForm(adapter, values)
  let count = 0
  return { step: () => void type(name, count++ % 2 ? 'texts' : 'texted', true) }
}

/** `orderOf` makes the function that gives the row to edit next. */
const editIn = (orderOf) => (adapter, size, data) => {
  const watchers = listen()
  const write = adapter(data.rows(size), watchers.heard)
  watchers.reset()
  const next = orderOf(size)
  let qty = 1
  return {
    step() {
      const index = next()
      write(index, ++qty)
      watchers.checkOnly(index, qty)
    },
  }
}

export const edit = editIn(positions)
export const editInOrder = editIn((size) => positions(size, 1))
export const editOneCell = editIn((size) => () => size >> 1)

export function refetch(adapter, size, data) {
  const server = data.rows(size)
  const watchers = listen()
  const replace = adapter(parsed(server), watchers.heard)
  watchers.reset()
  const next = positions(size)
  return {
    prepare() {
      const index = next()
      return { index, qty: ++server[index].qty, reply: parsed(server) }
    },
    step({ index, qty, reply }) {
      replace(reply)
      watchers.checkOnly(index, qty)
    },
  }
}

export function snapshot(adapter, size, data) {
  const writeAndSnapshot = adapter(data.rows(size))
  const next = positions(size)
  let qty = 2
  let previous = writeAndSnapshot(0, qty)
  return {
    step() {
      const index = next()
      const old = previous.rows[index].qty
      const taken = writeAndSnapshot(index, ++qty)
      check(taken.rows[index].qty, qty, 'the new snapshot')
      check(previous.rows[index].qty, old, 'the snapshot before it')
      previous = taken
    },
  }
}

export function load(adapter, size, data) {
  const trial = adapter({ rows: data.rows(size) })
  trial.write(0, 2)
  check(trial.read(0), 2, 'the state after a write')
  check(trial.original(0), 1, 'the baseline after a write')

  const text = JSON.stringify({ rows: data.rows(size) })
  return {
    prepare: () => JSON.parse(text),
    step: (json) => check(adapter(json).read(size - 1), 1, 'the last row'),
  }
}

export function total(adapter, size, data) {
  const model = data.rows(size)
  const writeAndTotal = adapter(parsed(model))
  const prices = model.map((row) => row.price)
  const quantities = model.map((row) => row.qty)
  let expected = model.reduce((sum, row) => sum + row.qty * row.price, 0)
  const next = positions(size)
  return {
    step() {
      const index = next()
      expected += prices[index]
      check(writeAndTotal(index, ++quantities[index]), expected, 'the total')
    },
  }
}

export function scan(adapter, size, data) {
  const rows = data.rows(size)
  const findsWriteAt = adapter(rows)
  const next = positions(size)
  return {
    step() {
      const index = next()
      rows[index].qty++
      check(findsWriteAt(index), true, 'the write was found')
    },
  }
}

export function partRebase(adapter, size, data) {
  const model = data.rows(size)
  const rebaseRow = adapter(parsed(model))
  const next = positions(size)
  return {
    step() {
      const index = next()
      model[index].price++
      check(rebaseRow(index, model[index]), true, 'the row has both changes')
    },
  }
}

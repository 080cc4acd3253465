import assert from 'node:assert/strict'
import { aggregate, createStore, findRow, query } from '@smudge/core'
import { createHistory } from '@smudge/core/history'
import fc from 'fast-check'
import { test } from 'vitest'
import { seeded } from '../support.js'

const COLOURS = ['red', 'green', 'blue']

/** The same steps on a list, an object and a Map. `entries` gives each row with its key in a path. */
const KINDS = {
  list: {
    of: (rows) => rows,
    entries: (rows) => [...rows.entries()],
    insert: (rows, at, row) => rows.splice(at, 0, row),
    remove: (rows, at) => rows.splice(at, 1),
  },
  object: {
    of: (rows) => Object.fromEntries(rows.map((row) => [nameOf(row), row])),
    entries: Object.entries,
    insert: (rows, _, row) => Reflect.set(rows, nameOf(row), row),
    remove: (rows, key) => delete rows[key],
  },
  Map: {
    of: (rows) => new Map(rows.map((row) => [row.id, row])),
    entries: (rows) => [...rows],
    insert: (rows, _, row) => rows.set(row.id, row),
    remove: (rows, key) => rows.delete(key),
  },
}

/** An object puts the keys that are numbers first. */
const nameOf = ({ id }) => (id % 3 ? `k${id}` : `${(id * 37) % 1009}`)

function createWorld(kind, size) {
  let lastId = 0
  const fresh = (n) => ({ id: ++lastId, n: n % 7, due: n % 5, colour: COLOURS[n % 3] })
  const store = createStore({ rows: kind.of(Array.from({ length: size }, (_, n) => fresh(n * n))) })
  const ui = createStore({ least: 2, sign: 1, hidden: new Set(), rates: {} })
  const history = createHistory(store, { groupMs: 0 })
  const entries = () => kind.entries(store.snapshot('rows') ?? kind.of([]))
  const keyAt = (a) => entries()[a % entries().length]?.[0]
  const copyOf = (rows) => structuredClone(kind.entries(rows ?? kind.of([])).map(([, row]) => row))
  const onRow = (change) => (a, b) => keyAt(a) !== undefined && change(keyAt(a), b)
  const onList = (change) => (a, b) =>
    Array.isArray(store.state.rows) && entries().length && change(store.state.rows, a, b)
  const altered = (rows, a, b) => {
    const next = copyOf(rows)
    if (next.length) next[a % next.length].due = b % 5
    next.splice(b % (next.length + 1), a % 2, ...(b % 2 ? [fresh(a)] : []))
    return { rows: kind.of(a % 5 ? next : next.reverse()) }
  }
  const steps = {
    sum: onRow((key, b) => store.set(['rows', key, 'n'], b % 7)),
    due: onRow((key, b) => store.set(['rows', key, 'due'], b % 5)),
    colour: onRow((key, b) => store.set(['rows', key, 'colour'], COLOURS[b % 3])),
    rename: onRow((key) => kind === KINDS.list && store.set(['rows', key, 'id'], ++lastId)),
    insert: (a, b) =>
      store.state.rows && kind.insert(store.state.rows, a % (entries().length + 1), fresh(b)),
    remove: onRow((key) => kind.remove(store.state.rows, key)),
    move: onRow((key, b) => {
      const row = store.get(['rows', key])
      kind.remove(store.state.rows, key)
      kind.insert(store.state.rows, b % (entries().length + 1), row)
    }),
    push: onList((rows, a) => rows.push(fresh(a))),
    pop: onList((rows) => rows.pop()),
    swap: onList((rows, a, b) => {
      const [i, j] = [a % rows.length, b % rows.length]
      ;[rows[i], rows[j]] = [rows[j], rows[i]]
    }),
    sort: onList((rows) => rows.sort((a, b) => a.n - b.n)),
    filter: onList((rows, a) => store.set('rows', [...rows.filter(({ n }) => n !== a % 7)])),
    fetch: (a, b) => store.set('', altered(store.snapshot('rows'), a, b)),
    sameAgain: () => store.set('rows', kind.of(copyOf(store.snapshot('rows')))),
    clear: (a) => a % 4 || store.set('rows', null),
    rebase: (a, b) => store.rebase(altered(store.original('rows'), a, b)),
    load: () => store.load({ rows: kind.of(copyOf(store.snapshot('rows'))) }),
    commit: () => store.commit(),
    revert: () => store.revert(),
    revertRow: onRow((key) => store.revert(['rows', key])),
    undo: () => history.undo(),
    redo: () => history.redo(),
    least: (a) => ui.set('least', a % 4),
    sign: (a) => ui.set('sign', (a % 3) - 1),
    hide: (a) => ui.state.hidden.delete(a % (lastId + 1)) || ui.state.hidden.add(a % (lastId + 1)),
    rate: (a, b) => ui.set(['rates', COLOURS[a % 3]], b % 3),
  }
  return { store, ui, entries, steps, lastId: () => lastId }
}

function watchAnswers({ store, ui, entries, lastId }, kind) {
  const options = {
    where: (row) => row.n >= ui.state.least && (row.due !== 4 || !ui.state.hidden.has(row.id)),
    sort: (a, b) => (a.due - b.due) * ui.state.sign,
    groupBy: (row) => row.colour,
  }
  const map = (row) => `${row.id}:${row.n * (ui.state.rates[row.colour] ?? 1)} `
  const fold = { map, combine: (a, b) => a + b, empty: '' }
  const all = query(store, 'rows', options)
  const partAt = (key) => store.at(['rows', key])
  const passing = (colour) =>
    entries()
      .filter(([, row]) => options.where(row) && (!colour || row.colour === colour))
      .sort(([, a], [, b]) => options.sort(a, b))
  const parts = (colour) => passing(colour).map(([key]) => partAt(key))
  const text = (rows) => rows.map(([, row]) => map(row)).join('')
  const placeOf = (part, colour) => parts(colour).findIndex(({ state }) => state === part.state)
  const early = entries().map(([key]) => partAt(key))

  const questions = [undefined, 'red', 'blue'].flatMap((colour) => {
    const own = colour ? all.group(colour) : all
    return [
      [own.count, () => parts(colour).length],
      [own.rows, () => parts(colour)],
      [() => own.rows(1, 4), () => parts(colour).slice(1, 4)],
      [() => own.rows(-2), () => parts(colour).slice(-2)],
      [() => early.map(own.indexOf), () => early.map((part) => placeOf(part, colour))],
      [own.groups, () => [...new Set(passing(colour).map(([, row]) => row.colour))]],
      [aggregate(own, fold).get, () => text(passing(colour))],
    ]
  })
  questions.push([aggregate(store, 'rows', fold).get, () => text(entries())])
  const list = store.at('rows')
  for (const id of kind === KINDS.list ? [1, 3, lastId() + 1] : []) {
    const first = () => entries().find(([, row]) => row.id === id)
    questions.push([() => findRow(list, id), () => first() && partAt(first()[0])])
  }
  return questions
}

const isSame = (a, b) =>
  Array.isArray(a) ? a.length === b.length && a.every((one, at) => one === b[at]) : a === b

const step = fc.tuple(fc.nat(99), fc.nat(999), fc.nat(999))
const turns = fc.array(fc.tuple(fc.array(step, { minLength: 1, maxLength: 3 }), fc.nat(5)), {
  maxLength: 25,
  size: 'max',
})

test.each(Object.keys(KINDS))('each answer about a %s equals that of filter and sort', (name) => {
  const kind = KINDS[name]
  const property = fc.property(fc.nat(20), fc.boolean(), turns, (size, isWatched, all) => {
    const world = createWorld(kind, size)
    const questions = watchAnswers(world, kind)
    const readers = (isWatched ? questions : []).map(([ask]) => {
      const reader = { runs: 0 }
      const selector = world.store.select(() => {
        reader.runs++
        return ask()
      })
      selector.subscribe((heard) => Object.assign(reader, { heard }), assert.ifError)
      return Object.assign(reader, { heard: selector.get() })
    })
    const check = () => {
      for (const [at, [ask, expected]] of questions.entries())
        assert.ok(isSame(ask(), expected()), `question ${at}`)
    }
    const names = Object.keys(world.steps)
    for (const [steps, how] of all) {
      const run = () => {
        for (const [which, a, b] of steps) world.steps[names[which % names.length]](a, b)
      }
      const isOneStep =
        how < 2 && steps.every(([which]) => !/do$/.test(names[which % names.length]))
      const before = readers.map(({ runs, heard }) => ({ runs, heard }))
      if (!isOneStep) run()
      else if (how) world.store.update(run)
      else {
        const fail = () => {
          run()
          check()
          throw new RangeError('taken back')
        }
        assert.throws(() => world.store.update(fail), RangeError)
      }
      check()
      readers.forEach(({ runs, heard }, at) => {
        assert.ok(isSame(heard, questions[at][1]()), `subscriber ${at}`)
        const isStill = isOneStep && how && isSame(heard, before[at].heard)
        if (isStill) assert.equal(runs, before[at].runs, `runs of reader ${at}`)
      })
    }
  })
  fc.assert(property, seeded(40))
})

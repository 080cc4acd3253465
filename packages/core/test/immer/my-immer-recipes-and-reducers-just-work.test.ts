import { createEntityAdapter, createSlice } from '@reduxjs/toolkit'
import { createStore, opaque, shared } from '@smudge/core'
import { applyImmerPatches, produce, toImmerPatches } from '@smudge/core/immer'
import fc from 'fast-check'
import { applyPatches, enableMapSet, enablePatches, immerable, produceWithPatches } from 'immer'
import { expect, test } from 'vitest'
import { anyStep, newOrder, perform } from '../model/order.js'
import { eventsOf, json, refusal, rows, seeded } from '../support.js'

enableMapSet()
enablePatches()

test('a recipe is one step, and a row that it removes is one remove', () => {
  const store = createStore({ rows: rows(1000) }, { mutations: 'forbid' })
  const events = eventsOf(store)
  produce(store, (draft) => void draft.rows.splice(0, 1))
  const changes = [{ type: 'remove', path: ['rows', 0], before: { id: 0, qty: 1 } }]
  expect([store.changes(), events.map((event) => event.changes)]).toEqual([changes, [changes]])
})

test('a row with no key is still itself after it was edited and moved', () => {
  const store = createStore([{ text: 'a' }, { text: 'b' }, { text: 'c' }])
  const [, second] = store.state
  produce(store, (draft) => {
    draft[1].text = 'B'
    draft.shift()
    draft.reverse()
  })
  expect(store.state[1]).toBe(second)
  expect([store.status('1'), store.original('1')]).toEqual(['mutated', { text: 'b' }])
})

test('a row that takes the place of another is not mistaken for it', () => {
  const store = createStore({ rows: [{ sku: 'a' }] }, { fields: { rows: { key: 'sku' } } })
  produce(store, (draft) => void draft.rows.splice(0, 1, { sku: 'b' }))
  expect(store.changes().map((change) => change.type)).toEqual(['remove', 'add'])
})

test('of a returned replacement, only what differs is written', () => {
  const cart = new (class Cart {
    count = 1
  })()
  const store = createStore({ n: 0, user: { name: 'A' }, rows: rows(3), cart })
  produce(store, (s) => ({
    ...s,
    user: { name: 'A' },
    rows: s.rows.map((row) => ({ ...row, qty: row.id === 1 ? 5 : 1 })),
  }))
  expect(store.dirtyPaths({ by: 'identity' })).toEqual(['rows.1.qty'])
  expect(store.state.cart).toBe(cart)
})

test('a new order of keys is kept', () => {
  const store = createStore({ byName: { b: { n: 1 }, a: { n: 2 } } })
  const { b } = store.state.byName
  produce(store, (draft) => {
    draft.byName = { a: draft.byName.a, b: draft.byName.b }
  })
  expect(Object.keys(store.state.byName)).toEqual(['a', 'b'])
  expect(store.state.byName.b).toBe(b)
})

test('held objects are written in place, and new marks are honoured', () => {
  class Counter {
    [immerable] = true
    count = 0
  }
  const model = shared({ list: [1] })
  const [widget, handle] = [shared({ zoom: 2 }), opaque({ fd: 2 })]
  const initial = { model, counter: new Counter(), widget: { zoom: 1 }, handle: opaque({ fd: 1 }) }
  const store = createStore(initial)
  produce(store, (draft) => {
    draft.model.list.push(2)
    draft.counter.count++
    Object.assign(draft, { widget, handle })
  })
  expect(model).toEqual({ list: [1, 2] })
  expect(store.state.counter.count).toBe(1)
  expect(store.state.widget).toBe(widget)
  expect(store.state.handle).toBe(handle)
})

test("nothing of the caller's is frozen", () => {
  const line = { id: 1, tags: ['a'] }
  const store = createStore({ lines: [] })
  produce(store, (draft) => void draft.lines.push(line))
  expect([Object.isFrozen(line), Object.isFrozen(line.tags)]).toEqual([false, false])
})

test('a recipe that throws, is async or changes the kind of the root changes nothing', () => {
  const store = createStore({ n: 0 })
  const events = eventsOf(store)
  const throwing = (draft) => {
    draft.n++
    throw new Error('no')
  }
  expect(() => produce(store, throwing)).toThrow('no')
  expect(refusal(() => produce(store, async (draft) => void draft.n++)).code).toBe('async-update')
  expect(refusal(() => produce(store, () => [])).code).toBe('bad-root')
  expect([store.snapshot(), events]).toEqual([{ n: 0 }, []])
})

test('a Redux Toolkit slice runs unchanged', () => {
  const todos = createEntityAdapter({ sortComparer: (a, b) => a.title.localeCompare(b.title) })
  const { reducer, actions, getInitialState } = createSlice({
    name: 'todos',
    initialState: todos.getInitialState({ edits: 0 }),
    reducers: {
      added: todos.addOne,
      changed: todos.updateOne,
      counted: (state) => void state.edits++,
      reset: () => todos.getInitialState({ edits: 0 }),
    },
  })
  const store = createStore(getInitialState())
  let expected = getInitialState()
  for (const action of [
    actions.added({ id: 'x', title: 'b' }),
    actions.added({ id: 'y', title: 'a' }),
    actions.changed({ id: 'y', changes: { title: 'c' } }),
    actions.counted(),
    { type: 'unknown' },
    actions.reset(),
  ]) {
    produce(store, reducer, action)
    expect(Object.isFrozen(action.payload ?? {})).toBe(false)
    expected = reducer(expected, action)
    expect(store.snapshot()).toEqual(expected)
  }
  expect(store.isDirty()).toBe(false)
})

test('any recipe ends as it would in Immer, and patches go both ways', () => {
  const property = fc.property(fc.array(anyStep, { maxLength: 5 }), (steps) => {
    const [store, replica] = [createStore(newOrder()), createStore(newOrder())]
    const events = eventsOf(store)
    for (const step of steps) {
      const [next, patches] = produceWithPatches(store.snapshot(), (draft) => perform(draft, step))
      produce(store, (draft) => applyPatches(draft, patches))
      applyImmerPatches(replica, patches)
      expect([store.snapshot(), replica.snapshot()]).toEqual([next, next])
      produce(store, (draft) => void draft.lines.reverse())
      replica.state.lines.reverse()
    }
    for (const changes of [store.changes(), events.flatMap((event) => event.changes)]) {
      expect(applyPatches(newOrder(), toImmerPatches(changes))).toEqual(store.snapshot())
    }
  })
  fc.assert(property, seeded(150))
})

test("Immer's inverse patches, root replacements and Sets of objects apply", () => {
  const store = createStore({ list: [1, 2, 3], set: new Set([{ n: 1 }]) })
  const start = store.snapshot()
  const [next, patches, inverse] = produceWithPatches(start, (draft) => {
    draft.list.length = 1
    draft.set.clear()
  })
  applyImmerPatches(store, patches)
  expect(store.snapshot()).toEqual(next)
  applyImmerPatches(store, inverse)
  expect(store.snapshot()).toEqual(start)
  applyImmerPatches(store, produceWithPatches(start, () => ({ list: [] }))[1])
  expect(store.snapshot()).toEqual({ list: [] })
})

test('a patch that fails is named, and undoes those before it', () => {
  const store = createStore({ n: 0 })
  const patches = [
    { op: 'replace', path: ['n'], value: 1 },
    { op: 'add', path: ['missing', 'x'], value: 1 },
  ]
  expect(refusal(() => applyImmerPatches(store, patches)).message).toContain('1 (add "missing.x")')
  expect(store.isDirty()).toBe(false)
})

test('a move that has lost its row in a copy is refused', () => {
  const store = createStore(rows(3))
  store.state.reverse()
  expect(refusal(() => toImmerPatches(json(store.changes()))).code).toBe('bad-argument')
})

class Tally {
  n = 0
}

/** As moment is: changed in place, and compared by its JSON text. */
class Day {
  n = 0
  toJSON() {
    return `day ${this.n}`
  }
  clone() {
    return Object.assign(new Day(), this)
  }
}

class Drafted {
  [immerable] = true
  constructor(public inner: unknown) {}
}

const ring = (inner) => {
  const node = shared({ inner })
  return Object.assign(node, { self: node })
}

const places = [
  ['a field', (held) => held, (at) => at],
  ['a row', (held) => [{ held }], (at) => at[0].held],
  ['a Map', (held) => new Map([[1, held]]), (at) => at.get(1)],
  ['a Set', (held) => new Set([{ held }]), (at) => [...at][0].held],
  ['a draftable instance', (held) => new Drafted(held), (at) => at.inner],
  ['a cycle', ring, (at) => at.self.inner],
]

test.each(places)(
  'a recipe changes a held object in %s, or nothing if it throws',
  (_, wrap, find) => {
    for (const [held, key] of [
      [new Uint8Array(1), 0],
      [new Tally(), 'n'],
      [new Day(), 'n'],
    ]) {
      const store = createStore({ at: wrap(held), count: 0 }, { mutations: 'forbid' })
      const [before, events] = [store.snapshot(), eventsOf(store)]
      const recipe = (draft) => {
        find(draft.at)[key] = 2
        draft.count++
      }
      expect(() => produce(store, (draft) => recipe(draft) ?? expect.fail('no'))).toThrow('no')
      expect([find(store.state.at)[key], store.isDirty()]).toEqual([0, false])

      produce(store, recipe)
      const versions = [store.state, store.snapshot(), store.original(), before]
      expect(versions.map(({ at }) => find(at)[key])).toEqual([2, 2, 0, 0])
      expect([events.length, store.isDirty('at')]).toEqual([1, true])
    }
  },
)

test('a held object that is changed in a row that moves stays with that row', () => {
  const store = createStore([{ tally: new Tally() }, { tally: new Tally() }])
  const { tally } = store.state[0]
  produce(store, (draft) => {
    draft[0].tally.n = 1
    draft.reverse()
  })
  expect(store.state[1].tally).toBe(tally)
  expect(store.snapshot().map((row) => row.tally.n)).toEqual([0, 1])
})

test('a recipe that changes a Date, or leaves a draft in an instance, changes nothing', () => {
  const store = createStore({ due: new Date(0), tally: new Tally(), row: { n: 1 } })
  const { code, message } = refusal(() => produce(store, (draft) => void draft.due.setTime(5)))
  expect([code, message]).toEqual(['frozen', expect.stringContaining('Date')])
  const stray = (draft) => void Object.assign(draft.tally, { n: [draft.row], row: draft.row })
  expect(refusal(() => produce(store, stray)).code).toBe('unsupported-write')
  expect(() => produce(store, (draft) => stray(draft) ?? expect.fail('no'))).toThrow('no')
  expect([store.isDirty(), store.state.tally]).toEqual([false, new Tally()])
})

test.each([
  [1, '1'],
  ['1', 1],
  [2, '1'],
])('a Map with the key %j takes %j as another key', (old, key) => {
  const [store, replica] = [0, 1].map(() => createStore({ map: new Map([[old, 'old']]) }))
  const recipe = ({ map }) => void map.set(key, 'new')
  const [next, patches] = produceWithPatches(store.snapshot(), recipe)
  produce(store, recipe)
  applyImmerPatches(replica, [{ op: 'remove', path: ['map', key] }, ...patches])
  expect([store.snapshot(), replica.snapshot()]).toEqual([next, next])
})

test.each([
  ['the Map key true', new Map([[true, { n: 0 }]]), (parent) => parent.get(true)],
  ['the key constructor', { constructor: { n: 0 } }, (parent) => parent.constructor],
])('below %s, the parent is replaced whole', (_, parent, childOf) => {
  const store = createStore({ parent })
  childOf(store.state.parent).n = 1
  const patches = toImmerPatches(store.changes())
  expect(patches).toMatchObject([{ op: 'replace', path: ['parent'] }])
  expect(childOf(applyPatches(store.original(), patches).parent)).toEqual({ n: 1 })
})

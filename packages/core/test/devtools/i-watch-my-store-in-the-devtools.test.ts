import { createStore } from '@smudge/core'
import { devtools } from '@smudge/core/devtools'
import { bindYjs } from '@smudge/core/yjs'
import jsan from 'jsan'
import { afterEach, expect, test, vi } from 'vitest'
import { Doc } from 'yjs'
import { eventsOf, refusal, rows } from '../support.js'

/** Stands in for the extension, which has only JSON of each state, and hands that back. */
function installMonitor() {
  const monitor = {
    log: [],
    press: (type, at?, rest?) =>
      monitor.listener?.({
        type: 'DISPATCH',
        payload: { type, ...rest },
        state: monitor.log.at(at)?.json,
      }),
    names: () => monitor.log.map(({ action }) => action.type),
    last: () => JSON.parse(monitor.log.at(-1).json),
  }
  const connect = (config) => {
    monitor.config = config
    const send = (action, state) => {
      monitor.log.push({ action, json: JSON.stringify(state, config.serialize.replacer) })
      monitor.log = monitor.log.slice(-config.maxAge)
    }
    return {
      send,
      init(state, lifted) {
        Object.assign(monitor, { log: [], ...lifted })
        send({ type: '@@INIT' }, state)
      },
      subscribe: (listener) => Object.assign(monitor, { listener }),
      unsubscribe: () => Object.assign(monitor, { listener: undefined }),
    }
  }
  vi.stubGlobal('__REDUX_DEVTOOLS_EXTENSION__', { connect })
  return monitor
}

function watched(data = { note: 'a', rows: rows(3) }, options?) {
  const monitor = installMonitor()
  const store = createStore(data, options)
  return { monitor, store, disconnect: devtools(store, { name: 'order' }) }
}

afterEach(() => vi.unstubAllGlobals())

test('without the extension, the store is not even read', () => {
  const total = vi.fn(() => 1)
  class Cart {
    items = []
  }
  const store = createStore({
    cart: Object.defineProperty(new Cart(), 'total', { get: total, enumerable: true }),
  })
  total.mockClear()
  const snapshot = vi.spyOn(store, 'snapshot')
  devtools(store)()
  expect(snapshot).not.toHaveBeenCalled()
  expect(total).not.toHaveBeenCalled()
})

test('each step, commit, save and rebase is an action with a name', async () => {
  const { monitor, store } = watched()
  store.set('note', 'b')
  store.set('note', 'b')
  store.update((state) => Object.assign(state.rows[1], { qty: 2, price: 3 }))
  store.update((state) => state.rows.pop(), { label: 'Remove line' })
  store.commit()
  store.state.note = 'c'
  await store.save(() => {})
  store.rebase({ note: 'd', rows: store.snapshot('rows') })
  store.markDirty('note')
  store.load({ note: 'e', rows: [] })
  expect(monitor.config.name).toBe('order')
  expect(monitor.names()).toEqual([
    '@@INIT',
    'setter note',
    'setter rows.1',
    'Remove line',
    'commit',
    'mutation note',
    'save-start',
    'save-success',
    'rebase note',
    'mark',
    'load',
  ])
})

test('an action has its records, and its state the dirty paths', () => {
  const { monitor, store } = watched({ count: 1n })
  store.set('count', 2n)
  expect(monitor.log[1].action.changes).toEqual(store.changes())
  expect(monitor.last()).toEqual({ state: { count: '2n' }, dirty: ['count'], step: 1 })
})

class Money {
  constructor(public cents) {}
}

test.each(['JUMP_TO_ACTION', 'JUMP_TO_STATE'])('%s brings back all that the store held', (jump) => {
  const { monitor, store } = watched({
    due: new Date(0),
    stock: new Map([[1, 2n]]),
    price: new Money(1),
    note: 'a',
    rows: rows(3),
  })
  const content = () => [
    store.snapshot(),
    store.original(),
    store.changes(),
    store.conflicts().map(({ id, ...conflict }) => conflict),
  ]
  const seen = [content()]
  for (const step of [
    () => store.set('due', new Date(5)),
    () => store.state.stock.set(2, 3n),
    () => store.set('price.cents', 2),
    () => store.update((state) => state.rows.reverse()),
    () => store.commit(),
    () => store.state.rows.shift(),
    () => store.set('note', 'mine'),
    () => store.rebase({ ...store.original(), note: 'theirs' }),
    () => store.markDirty('due'),
  ]) {
    step()
    seen.push(content())
  }
  const events = eventsOf(store)
  for (const at of [0, 9, 3, 8, 1, 5, 7, 2, 4, 6, 9]) {
    monitor.press(jump, at)
    expect(content(), `step ${at}`).toEqual(seen[at])
  }
  store.set('price.cents', 7)
  expect(store.state.price).toBeInstanceOf(Money)
  expect([events[0].label, monitor.log.length]).toEqual(['devtools', 11])
})

test('the oldest action that the monitor still has can be jumped to', () => {
  const { monitor, store } = watched({ count: 0 })
  for (let count = 1; count <= 250; count++) store.set('count', count)
  monitor.press('JUMP_TO_STATE', 0)
  expect(store.get('count')).toBe(151)
})

test('Commit shortens the log, Revert goes back to it, and Reset to the start', () => {
  const { monitor, store } = watched()
  const now = () => [store.get('note'), store.isDirty(), monitor.names()]
  store.set('note', 'b')
  monitor.press('COMMIT')
  expect(now()).toEqual(['b', true, ['@@INIT']])
  store.set('note', 'c')
  monitor.press('ROLLBACK', 0)
  expect(now()).toEqual(['b', true, ['@@INIT']])
  monitor.press('RESET')
  expect(now()).toEqual(['a', false, ['@@INIT']])
})

test('a pause logs nothing, outlasts a Commit, and loses no earlier action', () => {
  const { monitor, store } = watched({ count: 0 })
  monitor.press('PAUSE_RECORDING', 0, { status: true })
  monitor.press('COMMIT')
  expect(monitor.isPaused).toBe(true)
  for (let count = 1; count <= 250; count++) store.set('count', count)
  monitor.press('PAUSE_RECORDING', 0, { status: false })
  store.set('count', -1)
  monitor.press('JUMP_TO_ACTION', 0)
  expect([monitor.log.length, store.get('count')]).toEqual([2, 0])
})

test('what is not offered is declared off, and ignored', () => {
  const { monitor, store } = watched()
  const { features } = monitor.config
  expect(Object.keys(features).filter((name) => features[name])).toEqual([
    'jump',
    'pause',
    'export',
  ])
  store.set('note', 'b')
  for (const type of ['IMPORT_STATE', 'TOGGLE_ACTION', 'SWEEP']) monitor.press(type, 0)
  monitor.listener({ type: 'START' })
  expect(store.get('note')).toBe('b')
})

test('a part has a log of its own', () => {
  const monitor = installMonitor()
  const store = createStore({ note: 'a', rows: rows(2) })
  devtools(store.at('rows.1'))
  store.set('note', 'b')
  store.set('rows.1.qty', 2)
  monitor.press('JUMP_TO_ACTION', 0)
  expect([monitor.names(), store.dirtyPaths()]).toEqual([['@@INIT', 'setter qty'], ['note']])
})

test('a jump cannot take back what other people did', () => {
  const onError = vi.fn()
  const { monitor, store } = watched({ note: 'a' }, { onError })
  bindYjs(store, new Doc())
  store.set('note', 'b')
  monitor.press('JUMP_TO_ACTION', 0)
  expect([store.get('note'), onError.mock.calls[0][0].message]).toEqual([
    'b',
    expect.stringMatching(/^Cannot jump.*bindYjs/),
  ])
})

test('disconnecting ends both directions', () => {
  const { monitor, store, disconnect } = watched()
  disconnect()
  store.set('note', 'b')
  expect([monitor.names(), monitor.listener]).toEqual([['@@INIT'], undefined])
})

test('bad arguments are refused, with or without the extension', () => {
  expect(refusal(() => devtools({})).message).toContain('"store"')
  expect(refusal(() => devtools(createStore({}), { name: 1 })).message).toContain('"name"')
})

test('a row’s save is named by its path, and shows what it saved', async () => {
  const { monitor, store } = watched()
  store.set('rows.1.qty', 2)
  await store.at('rows.1').save(() => {})
  expect(monitor.log.at(-1).action).toEqual({
    type: 'save-success rows.1',
    changes: [{ type: 'replace', path: ['rows', 1, 'qty'], before: 1, after: 2 }],
  })
})

test('after a jump, a row whose key I edited is still that row', () => {
  const { monitor, store } = watched()
  store.set('rows.0.id', 5)
  const changes = store.changes()
  monitor.press('JUMP_TO_STATE', 0)
  monitor.press('JUMP_TO_STATE', 1)
  expect(store.changes()).toEqual(changes)
})

test('what a listener writes in answer to a jump is not logged', () => {
  const { monitor, store } = watched({ qty: 1, total: 1 })
  store.subscribe('qty', () => store.set('total', store.get('qty')))
  store.set('qty', 2)
  const names = monitor.names()
  monitor.press('JUMP_TO_STATE', 0)
  monitor.press('JUMP_TO_STATE', 1)
  expect(monitor.names()).toEqual(names)
})

test('the extension’s serialiser shows the members of a Set or a Map that a change has twice', () => {
  const { monitor, store } = watched({ set: new Set([{ n: 1 }]), map: new Map([[{ n: 1 }, [{}]]]) })
  store.update((s) => {
    s.set.add({ n: 2, at: new Date(0) })
    s.map = [s.map]
  })
  const { action } = monitor.log.at(-1)
  const { replacer, options } = monitor.config.serialize
  expect(jsan.parse(jsan.stringify(action, replacer, null, options))).toEqual(action)
})

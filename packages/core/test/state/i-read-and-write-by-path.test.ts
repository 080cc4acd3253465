import { createStore, formatPath, parsePath, SmudgeError, shared } from '@smudge/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { counted, eventsOf, refusal, seeded } from '../support.js'

test('dots, brackets and arrays name one place, and methods work detached', () => {
  const { get, set } = createStore({ lines: [{ qty: 1 }], 'a.b': 2, map: new Map([[7, { n: 3 }]]) })
  expect(set('lines[0].qty', 5)).toBe(true)
  expect(set(['lines', 0, 'qty'], 5)).toBe(false)
  expect(['lines.0.qty', '["a.b"]', ['a.b'], 'map.7.n'].map(get)).toEqual([5, 2, 2, 3])
})

test('reading a missing path creates nothing', () => {
  const store = createStore({ n: 1 })
  expect(['a.b.c', 'n.x', 'toString', 'constructor.name'].map(store.get)).toEqual(
    Array(4).fill(undefined),
  )
  expect(store.snapshot()).toStrictEqual({ n: 1 })
})

test('set creates missing and null parents, and refuses other primitives', () => {
  const store = createStore({ nothing: null, n: 1 })
  store.set('nothing.list.0', 'a')
  store.set('byId.42.at[1]', 'b')
  expect(refusal(() => store.set('n.x', 1))).toMatchObject({
    code: 'not-a-container',
    path: ['n', 'x'],
  })
  expect(refusal(() => store.set('nothing.list.x', 1)).code).toBe('bad-path')
  expect(store.snapshot()).toEqual({
    nothing: { list: ['a'] },
    n: 1,
    byId: { 42: { at: [undefined, 'b'] } },
  })
})

test('delete closes the gap in a list, and says whether there was anything', () => {
  const store = createStore({ list: ['a', 'b'], n: 1 })
  expect(['list.0', 'n', 'n', 'x.y', 'list.5'].map(store.delete)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ])
  expect(store.snapshot()).toStrictEqual({ list: ['b'] })
})

test('the root keeps its kind and its view', () => {
  const store = createStore({ a: 1 })
  const { state } = store
  store.set('', { b: 2 })
  expect({ ...state }).toEqual({ b: 2 })
  for (const attempt of [
    () => store.set('', []),
    () => store.load([]),
    () => store.rebase(null),
    () => store.delete(''),
  ]) {
    expect(refusal(attempt).code).toBe('bad-root')
  }
})

test('an update notifies once, and reads inside it see its writes', () => {
  const store = createStore({ a: 1, b: 1 })
  const events = eventsOf(store)
  const sum = store.select((s) => s.a + s.b)
  const heard = []
  sum.subscribe((value) => heard.push(value))
  const change = (s) => {
    s.a = 2
    const midway = sum.get()
    store.set('b', 2)
    return midway
  }
  expect(store.update(change, { label: 'both' })).toBe(3)
  expect(heard).toEqual([4])
  expect(events).toMatchObject([{ source: 'setter', label: 'both', changes: { length: 2 } }])
})

test('a failed update leaves no trace, and a nested one undoes only its own part', () => {
  const store = createStore({ a: 1, b: { n: 1 }, c: 1 })
  const [before, events] = [store.snapshot(), eventsOf(store)]
  const all = counted(store, (s) => JSON.stringify(s))
  all.selector.get()
  const fail = (s) => {
    delete s.a
    s.b.n++
    store.commit()
    throw new Error('no')
  }
  expect(() => store.update(fail)).toThrow('no')
  expect(store.snapshot()).toBe(before)
  all.selector.get()
  expect([events.length, all.runs, store.lastCommit()]).toEqual([0, 1, []])

  store.update((s) => {
    s.c = 2
    expect(() => store.update(fail)).toThrow('no')
  })
  expect(JSON.stringify(store.state)).toBe('{"a":1,"b":{"n":1},"c":2}')
})

test('an async update is refused and undone', () => {
  const store = createStore({ a: 1 })
  for (const change of [async (s) => s.a++, (s) => Promise.resolve(s.a++)]) {
    expect(refusal(() => store.update(change)).code).toBe('async-update')
  }
  expect(store.state.a).toBe(1)
})

test('__proto__ and constructor are ordinary keys', () => {
  const store = createStore(JSON.parse('{"given":{"__proto__":{"x":1}}}'))
  store.set('__proto__.x', 1)
  store.set('constructor.prototype.x', 1)
  expect({}.x).toBeUndefined()
  expect(JSON.stringify(store.snapshot())).toBe(
    '{"given":{"__proto__":{"x":1}},"__proto__":{"x":1},"constructor":{"prototype":{"x":1}}}',
  )
})

test('any keys read back from their formatted path', () => {
  const key = fc.oneof(fc.string({ unit: fc.constantFrom(...'a0.[]"\\* \n') }), fc.nat())
  const readsBack = (keys) => {
    expect(parsePath(formatPath(keys)).map(String)).toEqual(keys.map(String))
  }
  fc.assert(fc.property(fc.array(key), readsBack), seeded(1000))
})

test('no path or pattern reaches a prototype, or fails with a foreign error', () => {
  const pieces = [
    '__proto__',
    'constructor',
    'prototype',
    'held',
    'list',
    'x',
    '0',
    'length',
    ...'..[]"*',
  ]
  const path = fc
    .array(fc.constantFrom(...pieces), { maxLength: 4 })
    .chain((parts) => fc.constantFrom(parts.join(''), parts.join('.')))
  class Model {
    x = {}
  }
  const prototypes = [Object, Array, Function, Model].flatMap((type) => [type, type.prototype])
  const namesOf = () => prototypes.map(Object.getOwnPropertyNames).join()
  const before = namesOf()
  const isSafe = (text) => {
    const store = createStore({ held: new Model(), list: shared([{}]), x: [] })
    const uses = [
      () => store.subscribe(text, () => {}),
      () => createStore({ x: 1 }, { fields: { [text]: { ignore: true } } }).isDirty(),
      () => store.set(text, { x: 1 }),
      ...['get', 'snapshot', 'status', 'changes', 'markDirty', 'revert', 'commit', 'delete'].map(
        (name) => () => store[name](text),
      ),
    ]
    for (const use of uses) {
      try {
        use()
      } catch (error) {
        if (!(error instanceof SmudgeError)) throw error
      }
    }
    expect(namesOf()).toBe(before)
  }
  fc.assert(fc.property(path, isSafe), seeded(1000))
})

import { aggregate, createStore, edits, findRow, opaque, query, shared } from '@smudge/core'
import { devtools } from '@smudge/core/devtools'
import { createForm } from '@smudge/core/form'
import { createHistory } from '@smudge/core/history'
import { persist } from '@smudge/core/persist'
import { bindYjs } from '@smudge/core/yjs'
import { afterEach, expect, test, vi } from 'vitest'
import { Doc } from 'yjs'
import { memoryStorage, rows, tick } from '../support.js'

afterEach(() => vi.unstubAllGlobals())

async function collect() {
  for (let round = 0; round < 3; round++) {
    await tick()
    globalThis.gc()
  }
}

async function isCollected(make) {
  const reference = new WeakRef(make())
  await collect()
  return reference.deref() === undefined
}

/** How many bytes stay on the heap for each of 100,000 repetitions. */
async function bytesKeptBy(repeat) {
  const heapAfter = async (from, to) => {
    for (let n = from; n < to; n++) repeat(n)
    await collect()
    return process.memoryUsage().heapUsed
  }
  const warm = await heapAfter(0, 10_000)
  return ((await heapAfter(10_000, 110_000)) - warm) / 100_000
}

test('a selector is collected unless it has a subscriber', async () => {
  const store = createStore({ rows: rows(3) })
  const payloadOf = (use) => () => {
    const payload = {}
    use(store.select((s) => [s.rows[0].qty, s.absent, store.isDirty(), Object.keys(payload)]))
    return payload
  }
  expect(await isCollected(payloadOf((selector) => selector.get()))).toBe(true)
  expect(await isCollected(payloadOf((selector) => selector.subscribe(() => {})()))).toBe(true)
  expect(await isCollected(payloadOf((selector) => selector.subscribe(() => {})))).toBe(false)
  expect(store.isDirty()).toBe(false)
})

test('a dropped store is collected, though its held object and its snapshot live on', async () => {
  const held = shared({ n: 1 })
  let snapshot = {}
  const make = () => {
    const store = createStore({ held, rows: rows(3) })
    store.subscribe(() => {})
    store.select((s) => s.held.n).subscribe(() => {})
    store.state.held.n++
    store.state.rows.shift()
    snapshot = store.snapshot()
    return store.state
  }
  expect(await isCollected(make)).toBe(true)
  expect(snapshot.held).toEqual(held)
})

test('a removed row is collected once the baseline has let go of it', async () => {
  const store = createStore({ rows: rows(2) })
  store.select((s) => s.rows.map((row) => [row.payload, store.isDirty()])).subscribe(() => {})
  aggregate(store, 'rows', { map: () => 1, combine: (a, b) => a + b, empty: 0 }).subscribe(() => {})
  const make = () => {
    const payload = opaque({})
    store.state.rows.unshift({ payload })
    store.commit()
    store.state.rows.shift()
    store.commit()
    store.commit()
    return payload
  }
  expect(await isCollected(make)).toBe(true)
})

test('a query is collected, and one that is kept lets go of a removed row', async () => {
  const store = createStore({ rows: rows(100) })
  const kept = query(store, 'rows', { sort: (a, b) => a.qty - b.qty, groupBy: (row) => row.qty })
  const readAll = () => [kept.rows(0, 3), findRow(store.at('rows'), 1), edits(store)]
  const makeQuery = () => {
    const payload = {}
    store.select(query(store, 'rows', { where: () => payload }).count).get()
    return payload
  }
  const makeRow = () => {
    const payload = opaque({})
    store.state.rows.unshift({ id: -1, qty: 0, payload })
    readAll()
    store.state.rows.shift()
    store.commit()
    store.commit()
    readAll()
    return payload
  }
  expect([await isCollected(makeQuery), await isCollected(makeRow)]).toEqual([true, true])
  expect(kept.count()).toBe(100)
})

test('groups, and members of a family that a selector once read, leave nothing behind', async () => {
  const store = createStore({ n: 0, rows: rows(1) })
  const all = query(store, 'rows', { groupBy: (row) => row.qty })
  const member = store.selectBy((_, n) => all.group(n).count())
  store.select((s) => member(s.n).get()).subscribe(() => {})
  expect(await bytesKeptBy((n) => store.set('n', n))).toBeLessThan(8)
})

test('keys that come and go leave nothing behind', async () => {
  const store = createStore({ byId: {} })
  store.select((s) => Object.values(s.byId).map(({ n }) => n)).subscribe(() => {})
  const comeAndGo = (n) => {
    store.set(['byId', `k${n}`], { n })
    if (n === 0) store.isDirty()
    store.delete(['byId', `k${n}`])
  }
  expect(await bytesKeptBy(comeAndGo)).toBeLessThan(8)
})

test('keys that were read but never existed leave nothing behind', async () => {
  const store = createStore({ byId: {} })
  const read = (n) => {
    store.select((s) => s.byId[n]).subscribe(() => {})()
    store.subscribe(['byId', n], () => {})()
  }
  expect(await bytesKeptBy(read)).toBeLessThan(8)
})

test('selectBy stays bounded over 100,000 ids', async () => {
  const byId = createStore({ byId: {} }).selectBy((s, id, field) => s.byId[id]?.[field])
  expect(await bytesKeptBy((n) => byId(n, 'name').get())).toBeLessThan(8)
})

test('a script that never yields does not keep all that it wrote', () => {
  const store = createStore({ latest: {} })
  const heapAfter = (writes) => {
    for (let n = 0; n < writes; n++) store.set('latest', { n })
    globalThis.gc()
    return process.memoryUsage().heapUsed
  }
  const warm = heapAfter(10_000)
  expect((heapAfter(100_000) - warm) / 100_000).toBeLessThan(8)
})

test('a part is collected unless it has a subscriber, and a store with parts is too', async () => {
  const store = createStore({ note: '', rows: rows(3) })
  const partOf = (path, use) => () => {
    use(store.at(path))
    return store.at(path)
  }
  const useAndDrop = (part) => [
    part.subscribe(() => {})(),
    part.select('').subscribe(() => {})(),
    part.save(() => {}),
  ]
  for (const path of ['note', 'rows.1', 'rows.1.qty'])
    expect(await isCollected(partOf(path, useAndDrop))).toBe(true)
  expect(await isCollected(partOf('rows.2', (part) => part.subscribe(() => {})))).toBe(false)
  const dropped = () => {
    const other = createStore({ rows: rows(1) })
    other.at('rows.0').subscribe(() => {})
    return other.state
  }
  expect(await isCollected(dropped)).toBe(true)
  expect(store.isDirty()).toBe(false)
})

test('parts of places that never existed leave nothing behind', async () => {
  const store = createStore({ byId: {} })
  expect(await bytesKeptBy((n) => store.at(['byId', n]))).toBeLessThan(8)
})

test.each([
  ['touched', (form) => form.touch('rows.0.payload')],
  ['given a server’s error', (form) => form.setErrors({ 'rows.0.id': 'Taken' })],
  ['checked', (form) => form.select(() => form.isValid()).subscribe(() => {})],
])('a form keeps no row that was %s and is gone', async (_name, use) => {
  const form = createForm(createStore({ rows: [] }), {
    checks: { 'rows.*': ({ id }) => !id && 'No id' },
  })
  const make = () => {
    const payload = opaque({})
    form.state.rows.push({ id: 1, payload })
    use(form)
    form.state.rows.pop()
    return payload
  }
  expect(await isCollected(make)).toBe(true)
  expect(form.isTouched()).toBe(false)
})

test('a row that may come back keeps its flag through a collection', async () => {
  const form = createForm(createStore({ rows: [] }))
  const { undo } = createHistory(form)
  form.state.rows.push({ id: 1, qty: 1 })
  form.touch('rows.0.qty')
  form.state.rows.pop()
  await collect()
  undo()
  expect(form.isTouched('rows.0.qty')).toBe(true)
})

test.each([
  ['persist', (store) => persist(store, { key: 'rows', storage: memoryStorage() }).dispose],
  ['a Yjs binding', (store) => bindYjs(store, new Doc()).dispose],
  [
    'the DevTools',
    (store) => {
      const connect = () => ({ init() {}, send() {}, subscribe() {}, unsubscribe() {} })
      vi.stubGlobal('__REDUX_DEVTOOLS_EXTENSION__', { connect })
      return devtools(store)
    },
  ],
])(
  'once it is disposed of, %s keeps no old row, though its handle is held',
  async (_name, attach) => {
    const store = createStore({ rows: rows(2) })
    const dispose = attach(store)
    const make = () => {
      store.set('rows.0.qty', 2)
      const row = store.snapshot('rows.0')
      dispose()
      store.set('rows', [])
      store.commit()
      store.commit()
      return row
    }
    expect(await isCollected(make)).toBe(true)
    expect(dispose).not.toThrow()
  },
)

test('a Yjs document is collected once its binding is disposed of', async () => {
  const store = createStore({ rows: rows(2) })
  const bindings = []
  const make = () => {
    const doc = new Doc()
    bindings.push(bindYjs(store, doc))
    store.set('rows.0.qty', 2)
    bindings[0].dispose()
    return doc
  }
  expect(await isCollected(make)).toBe(true)
  expect([store.isDirty(), bindings.length]).toEqual([true, 1])
})

test('a check on each of 10,000 rows takes at most 2.5 kB for each', async () => {
  const heap = async () => {
    await collect()
    return process.memoryUsage().heapUsed
  }
  const checked = (size) => {
    const form = createForm(createStore({ rows: rows(size) }), {
      checks: { 'rows.*.qty': (qty) => qty < 1 && 'Few' },
    })
    form.select(() => form.isValid()).subscribe(() => {})
    return form
  }
  checked(100)
  const before = await heap()
  const form = checked(10_000)
  expect((await heap()) - before).toBeLessThan(25_000_000)
  expect(form.isValid()).toBe(true)
})

test('stores that are made and dropped in one task do not pile up', () => {
  const heapAfter = (count) => {
    for (let made = 0; made < count; made++) createStore({ rows: rows(1000) }).set('rows.0.qty', 2)
    globalThis.gc()
    return process.memoryUsage().heapUsed
  }
  const before = heapAfter(10)
  expect(heapAfter(300) - before).toBeLessThan(3_000_000)
})

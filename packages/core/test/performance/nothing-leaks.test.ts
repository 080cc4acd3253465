import { aggregate, createStore, opaque, shared } from '@smudge/core'
import { expect, test } from 'vitest'
import { rows, tick } from '../support.js'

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

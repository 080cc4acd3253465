import { createStore } from '@smudge/core'
import { createForm } from '@smudge/core/form'
import { createHistory } from '@smudge/core/history'
import { persist } from '@smudge/core/persist'
import { bindYjs } from '@smudge/core/yjs'
import { describe, expect, test, vi } from 'vitest'
import * as Y from 'yjs'
import { counted, eventsOf, memoryStorage, refusal, rows, slowSave, tick } from '../support.js'
import { joining, newDoc, pair, peer, send, sync } from './support.js'

const order = () => ({ note: 'a', address: { city: 'Oslo', zip: '1' }, rows: rows(3) })

describe('steps', () => {
  test('a step is one transaction, and arrives as one event', () => {
    const [me, you] = pair(order)
    const onUpdate = vi.fn()
    me.doc.on('update', onUpdate)
    const events = eventsOf(you.store)
    me.store.update((state) => {
      state.note = 'b'
      state.rows[1].qty = 2
      state.rows.push({ id: 9, qty: 1 })
    })
    sync(me, you)
    expect(onUpdate).toHaveBeenCalledOnce()
    expect(events).toMatchObject([{ source: 'rebase', label: 'yjs', changes: { length: 3 } }])
    expect([you.store.snapshot(), you.store.isDirty()]).toEqual([me.store.snapshot(), false])
  })

  test('a step that is rolled back shares nothing', () => {
    const [me, you] = pair(order)
    const failing = () =>
      me.store.update((state) => {
        state.rows.pop()
        throw new Error('No')
      })
    expect(failing).toThrow('No')
    sync(me, you)
    expect(you.store.snapshot()).toEqual(order())
  })

  test('dirty, revert and undo are about my own edits', () => {
    const [me, you] = pair(order)
    const history = createHistory(me.store, { groupMs: 0 })
    me.store.set('note', 'mine')
    me.store.set('rows.0.qty', 2)
    you.store.set('address.city', 'Rome')
    sync(me, you)
    expect(me.store.dirtyPaths()).toEqual(['note', 'rows.0.qty'])
    history.undo()
    expect(me.store.dirtyPaths()).toEqual(['note'])
    me.store.revert()
    sync(me, you)
    expect(you.store.snapshot()).toEqual({ ...order(), address: { city: 'Rome', zip: '1' } })
  })

  test('a row of mine that a peer writes to joins my baseline', () => {
    const [me, you] = pair(order)
    me.store.state.rows.push({ id: 8, qty: 1 }, { id: 9, qty: 1 })
    sync(me, you)
    you.store.set('rows.4.qty', 5)
    sync(me, you)
    me.store.revert()
    expect(me.store.snapshot('rows')).toEqual([...rows(3), { id: 9, qty: 5 }])
  })

  test('what a listener writes in answer to a peer is shared', () => {
    const [me, you] = pair(order)
    me.store.subscribe('note', () => me.store.set('address.zip', '2'))
    you.store.set('note', 'b')
    sync(you, me)
    expect(you.store.get('address.zip')).toBe('2')
  })

  test('an update that comes during my step waits for its end', () => {
    const [me, you] = pair(order)
    const events = eventsOf(me.store)
    you.store.set('note', 'b')
    me.store.update((state) => {
      send(you, me)
      state.address.zip = '2'
    })
    expect(events.map(({ source }) => source)).toEqual(['setter', 'rebase'])
    expect([me.store.get('note'), me.store.dirtyPaths()]).toEqual(['b', ['address.zip']])
  })

  test('a peer’s edit during my save stays in the baseline', async () => {
    const [me, you] = pair(order)
    me.store.set('note', 'b')
    const save = slowSave(me.store)
    you.store.update((state) => {
      state.rows.shift()
      state.address.city = 'Rome'
    })
    sync(me, you)
    await save.end()
    expect([me.store.isDirty(), me.store.original()]).toEqual([false, you.store.snapshot()])
  })

  test('a peer’s cell runs no other row’s selector, and its update is small', () => {
    const [me, you] = pair(() => ({ rows: rows(1000) }))
    const other = counted(me.store, (state) => state.rows[3].qty)
    other.selector.subscribe(() => {})
    const updates = []
    you.doc.on('update', (update) => updates.push(update))
    you.store.set('rows.500.qty', 2)
    sync(me, you)
    expect([me.store.get('rows.500.qty'), other.runs]).toEqual([2, 1])
    expect(updates[0].length).toBeLessThan(200)
  })

  test('a form checks what peers write', () => {
    const [me, you] = pair(order)
    const form = createForm(me.store, { checks: { note: (note) => !note && 'Required' } })
    you.store.set('note', '')
    sync(me, you)
    expect(form.errors()).toEqual([{ path: 'note', message: 'Required' }])
  })
})

describe('starting', () => {
  test('a store that joins rebases on the document, and shares its edits', () => {
    const first = peer(order())
    first.store.set('address.city', 'Rome')
    const late = { store: createStore(order()), doc: newDoc() }
    late.store.set('note', 'offline')
    send(first, late)
    bindYjs(late.store, late.doc)
    sync(first, late)
    expect(late.store.dirtyPaths()).toEqual(['note'])
    expect(first.store.snapshot()).toMatchObject({ note: 'offline', address: { city: 'Rome' } })
    expect(late.store.snapshot()).toEqual(first.store.snapshot())
  })

  test('an edit that clashes on joining is shared, and its conflict stays open', () => {
    const first = peer(order())
    first.store.set('note', 'theirs')
    const late = { store: createStore(order()), doc: newDoc() }
    late.store.set('note', 'mine')
    send(first, late)
    bindYjs(late.store, late.doc)
    sync(first, late)
    expect(first.store.get('note')).toBe('mine')
    expect(late.store.conflicts()).toMatchObject([{ path: ['note'], remote: 'theirs' }])
  })

  test('two who seed at once double nothing and lose no edit', () => {
    const data = () => ({ ...order(), tags: ['x', 'y'], notes: [{ text: 'one' }] })
    const [me, you] = [peer(data()), peer(data())]
    me.store.set('rows.0.qty', 2)
    me.store.set('notes.0.text', 'uno')
    you.store.set('note', 'b')
    you.store.state.tags.push('z')
    sync(me, you)
    const expected = { ...data(), note: 'b', tags: ['x', 'y', 'z'], notes: [{ text: 'uno' }] }
    expected.rows[0].qty = 2
    expect([me.store.snapshot(), you.store.snapshot()]).toEqual([expected, expected])
  })

  test('two who seed different data end equal, with the rows of both', () => {
    const [me, you] = [peer({ note: '', rows: [{ id: 7 }] }), peer(order())]
    sync(me, you)
    expect(me.store.snapshot()).toEqual(you.store.snapshot())
    expect(me.store.snapshot()).toMatchObject({ note: 'a', rows: { length: 4 } })
  })

  test('two who make the same missing parent both keep their fields', () => {
    const [me, you] = pair(() => ({}))
    me.store.set('address.city', 'Oslo')
    you.store.set('address.zip', '1')
    me.store.set('tags', ['x'])
    you.store.set('tags', ['y'])
    sync(me, you)
    expect(me.store.snapshot()).toEqual({ address: { city: 'Oslo', zip: '1' }, tags: ['x', 'y'] })
    expect(you.store.snapshot()).toEqual(me.store.snapshot())
  })

  test('names keep two stores apart in one document, and a part is shared alone', () => {
    const [me, you] = [0, 1].map(() => ({ store: createStore(order()), doc: newDoc() }))
    for (const { store, doc } of [me, you]) {
      bindYjs(store.at('rows.1'), doc, { name: 'row' })
      bindYjs(store.at('note'), doc, { name: 'note' })
    }
    me.store.update((state) => {
      state.rows.unshift({ id: 9, qty: 1 })
      state.rows[2].qty = 2
      state.note = 'b'
    })
    sync(me, you)
    expect([you.store.get('note'), you.store.snapshot('rows').map(({ qty }) => qty)]).toEqual([
      'b',
      [1, 2, 1],
    ])
    expect(me.store.at('address').rebase({ city: 'Rome' })).toEqual([])
    expect(refusal(() => me.store.rebase(order())).message).toContain('rebase')
  })
})

describe('binding again', () => {
  const data = () => ({ n: 0, rows: rows(1), notes: [{ text: 'one' }] })

  function disposedAfterEdits() {
    const [me, you] = pair(data)
    me.store.update((state) => {
      state.n = 1
      state.rows[0].id = 9
      state.rows.push({ id: 3, qty: 1 })
      state.notes.push({ text: 'two' })
    })
    me.binding.dispose()
    me.store.set('rows.0.qty', 5)
    return [me, you]
  }

  test.each(['the same', 'another'])('to %s document shares only what is new', (which) => {
    const [me, you] = disposedAfterEdits()
    sync(me, you)
    you.store.update((state) => {
      state.n = 2
      state.rows.pop()
      state.notes[1].text = 'dos'
    })
    if (which === 'another') me.doc = newDoc()
    send(you, me)
    bindYjs(me.store, me.doc)
    sync(me, you)
    const expected = { n: 2, rows: [{ id: 9, qty: 5 }], notes: [{ text: 'one' }, { text: 'dos' }] }
    expect([me.store.snapshot(), you.store.snapshot()]).toEqual([expected, expected])
    expect([me.store.dirtyPaths(), me.store.conflicts()]).toEqual([['rows.0.qty'], []])
  })

  test('to a document that never got my edits shares them all', () => {
    const [me, you] = disposedAfterEdits()
    const mine = me.store.snapshot()
    me.doc = newDoc()
    send(you, me)
    bindYjs(me.store, me.doc)
    sync(me, you)
    expect(you.store.snapshot()).toEqual(mine)
  })
})

describe('values', () => {
  test('a new value has nothing that a peer wrote to the removed one', () => {
    const [me, you] = pair(() => ({ ...order(), tags: ['x'] }))
    me.store.update((state) => Object.assign(state, { address: null, tags: null, rows: rows(2) }))
    you.store.update((state) => {
      state.address.street = 'Old'
      state.tags.push('y')
      state.rows[2].price = 1
    })
    sync(me, you)
    const fresh = { address: { city: 'Rome' }, tags: [], rows: rows(3) }
    me.store.update((state) => Object.assign(state, fresh))
    sync(me, you)
    for (const { store } of [me, you]) expect(store.snapshot()).toEqual({ note: 'a', ...fresh })
  })

  test('a sort of strings moves them, so a peer removes the right one', () => {
    const [me, you] = pair(() => ({ tags: ['c', 'b', 'a'] }))
    me.store.state.tags.sort()
    you.store.state.tags.shift()
    sync(me, you)
    for (const { store } of [me, you]) expect(store.snapshot('tags')).toEqual(['a', 'b'])
  })

  test('arrive as they left', () => {
    const values = {
      date: new Date(5),
      big: 2n ** 70n,
      nothing: undefined,
      numbers: [Number.NaN, -0, Number.POSITIVE_INFINITY, null],
      set: new Set([1, 'a', new Date(1)]),
      map: new Map([
        [1, { a: 1 }],
        ['1', ['b']],
      ]),
      byObject: new Map([[{ a: 1 }, 2]]),
      'a/b:c=%!#~\ud800': '\udc00 😀',
      tagLike: ['date', 5],
      '': {},
    }
    const [me, you] = pair(() => ({}))
    me.store.set('values', values)
    sync(me, you)
    const seeded = joining(peer({ values }))
    for (const { store, errors } of [you, joining(me), seeded])
      expect([store.snapshot(), errors]).toStrictEqual([{ values }, []])
  })

  test('a string, a Set and an atomic object are replaced whole; a Map merges by key', () => {
    const data = () => ({ text: 'a', set: new Set(), price: { n: 1, unit: 'EUR' }, map: new Map() })
    const [me, you] = pair(data, { fields: { price: { atomic: true } } })
    for (const [{ store }, mark] of [
      [me, 'x'],
      [you, 'y'],
    ]) {
      store.state.text += mark
      store.state.set.add(mark)
      store.state.map.set(mark, 1)
    }
    me.store.set('price.n', 2)
    you.store.set('price.unit', 'USD')
    sync(me, you)
    expect(me.store.snapshot()).toEqual({
      text: 'ay',
      set: new Set('y'),
      price: { n: 1, unit: 'USD' },
      map: new Map(Object.entries({ x: 1, y: 1 })),
    })
  })

  test('my edit of one record never lands in the one that a peer put in its place', () => {
    const [me, you] = pair(() => ({ customer: { id: 1, name: 'A', phone: '1' } }))
    me.store.set('customer', { id: 2, name: 'B', phone: '2' })
    you.store.set('customer.phone', '9')
    sync(me, you)
    for (const { store } of [me, you])
      expect(store.snapshot('customer')).toEqual({ id: 2, name: 'B', phone: '2' })
  })

  test('clientOnly fields never leave, and outlast what peers do', () => {
    const fields = { 'rows.*.secret': { clientOnly: true }, token: { clientOnly: true } }
    const me = peer({ token: 'hidden', rows: [{ id: 1, secret: 'hidden' }] }, { fields })
    const you = joining(me, { token: 'yours' }, { fields })
    me.store.state.rows.push({ id: 2, secret: 'hidden' })
    sync(me, you)
    you.store.state.rows.reverse()
    sync(me, you)
    expect(Buffer.from(Y.encodeStateAsUpdate(me.doc)).includes('hidden')).toBe(false)
    expect(you.store.snapshot()).toEqual({ token: 'yours', rows: [{ id: 2 }, { id: 1 }] })
    expect(me.store.snapshot('rows')).toEqual([2, 1].map((id) => ({ id, secret: 'hidden' })))
  })

  test.each([
    ['a function', () => 1, 'not-storable'],
    ['an instance', new (class Money {})(), 'not-storable'],
    ['a huge text', 'x'.repeat(4_000_001), 'too-large'],
  ])('%s goes to onError, and the rest of its step is shared', (_, value, code) => {
    const [me, you] = pair(order)
    me.store.update((state) => Object.assign(state, { note: 'b', extra: value }))
    you.store.set('rows.0.qty', 2)
    sync(me, you)
    expect(me.errors).toMatchObject([{ code, path: ['extra'] }])
    expect(me.store.get('extra')).toBe(value)
    expect([you.store.get('note'), 'extra' in you.store.state]).toEqual(['b', false])
  })

  test('joining keeps a value of mine that no document could have', () => {
    const format = () => 1
    const late = joining(peer(order()), { ...order(), format })
    expect(late.store.get('format')).toBe(format)
  })
})

describe('the document is the one source of truth', () => {
  test('rebase, refresh, accept, persist and a second binding are refused by name', async () => {
    const { store } = peer(order())
    const refused = (name) => `Cannot use ${name} on a store that bindYjs has bound`
    expect(() => store.at('rows.0').rebase({ id: 0 })).toThrow(refused('rebase'))
    await expect(store.refresh(order)).rejects.toThrow(refused('refresh'))
    await expect(store.save(({ accept }) => accept(order()))).rejects.toThrow(refused('accept'))
    expect(() => persist(store, { key: 'a', storage: memoryStorage() })).toThrow(refused('persist'))
    expect(() => bindYjs(store, newDoc())).toThrow(refused('bindYjs'))
  })

  test('a store that persist keeps cannot be bound', () => {
    const store = createStore(order())
    const persistence = persist(store, { key: 'a', storage: memoryStorage() })
    expect(refusal(() => bindYjs(store, newDoc())).message).toContain('persist')
    persistence.dispose()
    expect(() => bindYjs(store, newDoc())).not.toThrow()
  })

  test.each([
    ['dispose', ({ binding }) => binding.dispose()],
    ['load', ({ store }) => store.load({ ...order(), rows: [] })],
  ])('%s ends the binding, and leaves the document as it is', async (_, end) => {
    const [me, you] = pair(order)
    end(me)
    me.store.set('note', 'mine')
    you.store.set('address.zip', '2')
    sync(me, you)
    await tick()
    expect(you.store.snapshot()).toEqual({ ...order(), address: { city: 'Oslo', zip: '2' } })
    expect([me.store.get('address.zip'), me.store.rebase(order())]).toEqual(['1', []])
  })

  test('destroying the document ends the binding', () => {
    const { store, doc } = peer(order())
    doc.destroy()
    expect(store.rebase(order())).toEqual([])
  })

  test('a store from another copy of Smudge is refused, and its document stays empty', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    vi.resetModules()
    const other = await import('@smudge/core')
    const doc = newDoc()
    expect(refusal(() => bindYjs(other.createStore(order()), doc)).message).toContain('same copy')
    expect(doc.share.size).toBe(0)
    warn.mockRestore()
  })

  test('bad arguments are refused', () => {
    const store = createStore({})
    expect(refusal(() => bindYjs({}, newDoc())).message).toContain('"store"')
    expect(refusal(() => bindYjs(store, {})).message).toContain('"doc"')
    expect(refusal(() => bindYjs(store, newDoc(), { name: 1 })).message).toContain('"name"')
    expect(refusal(() => store.update(() => bindYjs(store, newDoc()))).message).toContain('update')
  })
})

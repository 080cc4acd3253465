import { createStore } from '@smudge/core'
import { createHistory } from '@smudge/core/history'
import { produce } from '@smudge/core/immer'
import { describe, expect, test } from 'vitest'
import { eventsOf, refusal, slowSave } from '../support.js'

describe('the key of a row', () => {
  test.each([
    ['_id', {}],
    ['uuid', {}],
    ['sku', { key: 'sku' }],
    ['sku', { key: (row) => row.sku.toLowerCase() }],
    ['id', { key: (row) => row.meta.ref }],
    ['sku', { key: 'qty', fields: { rows: { key: 'sku' } } }],
  ])(
    'by %s, with %o, another record in my row’s position does not get my edit',
    (name, options) => {
      const store = createStore({ rows: [{ [name]: 'a', qty: 1, note: '' }] }, options)
      store.set('rows.0.note', 'mine')
      const conflicts = store.rebase({ rows: [{ [name]: 'b', qty: 2, note: '' }] })
      expect(conflicts).toMatchObject([{ local: { [name]: 'a', note: 'mine' }, remote: undefined }])
      expect(store.snapshot('rows')).toContainEqual({ [name]: 'b', qty: 2, note: '' })
    },
  )

  test('id comes before _id, even while it is null', () => {
    const store = createStore({
      rows: [
        { id: 1, _id: 'a', qty: 1 },
        { id: null, _id: 'b', qty: 1 },
      ],
    })
    store.set('rows', [
      { id: 1, _id: 'x', qty: 2 },
      { id: null, _id: 'y', qty: 2 },
    ])
    expect(store.rowChanges('rows')).toMatchObject({ added: [], removed: [], edited: [{}, {}] })
  })

  test('rows that differ only in a renewed _id still pair, at any depth', () => {
    const order = (suffix) => ({
      address: { _id: `h${suffix}`, city: 'Leith' },
      rows: ['a', 'b'].map((name) => ({
        _id: name + suffix,
        name,
        qty: 1,
        tax: { _id: `t${name}${suffix}` },
      })),
    })
    const store = createStore(order(1))
    store.set('rows.1.qty', 5)
    store.set('address.city', 'Perth')
    expect(store.rebase(order(2))).toEqual([])
    expect(store.snapshot('rows.1')).toEqual({ ...order(2).rows[1], qty: 5 })
    expect(store.snapshot('address')).toEqual({ _id: 'h2', city: 'Perth' })
  })

  test('a key that I named is never taken for a renewed one', () => {
    const store = createStore({ rows: [{ _id: 'a', qty: 1 }] }, { key: '_id' })
    store.set('rows.0.qty', 5)
    expect(store.rebase({ rows: [{ _id: 'b', qty: 1 }] })).toHaveLength(1)
  })

  test.each([5, '', null])('the option key cannot be %o', (key) => {
    expect(refusal(() => createStore({}, { key })).code).toBe('bad-argument')
  })
})

describe('objects outside lists', () => {
  const A = { id: 1, name: 'A', team: 'x' }
  const B = { id: 2, name: 'B', team: 'x' }

  test('the one that I picked does not get what happened to the old one', () => {
    const store = createStore({ owner: A })
    store.set('owner', B)
    const conflicts = store.rebase({ owner: { ...A, team: 'y' } })
    expect(conflicts).toEqual([{ path: ['owner'], base: A, local: B, remote: { ...A, team: 'y' } }])
    expect(store.snapshot('owner')).toEqual(B)
  })

  test('the one that they picked does not get my edit', () => {
    const store = createStore({ owner: A })
    store.set('owner.team', 'y')
    expect(store.rebase({ owner: B }, { onConflict: 'remote' })).toMatchObject([
      { path: ['owner'] },
    ])
    expect(store.snapshot('owner')).toEqual(B)
  })

  test('nor do fields with a rule cross over', () => {
    const fields = { 'owner.version': { ignore: true }, 'owner.isOpen': { clientOnly: true } }
    const store = createStore({ owner: { ...A, version: 1 } }, { fields })
    store.set('owner', { ...B, version: 7, isOpen: true })
    store.rebase({ owner: { ...A, version: 2 } })
    expect(store.snapshot('owner.version')).toBe(7)
    store.revert()
    expect(store.snapshot('owner')).toEqual({ ...A, version: 2 })
  })

  test('if we both picked the same one, it is merged', () => {
    const store = createStore({ owner: A })
    store.set('owner', { ...B, note: 'mine' })
    expect(store.rebase({ owner: { ...B, phone: '1' } })).toEqual([])
    expect(store.snapshot('owner')).toEqual({ ...B, note: 'mine', phone: '1' })
  })

  test('two that we each put in an empty place are one conflict', () => {
    const store = createStore({ owner: null })
    store.set('owner', A)
    expect(store.rebase({ owner: B })).toEqual([
      { path: ['owner'], base: null, local: A, remote: B },
    ])
  })

  test('the root, and a key that I edited in place, are exempt', () => {
    const store = createStore({ id: 1, note: '', owner: A })
    store.set('note', 'mine')
    store.set('owner.id', 9)
    expect(store.rebase({ id: 2, note: '', owner: { ...A, team: 'y' } })).toEqual([])
    expect(store.snapshot()).toEqual({ id: 2, note: 'mine', owner: { ...A, id: 9, team: 'y' } })
  })

  test.each(['accept', 'a refresh during the save'])(
    'a key that arrives by %s is exempt',
    async (how) => {
      const store = createStore({ owner: A })
      store.set('owner', { id: 'new', name: 'C', team: 'x' })
      const save = slowSave(store)
      store.set('owner.team', 'y')
      const saved = { owner: { id: 3, name: 'C', team: 'x' } }
      expect(how === 'accept' ? await save.reply(saved) : store.rebase(saved)).toEqual([])
      await save.end()
      expect([store.snapshot('owner'), store.dirtyPaths()]).toEqual([
        { id: 3, name: 'C', team: 'y' },
        ['owner.team'],
      ])
    },
  )

  test('another record that arrives during a save is not', async () => {
    const store = createStore({ owner: A })
    const save = slowSave(store)
    store.set('owner.team', 'y')
    expect(await save.reply({ owner: B })).toMatchObject([{ path: ['owner'] }])
    store.set('owner', { id: 3, name: 'C' })
    slowSave(store)
    expect(store.rebase({ owner: A })).toMatchObject([{ path: ['owner'], local: { id: 3 } }])
  })

  test.each([false, true])(
    'the first key of an object that I added is exempt (committed: %s)',
    (isCommitted) => {
      const store = createStore({ address: null })
      store.set('address', { city: 'Leith' })
      if (isCommitted) store.commit()
      store.set('address.zip', 'EH6')
      expect(store.rebase({ address: { id: 4, city: 'Leith' } })).toEqual([])
      expect(store.snapshot('address')).toEqual({ id: 4, city: 'Leith', zip: 'EH6' })
    },
  )

  test('the first key of one that came from the server is not', () => {
    const store = createStore({ owner: { id: null, name: '', team: '' } })
    store.set('owner.team', 'y')
    expect(store.rebase({ owner: B })).toMatchObject([{ path: ['owner'] }])
  })

  test('a recipe picks a record, or edits a key, as a setter would', () => {
    const outcome = (recipe) => {
      const store = createStore({ owner: A })
      produce(store, recipe)
      return store.rebase({ owner: { ...A, team: 'y' } }).length
    }
    expect(outcome((draft) => void Object.assign(draft, { owner: B }))).toBe(1)
    expect(outcome((draft) => void Object.assign(draft.owner, { id: 2 }))).toBe(0)
  })

  test('an undo brings back the whole record', () => {
    const store = createStore({ owner: A })
    const history = createHistory(store)
    store.set('owner', B)
    store.commit()
    history.undo()
    expect(store.rebase({ owner: { ...B, team: 'y' } })).toHaveLength(1)
    expect(store.snapshot('owner')).toEqual(A)
  })

  test('an undo to an earlier pick takes nothing from the server’s record', () => {
    const store = createStore({ owner: A })
    const history = createHistory(store)
    store.set('owner', B)
    store.set('owner', { ...B, id: 3 })
    store.rebase({ owner: { ...A, team: 'y' } })
    history.undo()
    expect(store.snapshot('owner')).toEqual(B)
  })
})

test('an atomic object changes, merges and conflicts as a whole', () => {
  const [before, after] = [
    { amount: 5, currency: 'EUR' },
    { amount: 6, currency: 'EUR' },
  ]
  const store = createStore({ price: before }, { fields: { price: { atomic: true } } })
  const events = eventsOf(store)
  store.set('price.amount', 6)
  const records = [{ type: 'replace', path: ['price'], before, after }]
  expect([store.changes(), store.changes('price.amount'), events[0].changes]).toEqual([
    records,
    records,
    records,
  ])
  expect(store.dirtyPaths()).toEqual(['price'])
  const remote = { amount: 5, currency: 'USD' }
  expect(store.rebase({ price: remote })).toEqual([
    { path: ['price'], base: before, local: after, remote },
  ])
  store.revert('price.amount')
  expect(store.snapshot('price')).toEqual(remote)
})

describe('the rows that a save added', () => {
  async function typeDuringSave(sent, reply) {
    const store = createStore({ rows: sent.slice(0, 0) })
    store.state.rows.push(...sent)
    const save = slowSave(store)
    store.set('rows.0.note', 'typed')
    await save.reply({ rows: reply })
    return store.snapshot('rows').find(({ note }) => note)
  }

  test.each([
    ['trims the names', (name) => name.trim()],
    ['rewrites the names', (name) => name.toUpperCase()],
  ])('pair in order against one chance agreement, if the reply %s', async (_, change) => {
    const sent = [
      { name: 'bolt ', pos: 1 },
      { name: 'nut ', pos: 2 },
    ]
    const reply = sent.map(({ name }, pos) => ({ id: pos + 1, name: change(name), pos }))
    expect(await typeDuringSave(sent, reply)).toMatchObject({ name: change('bolt ') })
  })

  test('keep their own children, if the reply swaps them', async () => {
    const sent = ['a', 'b'].map((name) => ({ title: '', items: [{ name }] }))
    const reply = ['b', 'a'].map((name, id) => ({ id, title: '', items: [{ id, name }] }))
    expect(await typeDuringSave(sent, reply)).toEqual({ ...reply[1], note: 'typed' })
  })
})

test('two records whose keys are objects share nothing in a snapshot', () => {
  const store = createStore([{ id: { oid: 'a' }, qty: 1, tags: [] }])
  store.set('0.qty', 2)
  store.rebase([{ id: { oid: 'b' }, qty: 1, tags: [] }])
  const [first, second] = store.snapshot()
  expect(first.tags).not.toBe(second.tags)
})

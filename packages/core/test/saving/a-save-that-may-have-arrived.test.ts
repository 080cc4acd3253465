import { createStore, rowGroup, saveRows } from '@smudge/core'
import { createForm } from '@smudge/core/form'
import { createHistory } from '@smudge/core/history'
import { of } from 'rxjs'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { httpError } from '../model/network.js'
import { counted, deferred, refusal, slowSave, tick } from '../support.js'

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
})

const nut = { id: 1, name: 'nut' }
const bolt = { id: 7, name: 'bolt' }
const order = (changes = {}) => ({ id: 1, isPublic: false, note: '', lines: [nut], ...changes })
const lostReply = () => new TypeError('Failed to fetch')

/** Runs a save that fails, and gives its request. */
async function failSave(store, error = lostReply(), options?) {
  const send = vi.fn(() => Promise.reject(error))
  await expect(store.save(send, options)).rejects.toBe(error)
  return send.mock.calls[0][0]
}

async function withLostBolt() {
  const store = createStore(order())
  store.state.lines.push({ id: 'tmp', name: 'bolt' })
  return [store, await failSave(store)]
}

describe('a failure is judged by what send gave or threw', () => {
  test.each([
    ...[400, 401, 403, 404, 422, 429].map((status) => [httpError(status), false]),
    ...[0, 302, 408, 409, 412, 500, 503].map((status) => [httpError(status), true]),
    [{ statusCode: 403 }, false],
    [{ response: { status: 422 } }, false],
    [{ response: { status: 502 } }, true],
    [{ ok: false }, false],
    [{ errors: { note: ['Too long'] } }, false],
    [{ ok: false, status: 401, redirected: true }, true],
    [lostReply(), true],
    [new Error('Oops'), true],
  ])('%o is unconfirmed: %s', async (error, isUnconfirmed) => {
    const store = createStore(order())
    store.set('note', 'rush')
    await failSave(store, error)
    expect([store.isUnconfirmed(), store.dirtyPaths()]).toEqual([isUnconfirmed, ['note']])
  })

  test.each([
    [404, false],
    [504, true],
  ])('a Response of %i', async (status, isUnconfirmed) => {
    const store = createStore(order())
    store.set('note', 'rush')
    await expect(store.save(() => new Response(null, { status }))).rejects.toThrow('ok: false')
    expect(store.isUnconfirmed()).toBe(isUnconfirmed)
  })
})

describe('after a lost reply', () => {
  test('my new row is recognised under its id, with what I have typed since', async () => {
    const [store] = await withLostBolt()
    store.set('lines.1.name', 'bolts')
    expect(store.rebase(order({ lines: [nut, bolt] }))).toEqual([])
    expect(store.snapshot().lines).toEqual([nut, { id: 7, name: 'bolts' }])
    expect([store.dirtyPaths(), store.isUnconfirmed()]).toEqual([['lines.1.name'], false])
  })

  test('a row that I have removed since stays removed', async () => {
    const [store] = await withLostBolt()
    store.state.lines.pop()
    store.rebase(order({ lines: [nut, bolt] }))
    expect(store.rowChanges('lines')).toMatchObject({ added: [], removed: [bolt] })
  })

  test('a change that I took back stays mine', async () => {
    const store = createStore(order())
    const history = createHistory(store)
    store.set('isPublic', true)
    await failSave(store)
    history.undo()
    await store.refresh(() => order({ isPublic: true }))
    expect([store.state.isPublic, store.isDirty()]).toEqual([false, true])
  })

  test('a card that was moved is found in its new list', async () => {
    const group = rowGroup()
    const store = createStore({ a: [nut], b: [] }, { fields: { a: { group }, b: { group } } })
    store.update((s) => s.b.push(s.a.pop()))
    await saveRows(store.at('b'), { update: () => Promise.reject(lostReply()) })
    store.update((s) => s.a.push(s.b.pop()))
    store.rebase({ a: [], b: [nut] })
    expect([store.snapshot(), store.isDirty()]).toEqual([{ a: [nut], b: [] }, true])
  })

  test('only the places that it overlaps are unconfirmed, and selectors hear of it', async () => {
    const store = createStore(order({ lines: [nut, bolt] }))
    const seen = []
    store.select(() => store.isUnconfirmed('lines.0')).subscribe((value) => seen.push(value))
    const other = counted(store, () => store.isUnconfirmed('lines.1'))
    other.selector.subscribe(() => {})
    store.set('lines.0.name', 'x')
    await failSave(store.at('lines.0'))
    const paths = ['lines', 'lines.0.name', 'lines.1', 'note']
    expect(paths.map(store.isUnconfirmed)).toEqual([true, true, false, false])
    store.commit()
    expect([seen, other.runs]).toEqual([[true, false], 1])
  })

  test.each([
    ['a later save', (store) => store.save(({ accept }) => accept(order({ lines: [nut, bolt] })))],
    ['commit', (store) => store.commit()],
    ['load', (store) => store.load(order())],
  ])('it ends with %s', async (_, end) => {
    const [store] = await withLostBolt()
    await end(store)
    expect(store.isUnconfirmed()).toBe(false)
  })

  test('it ends with whole data that lacks it, once it is a minute old', async () => {
    vi.useFakeTimers()
    const [store] = await withLostBolt()
    vi.advanceTimersByTime(59_000)
    store.rebase(order())
    vi.advanceTimersByTime(1000)
    store.at('lines').rebase([nut], { partial: true })
    expect(store.isUnconfirmed()).toBe(true)
    store.rebase(order())
    expect([store.isUnconfirmed(), store.state.lines.length]).toEqual([false, 2])
  })

  test.each([
    [1, 'v1'],
    [2, ''],
  ])('the latest ten of a place are kept: the server has number %i of 11', async (sent, note) => {
    const store = createStore(order())
    for (let version = 1; version <= 11; version++) {
      store.set('note', `v${version}`)
      await failSave(store)
    }
    store.revert()
    store.rebase(order({ note: `v${sent}` }))
    expect(store.state.note).toBe(note)
  })

  test.each([
    [lostReply(), 2],
    [new Error('Refused'), 3],
  ])('after %o, a look-alike that came during the save leaves %i rows', async (error, count) => {
    const store = createStore(order())
    store.state.lines.push({ id: 'tmp', name: 'bolt' })
    const reply = deferred()
    const saving = store.save(() => reply.promise)
    store.rebase(order({ lines: [nut, bolt] }))
    reply.reject(error)
    await expect(saving).rejects.toBe(error)
    expect(store.state.lines).toHaveLength(count)
  })
})

describe('the idempotency key', () => {
  test('is a UUID, which only the same changes get again', async () => {
    const [store, first] = await withLostBolt()
    const again = await failSave(store)
    store.set('note', 'rush')
    const other = await failSave(store)
    expect(first.idempotencyKey).toMatch(
      /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/,
    )
    expect(again.idempotencyKey).toBe(first.idempotencyKey)
    expect(other.idempotencyKey).not.toBe(first.idempotencyKey)
  })

  test('is new for a card that has moved on to a third list', async () => {
    const store = createStore(
      { a: [nut], b: [], c: [] },
      { fields: { '*': { group: rowGroup() } } },
    )
    const update = vi.fn(() => Promise.reject(lostReply()))
    for (const [from, to] of ['ab', 'bb', 'bc']) {
      store.update((s) => s[to].push(s[from].pop()))
      await saveRows(store.at(to), { update })
    }
    const [first, again, other] = update.mock.calls.map(([request]) => request.idempotencyKey)
    expect([again === first, other === first]).toEqual([true, false])
  })

  test('is new after a refusal, and needs no crypto', async () => {
    vi.stubGlobal('crypto', undefined)
    const store = createStore(order())
    store.set('note', 'rush')
    const [a, b] = [await failSave(store, httpError(422)), await failSave(store, httpError(422))]
    expect(a.idempotencyKey).not.toBe(b.idempotencyKey)
  })
})

describe('confirm', () => {
  test('a fetcher is called first, and only if there is a doubt', async () => {
    const [store] = await withLostBolt()
    const [send, confirm] = [vi.fn(() => 'sent'), vi.fn(() => order({ lines: [nut, bolt] }))]
    expect(await store.save(send, { confirm })).toBeUndefined()
    store.set('note', 'rush')
    expect(await store.save(send, { confirm })).toBe('sent')
    expect([send.mock.calls.length, confirm.mock.calls.length]).toEqual([1, 1])
  })

  test('a fetcher that fails fails the save', async () => {
    const [store] = await withLostBolt()
    const send = vi.fn()
    await expect(
      store.save(send, { confirm: () => Promise.reject(httpError(503)) }),
    ).rejects.toThrow('503')
    expect([send.mock.calls, store.isSaving(), store.isUnconfirmed()]).toEqual([[], false, true])
  })

  test('resend repeats the request as it was, and then sends the rest', async () => {
    const [store, first] = await withLostBolt()
    store.set('note', 'rush')
    const requests = []
    const send = (request) => {
      requests.push(request)
      request.accept({ ...request.value, lines: [nut, bolt] })
    }
    await store.save(send, { confirm: 'resend' })
    const { value, changes, idempotencyKey } = first
    expect(requests).toMatchObject([
      { value, changes, idempotencyKey },
      { changes: [{ path: ['note'] }] },
    ])
    expect([store.snapshot(), store.isDirty()]).toEqual([
      order({ note: 'rush', lines: [nut, bolt] }),
      false,
    ])
  })

  test.each([
    [400, false],
    [422, false],
    [500, false],
    [401, true],
    [503, true],
  ])('a resend that gets %i leaves it unconfirmed: %s', async (status, isUnconfirmed) => {
    const [store] = await withLostBolt()
    await failSave(store, httpError(status), { confirm: 'resend' })
    expect([store.isUnconfirmed(), store.isDirty()]).toEqual([isUnconfirmed, true])
  })

  test('resends that get a 412 do not keep a save from growing old', async () => {
    vi.useFakeTimers()
    const [store] = await withLostBolt()
    vi.advanceTimersByTime(60_000)
    await failSave(store, httpError(412), { confirm: 'resend' })
    await store.refresh(order)
    expect(store.isUnconfirmed()).toBe(false)
  })

  test('the fetch of one list says nothing of a card that was created in another', async () => {
    const store = createStore({ a: [], b: [] }, { fields: { '*': { group: rowGroup() } } })
    const create = vi.fn(() => Promise.reject(lostReply()))
    store.state.b.push({ id: 'tmp', name: 'bolt' })
    await saveRows(store.at('b'), { create })
    store.update((s) => s.a.push(s.b.pop()))
    const failures = await saveRows(store.at('a'), { create }, { confirm: () => [] })
    expect([failures, create.mock.calls.length]).toMatchObject([
      [{ error: { code: 'save-failed' } }],
      1,
    ])
  })

  test('resend fails, unsent, if a save of another place overlaps', async () => {
    const [store] = await withLostBolt()
    const send = vi.fn()
    await expect(store.at('lines').save(send, { confirm: 'resend' })).rejects.toMatchObject({
      code: 'save-failed',
    })
    expect(send).not.toHaveBeenCalled()
  })

  test('saveRows resends the creation of a row that is gone, and then removes it', async () => {
    const store = createStore(order())
    store.state.lines.push({ id: 'tmp', name: 'bolt' })
    await saveRows(store.at('lines'), { create: () => Promise.reject(lostReply()) })
    store.state.lines.pop()
    const handlers = { create: vi.fn(({ accept }) => accept(bolt)), remove: vi.fn() }
    expect(await saveRows(store.at('lines'), handlers, { confirm: 'resend' })).toEqual([])
    expect(handlers.remove.mock.calls).toMatchObject([[{ value: bolt }]])
    expect([store.isDirty(), store.isUnconfirmed()]).toEqual([false, false])
  })

  test('a form resends, and a malformed option is refused', async () => {
    const form = createForm(createStore(order()))
    const send = vi.fn().mockRejectedValueOnce(lostReply())
    const submit = form.handleSubmit(send, { confirm: 'resend' })
    form.set('note', 'a')
    expect(await submit()).toBe(false)
    form.set('note', 'b')
    expect(await submit()).toBe(true)
    expect(send.mock.calls.map(([{ output }]) => output.note)).toEqual(['a', 'a', 'b'])
    expect(refusal(() => form.handleSubmit(send, { confirm: 'again' })).code).toBe('bad-argument')
    await expect(form.save(send, { confirm: true })).rejects.toMatchObject({ code: 'bad-argument' })
  })
})

describe('replies', () => {
  test.each([
    [{ message: 'Unauthorized', statusCode: 401 }],
    [{ detail: [{ loc: ['body', 'note'], msg: 'Too long' }] }],
    [{ formErrors: [], fieldErrors: { note: ['Too long'] } }],
    [{ note: ['Too long'] }],
    [{ ok: false }],
    [{}],
  ])('accept(%j) fails the save, even if send catches that', async (reply) => {
    const store = createStore(order())
    store.set('note', 'rush')
    const saving = store.save(({ accept }) => void refusal(() => accept(reply)))
    await expect(saving).rejects.toMatchObject({ code: 'save-failed', cause: reply })
    expect([store.snapshot(), store.dirtyPaths()]).toEqual([order({ note: 'rush' }), ['note']])
  })

  test.each([
    [{ status: 200 }, { status: 404 }],
    [{ id: 1 }, { id: 1, status: 404 }],
    [{ text: '' }, { message: 'Saved' }],
    [{ tags: [] }, { tags: ['a'] }],
    [{ text: '' }, {}],
  ])('for the record %j, %j is a record', async (record, reply) => {
    const store = createStore(record)
    await store.save(({ accept }) => accept(reply))
    expect(store.snapshot()).toEqual(reply)
  })

  test('an Observable that send returns has sent nothing', async () => {
    const store = createStore(order())
    store.set('note', 'rush')
    await expect(store.save(() => of(1))).rejects.toMatchObject({ code: 'bad-argument' })
    expect([store.isDirty(), store.isUnconfirmed()]).toEqual([true, false])
  })

  test('neither an Observable nor a promise is data', async () => {
    const store = createStore(order())
    const badArgument = { code: 'bad-argument' }
    await expect(store.refresh(() => of(order()))).rejects.toMatchObject(badArgument)
    for (const reply of [of(order()), Promise.resolve(order())])
      await expect(store.save(({ accept }) => accept(reply))).rejects.toMatchObject(badArgument)
    expect(store.snapshot()).toEqual(order())
  })

  test('a commit during a save outlasts its reply', async () => {
    const store = createStore({ a: 0 })
    const save = slowSave(store)
    store.set('a', 1)
    store.commit()
    await save.reply({ a: 0 })
    expect([store.state.a, store.isDirty()]).toEqual([1, false])
  })

  test.each([
    ['the store', (store) => store.rebase(order({ lines: [nut, bolt] }))],
    ['the list', (store) => store.at('lines').rebase([nut, bolt])],
    ['a page', (store) => store.at('lines').rebase([bolt], { partial: true })],
  ])('a rebase of %s outlasts a slow refresh', async (_, rebase) => {
    const store = createStore(order())
    const reply = deferred()
    const refreshing = store.refresh(() => reply.promise)
    rebase(store)
    reply.resolve(order())
    await refreshing
    expect(store.snapshot().lines).toEqual([nut, bolt])
  })

  test('the save of a row that an earlier reply removes is cancelled', async () => {
    const store = createStore(order())
    const save = slowSave(store)
    const send = vi.fn()
    const waiting = store
      .at('lines.0')
      .save(send)
      .catch((error) => error.code)
    await save.reply(order({ lines: [] }))
    await tick()
    expect([await waiting, send.mock.calls]).toEqual(['save-cancelled', []])
  })

  test('a key of another type gets a warning', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const store = createStore(order({ lines: [bolt] }))
    store.set('lines.0.name', 'bolts')
    store.rebase(order({ lines: [{ ...bolt, id: '7' }] }))
    expect(store.state.lines).toHaveLength(2)
    expect(warn.mock.calls).toEqual([[expect.stringContaining('7 as a string')]])
  })
})

test.each([
  ['has trimmed', {}, { id: 'tmp', name: ' bolt ' }, bolt],
  ['has rounded, by its uuid', {}, { id: null, uuid: 'u', n: 1.4 }, { id: 7, uuid: 'u', n: 1 }],
  ['has filled in', { key: 'uuid' }, { id: null, uuid: 'u' }, { id: 7, uuid: 'u' }],
])('a new row that the server %s is recognised', async (_, options, mine, theirs) => {
  const store = createStore({ lines: [] }, options)
  store.state.lines.push(mine)
  await failSave(store)
  const conflicts = store.rebase({ lines: [theirs] })
  expect([store.snapshot('lines'), conflicts, store.isUnconfirmed()]).toEqual([[theirs], [], false])
})

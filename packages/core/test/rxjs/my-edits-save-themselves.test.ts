import { createStore } from '@smudge/core'
import { createForm } from '@smudge/core/form'
import { autosave } from '@smudge/core/rxjs'
import { EMPTY, finalize, of, Subject, timer } from 'rxjs'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { httpError } from '../model/network.js'
import { refusal } from '../support.js'

beforeEach(() => void vi.useFakeTimers({ now: 0 }))
afterEach(() => void vi.useRealTimers())

const wait = (ms: number) => vi.advanceTimersByTimeAsync(ms)
const after = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))

function start(reply, options = {}) {
  const store = createStore(
    { text: '', open: false, canvas: 0 },
    { fields: { open: { clientOnly: true } } },
  )
  const sent = []
  const statuses = []
  const errors = []
  const send = (request) => {
    sent.push(`${request.value.text}@${Date.now()}`)
    return reply(request)
  }
  const subscription = autosave(store, send, { debounceMs: 100, ...options }).subscribe((now) => {
    statuses.push(now.status)
    if ('error' in now) errors.push(now.error)
  })
  return { store, sent, statuses, errors, subscription }
}

test.each([
  ['a promise', () => after(50)],
  ['an Observable', () => timer(50)],
  ['a promise of an Observable', async () => timer(50)],
  ['a plain value', () => 'done'],
])('a pause in typing saves once, when send gives %s', async (_, reply) => {
  const { store, sent, statuses } = start(reply)
  store.set('text', 'a')
  await wait(99)
  store.set('text', 'ab')
  await wait(1000)
  expect(sent).toEqual(['ab@199'])
  expect(statuses).toEqual(['saved', 'unsaved', 'saving', 'saved'])
  expect(store.isDirty()).toBe(false)
})

test('an edit that is taken back, or needs no saving, sends nothing and delays nothing', async () => {
  const { store, sent } = start(() => {})
  store.set('text', 'a')
  store.set('text', '')
  await wait(1000)
  store.set('text', 'b')
  for (let tick = 0; tick < 10; tick++) {
    await wait(30)
    store.state.open = !store.state.open
  }
  store.rebase({ text: 'server', open: false })
  await wait(1000)
  expect(sent).toEqual(['b@1100'])
})

test('what was dirty before subscribing is saved', async () => {
  const store = createStore({ n: 0 })
  store.set('n', 1)
  const statuses = []
  autosave(store, () => {}).subscribe(({ status }) => statuses.push(status))
  await wait(500)
  expect(statuses).toEqual(['unsaved', 'saving', 'saved'])
})

test('typing during a slow save waits its turn, even back to the old value', async () => {
  const { store, sent, statuses } = start(() => after(1000))
  store.set('text', 'a')
  await wait(200)
  store.set('text', 'b')
  await wait(1000)
  store.set('text', 'a')
  await wait(5000)
  expect(sent).toEqual(['a@100', 'b@1100', 'a@2200'])
  expect([statuses.at(-1), store.original('text')]).toEqual(['saved', 'a'])
})

test('failures back off, are reported when retries run out, and do not end the stream', async () => {
  const offline = new Error('offline')
  let isOnline = false
  const { store, sent, statuses, errors } = start(() => isOnline || Promise.reject(offline))
  store.set('text', 'a')
  await wait(2000)
  store.set('text', 'b')
  await wait(58_000)
  expect(sent).toEqual(['a@100', 'a@1100', 'b@3100', 'b@7100'])
  expect([errors, store.isDirty()]).toEqual([[offline], true])

  isOnline = true
  store.set('text', 'c')
  await wait(100)
  expect(statuses.join()).toBe('saved,unsaved,saving,failed,unsaved,saving,saved')
})

test.each([
  ['answers ok: false', () => of({ ok: false })],
  ['ends without an answer', () => EMPTY],
])('an Observable that %s has failed', async (_, reply) => {
  const { store, statuses, errors } = start(reply, { retry: 0 })
  store.set('text', 'a')
  await wait(100)
  expect([statuses.at(-1), store.isDirty()]).toEqual(['failed', true])
  expect(errors).toMatchObject([{ name: 'SmudgeError', code: 'save-failed' }])
  store.revert()
  expect(statuses.at(-1)).toBe('saved')
})

test('loading another record ends the retries', async () => {
  const { store, sent, statuses } = start(() => Promise.reject(new Error('offline')))
  store.set('text', 'a')
  await wait(200)
  store.load({ text: 'other', open: false })
  await wait(0)
  expect(statuses.at(-1)).toBe('saved')
  await wait(60_000)
  expect(sent).toEqual(['a@100'])
})

test('unsubscribing cancels an Observable save, whose edit stays dirty', async () => {
  const [request, abort] = [new Subject(), vi.fn()]
  const { store, subscription } = start(() => request.pipe(finalize(abort)))
  store.set('text', 'a')
  await wait(100)
  request.next('upload progress')
  subscription.unsubscribe()
  await wait(0)
  expect([abort.mock.calls.length, store.isDirty(), store.isSaving()]).toEqual([1, true, false])
})

test('unsubscribing lets a promised save end, and starts no other', async () => {
  const { store, sent, subscription } = start(() => after(1000))
  store.set('text', 'a')
  await wait(200)
  store.set('text', 'b')
  subscription.unsubscribe()
  await wait(5000)
  expect([sent, store.original('text'), store.state.text]).toEqual([['a@100'], 'a', 'b'])
  expect(vi.getTimerCount()).toBe(0)
})

test('bad options are refused at once', () => {
  for (const options of [{ debounceMs: -1 }, { retry: 1.5 }, { retry: {} }]) {
    expect(refusal(() => autosave(createStore({}), () => {}, options)).code).toBe('bad-argument')
  }
})

test('an Observable that an async send gives decides whether the save succeeded', async () => {
  const { store, statuses } = start(async () => of({ ok: false }), { retry: 0 })
  store.set('text', 'a')
  await wait(100)
  expect([statuses.at(-1), store.isDirty()]).toEqual(['failed', true])
})

test('a mark made during a save is saved next', async () => {
  const { store, sent, statuses } = start(() => after(50))
  store.set('text', 'a')
  await wait(120)
  store.markDirty('canvas')
  await wait(5000)
  expect([sent, statuses.at(-1), store.isDirty()]).toEqual([['a@100', 'a@250'], 'saved', false])
})

test('a mark made after a failure starts over', async () => {
  const replies = [{ ok: false }, { ok: true }]
  const { store, sent, statuses } = start(() => replies.shift(), { retry: 0 })
  store.set('text', 'a')
  await wait(1000)
  store.markDirty('canvas')
  await wait(5000)
  expect([sent, statuses.at(-1)]).toEqual([['a@100', 'a@1100'], 'saved'])
})

test.each([
  [true, []],
  [false, ['a@500']],
])("behind someone else's save with ok: %s, it sends what is left", async (ok, expected) => {
  const { store, sent, statuses } = start(() => {})
  store.set('text', 'a')
  store.save(() => after(500).then(() => ({ ok }))).catch(() => {})
  await wait(5000)
  expect([sent, statuses.at(-1)]).toEqual([expected, 'saved'])
  expect(store.lastCommit()).toHaveLength(1)
})

test.each([400, 422])('a %i is not tried again, until the next edit', async (status) => {
  const { store, sent, statuses } = start(() => Promise.reject(httpError(status)))
  store.set('text', 'a')
  await wait(60_000)
  store.set('text', 'b')
  await wait(60_000)
  expect([sent, statuses.at(-1)]).toEqual([['a@100', 'b@60100'], 'failed'])
})

test('it starts over when the browser comes online', async () => {
  vi.stubGlobal('window', new EventTarget())
  const reply = vi.fn().mockRejectedValueOnce(new TypeError('Failed to fetch'))
  const { store, statuses } = start(reply, { retry: 0 })
  store.set('text', 'a')
  await wait(1000)
  window.dispatchEvent(new Event('online'))
  await wait(1000)
  vi.unstubAllGlobals()
  expect(statuses.slice(-4)).toEqual(['failed', 'unsaved', 'saving', 'saved'])
})

test.each(['local', 'remote'])('it starts over when a conflict is settled as %s', async (side) => {
  const { store, statuses } = start(() => ({ ok: store.conflicts().length === 0 }), { retry: 0 })
  store.update((s) => Object.assign(s, { text: 'mine', canvas: 1 }))
  const [conflict] = store.rebase({ text: 'theirs', open: false, canvas: 0 })
  await wait(1000)
  expect(statuses.at(-1)).toBe('failed')
  store.resolve(conflict, side)
  await wait(1000)
  expect([statuses.at(-1), store.isDirty()]).toEqual(['saved', false])
})

test('it subscribes to the Observable of any library', async () => {
  const unsubscribe = vi.fn()
  const subscribe = (observer) => {
    setTimeout(() => [observer.next(1), observer.complete()], 50)
    return { unsubscribe }
  }
  const { store, statuses } = start(() => ({ subscribe }))
  store.set('text', 'a')
  await wait(149)
  expect(statuses.at(-1)).toBe('saving')
  await wait(1)
  expect([statuses.at(-1), store.isDirty()]).toEqual(['saved', false])
})

test('with confirm, a change that was taken back after a lost reply reaches the server', async () => {
  const reply = vi.fn().mockRejectedValueOnce(new TypeError('Failed to fetch'))
  const { store, sent } = start(reply, { confirm: 'resend', retry: 0 })
  store.set('text', 'a')
  await wait(1000)
  store.set('text', '')
  await wait(1000)
  expect(sent).toEqual(['a@100', 'a@1100', '@1100'])
})

test('with validate, a form sends only what is valid, and shows the errors of its server', async () => {
  const checks = { text: (text) => (text.length > 3 ? 'Too long' : undefined) }
  const form = createForm(createStore({ text: '' }), { checks })
  const send = vi.fn().mockResolvedValueOnce({ errors: { text: 'Taken' } })
  const statuses = []
  autosave(form, send, { debounceMs: 100, validate: true, retry: 0 }).subscribe(({ status }) =>
    statuses.push(status),
  )
  form.touch('text')
  const type = async (text) => {
    form.set('text', text)
    await wait(1000)
    return [send.mock.calls.length, statuses.at(-1), form.error('text')]
  }
  expect(await type('long')).toEqual([0, 'unsaved', 'Too long'])
  expect(await type('a')).toEqual([1, 'failed', 'Taken'])
  expect(await type('b')).toEqual([2, 'saved', undefined])
  expect(refusal(() => autosave(createStore({}), send, { validate: true })).code).toBe(
    'bad-argument',
  )
})

test('with validate, submitError tells why an autosave failed, until any save succeeds', async () => {
  const form = createForm(createStore({ text: '' }), { checks: { text: (text) => !text && 'No' } })
  const outcome = () => [form.submitStatus(), form.submitError()]
  const send = vi.fn().mockResolvedValueOnce({ ok: false, error: 'Closed today' })
  autosave(form, send, { debounceMs: 100, validate: true, retry: 0 }).subscribe()
  form.set('text', 'a')
  await wait(100)
  form.set('text', 'ab')
  expect(outcome()).toEqual(['failed', 'Closed today'])
  await wait(100)
  expect(outcome()).toEqual(['saved', undefined])

  form.set('text', 'abc')
  await form.handleSubmit(() => ({ ok: false, error: 'Busy' }))()
  form.set('text', '')
  await wait(100)
  expect(outcome()).toEqual(['failed', 'Busy'])
  form.set('text', 'abcd')
  await wait(100)
  expect(outcome()).toEqual(['saved', undefined])
})

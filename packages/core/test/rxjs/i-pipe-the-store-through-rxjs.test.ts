import { createStore } from '@smudge/core'
import { events, observe } from '@smudge/core/rxjs'
import { firstValueFrom, isObservable, map, take } from 'rxjs'
import { expect, test, vi } from 'vitest'

test('observe is cold, emits the current value and each new one, and lets go', () => {
  const store = createStore({ n: 1, other: 0 })
  const double = vi.fn((s) => s.n * 2)
  const doubled$ = observe(store.select(double))
  expect([isObservable(doubled$), double.mock.calls.length]).toEqual([true, 0])

  const seen = []
  doubled$.pipe(take(2)).subscribe((value) => seen.push(value))
  store.state.other++
  store.state.n++
  store.state.n++
  expect([seen, double.mock.calls.length]).toEqual([[2, 4], 2])
})

test('taking only the first value leaves nothing subscribed', async () => {
  const store = createStore({ n: 1 })
  const read = vi.fn((s) => s.n)
  expect(await firstValueFrom(observe(store.select(read)))).toBe(1)
  store.state.n++
  expect(read).toHaveBeenCalledTimes(1)
})

test('a write in answer to the first value is heard', () => {
  const store = createStore({ n: 0 })
  const seen = []
  observe(store.select('n')).subscribe((n) => {
    seen.push(n)
    if (n === 0) store.set('n', 1)
  })
  expect(seen).toEqual([0, 1])
})

test("a selector's error is the stream's error", () => {
  const onError = vi.fn()
  const store = createStore({ user: { name: 'A' } }, { onError })
  const name$ = observe(store.select((s) => s.user.name))
  const error = vi.fn()
  name$.subscribe({ error })
  store.set('user', null)
  name$.subscribe({ error })
  expect(error.mock.calls).toEqual([[expect.any(TypeError)], [expect.any(TypeError)]])
  expect(onError).not.toHaveBeenCalled()
})

test('events emits the steps that match, while subscribed', () => {
  const store = createStore({ rows: [{ qty: 1 }], note: '' })
  const seen = []
  const quantities$ = events(store, 'rows.*.qty').pipe(map(({ changes }) => changes[0].after))
  store.state.rows[0].qty = 2
  const subscription = quantities$.subscribe((qty) => seen.push(qty))
  subscription.add(events(store).subscribe(({ source }) => seen.push(source)))
  store.state.rows[0].qty = 3
  store.set('note', 'x')
  subscription.unsubscribe()
  store.state.rows[0].qty = 4
  expect(seen).toEqual([3, 'mutation', 'setter'])
})

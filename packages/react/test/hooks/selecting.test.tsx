import { aggregate, createStore, shared } from '@smudge/core'
import { useDirty, useSelector } from '@smudge/react'
import { act, render, renderHook } from '@testing-library/react'
import { memo, useEffect, useState } from 'react'
import { expect, test, vi } from 'vitest'
import { expectRefusal } from '../helpers.js'

test('a selector, a function and a path all follow the store', () => {
  const store = createStore({ lines: [{ qty: 2 }, { qty: 3 }] })
  const total = aggregate(store, 'lines', { map: (l) => l.qty, combine: (a, b) => a + b, empty: 0 })
  const { result } = renderHook(() => [
    useSelector(total),
    useSelector(store, (s) => s.lines[0].qty * 2),
    useSelector(store, 'lines.0.qty'),
    useSelector(store, ['lines', 0, 'qty']),
    useSelector(store).lines[0].qty,
  ])
  act(() => void store.state.lines[0].qty++)
  expect(result.current).toEqual([6, 6, 3, 3, 3])
})

test('a hook gives a snapshot, never a view', () => {
  const store = createStore({ user: { name: 'A' } })
  const { result } = renderHook(() => useSelector(store, (s) => s.user))
  const first = result.current
  act(() => void store.set('user.name', 'B'))
  expect([first, result.current]).toEqual([{ name: 'A' }, { name: 'B' }])
  expect(Object.isFrozen(first)).toBe(true)
})

test('a selector that builds an array does not render for another key', () => {
  const store = createStore({ a: 1, b: 2, c: 3 })
  const rendered = vi.fn()
  function Pair() {
    rendered()
    return useSelector(store, (s) => [s.a, s.b]).join()
  }
  const { container } = render(<Pair />)
  act(() => void store.set('c', 4))
  expect(rendered).toHaveBeenCalledTimes(1)
  act(() => void store.set('a', 5))
  expect([container.textContent, rendered.mock.calls.length]).toEqual(['5,2', 2])
})

test('the result of an inline function keeps its identity, so effects do not loop', () => {
  const store = createStore({ a: 1, due: new Date(0), tags: new Set(['x']) })
  const ran = vi.fn()
  function Copy() {
    const picked = useSelector(store, (s) => ({ all: [s.a, s.due, s.tags, new Map([[1, s.a]])] }))
    const [copy, setCopy] = useState()
    useEffect(() => {
      if (ran.mock.calls.length < 10) setCopy({ picked })
      ran()
    }, [picked])
    return copy?.picked.all[0]
  }
  const { container } = render(<Copy />)
  act(() => void store.set('a', 2))
  expect([container.textContent, ran.mock.calls.length]).toEqual(['2', 2])
})

test.each([
  ['the order of keys', { a: 1, b: 2 }, { b: 2, a: 1 }],
  ['a date', [new Date(0)], [new Date(1)]],
  ['a member of a Set', new Set([1]), new Set([2])],
  ['a value of a Map', new Map([[1, [1]]]), new Map([[1, [2]]])],
  ['an array for an object', {}, []],
  ['a URL', [new URL('https://a.example')], [new URL('https://b.example')]],
])('a new function whose result differs in %s gives the new result', (_name, before, after) => {
  const store = createStore({ before, after })
  const { result, rerender } = renderHook((key) => useSelector(store, (s) => s[key]), {
    initialProps: 'before',
  })
  const first = result.current
  rerender('after')
  expect(result.current).not.toBe(first)
  expect(result.current).toEqual(after)
})

test('results with cycles can be compared between renders', () => {
  const ring = (n) => {
    const node = { self: null, n }
    node.self = node
    return shared(node)
  }
  const store = createStore({ a: ring(1), b: ring(2) })
  const { result, rerender } = renderHook((key) => useSelector(store, key), { initialProps: 'a' })
  rerender('b')
  expect(result.current.self.n).toBe(2)
})

test('with deps, the function is replaced only when they change', () => {
  const store = createStore({ byId: { a: 1, b: 2 } })
  const read = vi.fn((s, id) => s.byId[id])
  const { result, rerender } = renderHook((id) => useSelector(store, (s) => read(s, id), [id]), {
    initialProps: 'a',
  })
  rerender('a')
  expect(read).toHaveBeenCalledTimes(1)
  rerender('b')
  act(() => void store.set('byId.b', 7))
  expect(result.current).toBe(7)
})

test('a hook follows a new store and a path of another length', () => {
  const first = createStore({ a: { b: 1 } })
  const second = createStore({ a: { b: 2 } })
  const { result, rerender } = renderHook(({ store, path }) => useSelector(store, path), {
    initialProps: { store: first, path: ['a'] },
  })
  rerender({ store: second, path: ['a', 'b'] })
  act(() => void first.set('a.b', 9))
  expect(result.current).toBe(2)
})

test('a write between the render and the subscription is not missed', () => {
  const store = createStore({ n: 0 })
  function Writer() {
    useEffect(() => void store.set('n', 1), [])
    return null
  }
  const Reader = () => useSelector(store, 'n')
  expect(render([<Writer key="w" />, <Reader key="r" />]).container.textContent).toBe('1')
})

test('a row whose data is deleted unmounts, with no error thrown or logged', () => {
  const onError = vi.fn()
  const store = createStore({ byId: { a: { text: 'A' }, b: { text: 'B' } } }, { onError })
  const Item = memo(({ id }) => useSelector(store, (s) => s.byId[id].text))
  function List() {
    return useSelector(store, (s) => Object.keys(s.byId)).map((id) => <Item key={id} id={id} />)
  }
  const { container } = render(<List />)
  act(() => void store.delete('byId.a'))
  expect(container.textContent).toBe('B')
  expect(onError).not.toHaveBeenCalled()
})

test('an error in a selector that stays mounted reaches React', () => {
  const store = createStore({ user: { name: 'A' } })
  renderHook(() => useSelector(store, (s) => s.user.name))
  expectRefusal(() => act(() => void store.set('user', null)), /reading 'name'/, 'TypeError')
})

test('a render does not scan, and a scan renders', () => {
  const legacy = shared({ n: 1 })
  const store = createStore({ legacy })
  const heard = vi.fn()
  store.subscribe(heard)
  legacy.n = 2
  const { result } = renderHook(() => [useSelector(store, 'legacy.n'), useDirty(store)])
  expect(heard).not.toHaveBeenCalled()
  act(() => void store.scan())
  expect(result.current).toEqual([2, true])
})

test('useDirty renders only when the answer flips', () => {
  const store = createStore({ a: 1, b: 1 })
  const rendered = vi.fn()
  function Flags() {
    rendered([useDirty(store), useDirty(store, 'a')])
    return null
  }
  render(<Flags />)
  for (const n of [2, 3, 4]) act(() => void store.set('b', n))
  act(() => void store.set('a', 2))
  act(() => void store.commit())
  expect(rendered.mock.calls.flat()).toEqual([
    [false, false],
    [true, false],
    [true, true],
    [false, false],
  ])
})

test('a hook refuses what is not a store', () => {
  const { state } = createStore({ a: 1 })
  expectRefusal(() => renderHook(() => useSelector(state, 'a')), /useSelector needs a store/)
  expectRefusal(() => renderHook(() => useDirty(undefined)), /useDirty needs a store/)
})

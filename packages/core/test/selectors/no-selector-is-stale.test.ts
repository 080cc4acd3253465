import { createSelector } from '@reduxjs/toolkit'
import { aggregate, createStore, opaque, query } from '@smudge/core'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { refusal, rows } from '../support.js'

afterEach(() => vi.restoreAllMocks())

const silenceWarnings = () => vi.spyOn(console, 'warn').mockImplementation(() => {})

describe('a selector made by Reselect', () => {
  const makeTotal = () =>
    createSelector([(s) => s.rows, (_, rate = 1) => rate], (all, rate) =>
      all.reduce((sum, { qty }) => sum + qty * rate, 0),
    )

  test('is given the snapshot, by select and by selectBy', () => {
    const warn = silenceWarnings()
    const store = createStore({ note: '', rows: rows(3) })
    const total = makeTotal()
    const [plain, doubled] = [store.select(total), store.selectBy(makeTotal())(2)]
    expect([plain.get(), doubled.get()]).toEqual([3, 6])
    store.set('rows.0.qty', 5)
    expect([plain.get(), doubled.get()]).toEqual([7, 14])
    store.set('note', 'x')
    expect([plain.get(), total.recomputations()]).toEqual([7, 2])
    expect(warn).not.toHaveBeenCalled()
  })

  test('is warned of inside a function of your own, unless that passes it a snapshot', () => {
    const warn = silenceWarnings()
    const store = createStore({ note: '', rows: rows(3) })
    const [total, other] = [makeTotal(), makeTotal()]
    const right = store.select((s) => [s.note, other(store.snapshot())])
    const wrong = store.select((s) => [s.note, total(s)])
    right.get()
    wrong.get()
    store.set('rows.0.qty', 5)
    expect(right.get()).toEqual(['', 7])
    expect(warn).not.toHaveBeenCalled()
    wrong.get()
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/Reselect.*snapshot/))
  })

  test('a selector that takes a shorter way is not warned of', () => {
    const warn = silenceWarnings()
    const store = createStore({ isOn: true, box: { a: 1, b: 2 } })
    const sum = store.select((s) => s.isOn && s.box?.a && s.box.a + s.box.b)
    sum.subscribe(() => {})
    store.delete('box.a')
    store.revert()
    store.set('box', null)
    store.set('isOn', false)
    expect([sum.get(), warn.mock.calls]).toEqual([false, []])
  })
})

test('an async selector is warned of, and one that hands on a promise of the state is not', () => {
  const warn = silenceWarnings()
  const store = createStore({ id: 1, request: opaque(Promise.resolve()) })
  store.select((s) => s.request).get()
  store.select(() => store.snapshot().request).get()
  expect(warn).not.toHaveBeenCalled()
  store.select(async (s) => s.id).get()
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('after an await'))
})

test('after an error, a subscriber hears the value again', () => {
  const store = createStore({ d: 2 })
  const heard = []
  const share = store.select(({ d }) => {
    if (!d) throw new Error('zero')
    return 10 / d
  })
  share.subscribe(
    (now, before) => heard.push([before, now]),
    (error) => heard.push(error.message),
  )
  store.set('d', 0)
  store.revert()
  expect(heard).toEqual(['zero', [5, 5]])
})

describe('a cycle', () => {
  const makeLoop = () => {
    const store = createStore({ loop: true, note: '' })
    const a = store.select((s) => (s.loop ? b.get() : 1))
    const b = store.select(() => a.get() + 1)
    return { store, a, b }
  }

  test.each(['ab', 'ba', 'a', 'b'])('ends with its cause, after reading %s', (order) => {
    const { store, ...selectors } = makeLoop()
    for (const name of order) expect(refusal(selectors[name].get).code).toBe('cycle')
    store.set('loop', false)
    expect([selectors.b.get(), selectors.a.get()]).toEqual([2, 1])
  })

  test('is reported to a subscriber once, who then hears the value', () => {
    const { store, a, b } = makeLoop()
    const heard = []
    store.set('loop', false)
    store.select('note').subscribe(() => {})
    a.subscribe(vi.fn(), vi.fn())
    b.subscribe(
      (value) => heard.push(value),
      (error) => heard.push(error.code),
    )
    store.set('loop', true)
    store.set('note', 'x')
    store.set('note', 'y')
    store.set('loop', false)
    expect(heard).toEqual(['cycle', 2])
  })
})

test('selectBy keeps the members that another selector reads', () => {
  const store = createStore({ cells: Array.from({ length: 6500 }, () => 1) })
  let runs = 0
  const cell = store.selectBy((s, at) => {
    runs++
    return s.cells[at]
  })
  const total = store.select((s) => {
    let sum = 0
    for (let at = 0; at < s.cells.length; at++) sum += cell(at).get()
    return sum
  })
  total.subscribe(() => {})
  runs = 0
  store.set('cells.10', 5)
  expect([total.get(), runs]).toEqual([6504, 1])
})

describe('a long chain', () => {
  const makeChain = (length, guard = (read) => read()) => {
    const store = createStore({ first: 0, step: 1, note: '' })
    const chain = { store, runs: 0 }
    chain.link = store.selectBy(
      (s, at) => {
        chain.runs++
        return at ? s.step + guard(() => chain.link(at - 1).get()) : s.first
      },
      { max: length },
    )
    chain.last = chain.link(length - 1)
    store.select('note').subscribe(() => {})
    return chain
  }

  test.each([1000, 2000])('of %i selectors gives its value, and follows edits', (length) => {
    const chain = makeChain(length)
    const heard = []
    chain.last.subscribe((value) => heard.push(value))
    expect(chain.last.get()).toBe(length - 1)
    expect(chain.runs).toBeLessThanOrEqual(2 * length)
    chain.store.set('step', 2)
    chain.store.set('first', 1)
    chain.runs = 0
    chain.store.set('note', 'x')
    chain.store.set('first', 2)
    expect(chain.runs).toBe(length)
    expect(heard).toEqual([2 * length - 2, 2 * length - 1, 2 * length])
  })

  test('whose formulas catch errors keeps none of their stand-ins', () => {
    const orZero = (read) => {
      try {
        return read()
      } catch {
        return 0
      }
    }
    const { last, link } = makeChain(1000, orZero)
    expect([last.get(), link(950).get()]).toEqual([999, 950])
  })

  test('may pass through an aggregate', () => {
    const { store, last } = makeChain(1000)
    const other = createStore({ rows: rows(2) })
    const total = aggregate(other, 'rows', {
      map: () => last.get(),
      combine: (a, b) => a + b,
      empty: 0,
    })
    const outer = store.select(() => store.select(() => total.get()).get())
    expect(outer.get()).toBe(1998)
  })

  test('is too deep past the limit, until its start has been read', () => {
    const { store, last, link } = makeChain(12_000)
    const heard = []
    const listen = (one) =>
      one.subscribe(
        (value) => heard.push(value),
        (error) => heard.push(error.code),
      )
    const warmUp = () => {
      for (let at = 0; at < 12_000; at += 1000) link(at).get()
    }
    expect(refusal(last.get).code).toBe('too-deep')
    warmUp()
    expect(last.get()).toBe(11_999)
    listen(last)
    listen(link(11_000))
    store.set('first', 1)
    store.set('note', 'x')
    expect([refusal(last.get).code, heard]).toEqual(['too-deep', ['too-deep', 'too-deep']])
    warmUp()
    expect(last.get()).toBe(12_000)
  })

  test('with a query in each link is too deep sooner, and recovers', () => {
    const store = createStore({ least: 1, rows: rows(1) })
    const links = [store.select('least')]
    for (let at = 0; at < 300; at++) {
      const before = links[at]
      links.push(store.select(query(store, 'rows', { where: () => before.get() > 0 }).count))
    }
    expect(refusal(links[300].get).code).toBe('too-deep')
    for (const link of links) expect(link.get()).toBe(1)
  })

  test('with no end is too deep', () => {
    const next = createStore({}).selectBy((_, at) => next(at + 1).get())
    expect(refusal(next(0).get).code).toBe('too-deep')
  })
})

test('the map of an aggregate follows what else it reads', () => {
  const store = createStore({ only: 0, rows: rows(4) })
  const map = vi.fn(({ id, qty }) => (id % 2 === store.state.only ? id + qty : 0))
  const total = aggregate(store, 'rows', { map, combine: (a, b) => a + b, empty: 0 })
  expect(total.get()).toBe(4)
  store.set('rows.0.qty', 2)
  expect([total.get(), map.mock.calls.length]).toEqual([5, 5])
  store.set('only', 1)
  expect(total.get()).toBe(6)
})

test('a result holds a part as it is, and does not depend on its content', () => {
  const store = createStore({ rows: rows(2) })
  const select = vi.fn(() => ({ first: store.at('rows.0') }))
  const selector = store.select(select)
  const result = selector.get()
  expect(result.first).toBe(store.at('rows.0'))
  store.set('rows.0.qty', 2)
  expect(selector.get()).toBe(result)
  expect(select).toHaveBeenCalledOnce()
})

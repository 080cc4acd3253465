import fc from 'fast-check'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { memoryStorage, refusal, seeded, slowSave } from '../support.js'
import { openTab, reloaded, wait } from './tabs.js'

beforeEach(() => void vi.useFakeTimers({ now: 1e9 }))
afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

const line = (id, qty = 1) => ({ id, name: `line ${id}`, qty })
const order = (changes = {}) => ({
  id: 1,
  a: '',
  b: '',
  lines: [1, 2, 3].map((id) => line(id)),
  ...changes,
})

describe.each(['draft', 'state'])('in %s mode', (mode) => {
  function twoTabs() {
    const storage = memoryStorage()
    const [one, two] = [0, 1].map(() => openTab(storage, order(), { mode }).store)
    return { one, two, storage, reload: (data = order()) => reloaded(storage, data, { mode }) }
  }

  async function inTurn(...steps) {
    for (const step of steps) {
      await step()
      await wait()
    }
  }

  test('edits of different fields and rows are all there, and the tabs stay as they are', async () => {
    const { one, two, reload } = twoTabs()
    await inTurn(
      () => one.set('a', 'one'),
      () => two.set('lines.2.qty', 5),
      () => one.state.lines.shift(),
      () => two.state.lines.push(line('tmp')),
      () => one.set('a', 'one more'),
    )
    expect(reload().snapshot()).toEqual(
      order({ a: 'one more', lines: [line(2), line(3, 5), line('tmp')] }),
    )
    expect([reload().original(), two.state.a]).toEqual([order(), ''])
  })

  test('on one field the later edit wins, though the other tab goes on writing', async () => {
    const { one, two, reload } = twoTabs()
    await inTurn(
      () => one.set('a', 'early'),
      () => two.set('a', 'late'),
      () => one.set('b', 'x'),
    )
    expect([reload().snapshot(), reload().conflicts()]).toEqual([order({ a: 'late', b: 'x' }), []])
  })

  test('a save that ends last leaves what the other tab typed meanwhile', async () => {
    const { one, two, reload } = twoTabs()
    one.state.lines.push(line('tmp'))
    const save = slowSave(one)
    const saved = order({ lines: [...order().lines, { ...line('tmp'), id: 4 }] })
    await inTurn(
      () => two.set('b', 'typed'),
      () => save.reply(saved),
    )
    const store = reload(saved)
    expect([store.snapshot(), store.dirtyPaths()]).toEqual([{ ...saved, b: 'typed' }, ['b']])
    expect(store.isUnconfirmed()).toBe(false)
  })

  test('a tab keeps the save that the other one has under way, and its marks', async () => {
    const { one, two, reload } = twoTabs()
    await inTurn(
      () => one.markDirty('a'),
      () => one.state.lines.push(line('tmp')),
      () => void slowSave(one.at('lines')),
      () => two.set('b', 'typed'),
    )
    const store = reload()
    store.rebase(order({ lines: [...order().lines, { ...line('tmp'), id: 4 }] }))
    expect([store.state.lines.length, store.dirtyPaths().sort()]).toEqual([4, ['a', 'b']])
  })

  test('a refresh is no edit, and an older baseline makes no conflict', async () => {
    const { one, two, reload } = twoTabs()
    const newer = order({ a: 'server' })
    await inTurn(
      () => two.rebase(newer),
      () => two.set('a', 'two'),
      () => one.set('b', 'x'),
    )
    expect([reload(newer).state.a, reload(newer).conflicts()]).toEqual(['two', []])
    await inTurn(
      () => one.rebase(newer),
      () => one.set('b', 'y'),
    )
    expect(reload(newer).snapshot()).toEqual(order({ a: 'two', b: 'y' }))
  })

  test.each([false, true])(
    'an edit of data that the other tab lacks stays, refreshed: %s',
    async (refreshes) => {
      const { one, two, reload } = twoTabs()
      const newer = order({ a: 'server', lines: [...order().lines, line(4)] })
      await inTurn(
        () => one.rebase(newer),
        () => one.update((s) => Object.assign(s, { a: '' }).lines.pop()),
        () => two.set('b', 'x'),
        () => refreshes && two.rebase(newer),
        () => two.set('b', 'y'),
      )
      expect([reload(newer).snapshot(), reload(newer).conflicts()]).toEqual([order({ b: 'y' }), []])
    },
  )

  test('a tab with newer data recognises the row that the other has sent', async () => {
    const { one, two, reload } = twoTabs()
    const saved = order({ lines: [...order().lines, { ...line('tmp'), id: 4 }] })
    one.state.lines.push(line('tmp'))
    await inTurn(
      () => void slowSave(one),
      () => two.rebase(saved),
      () => two.set('b', 'x'),
    )
    expect(reload(saved).snapshot()).toEqual({ ...saved, b: 'x' })
  })

  test('whatever two tabs do, a reload has the latest edit of each place', async () => {
    const paths = ['a', 'b', 'lines.0.qty', 'lines.2.qty', 'add', 'remove']
    const step = fc.tuple(fc.nat(1), fc.constantFrom(...paths))
    const holds = async (steps) => {
      const { one, two, reload } = twoTabs()
      const expected = { values: {}, added: new Set() }
      for (const [at, [who, path]] of steps.entries()) {
        const store = [one, two][who]
        if (path === 'add') {
          store.state.lines.push(line(`tmp${at}`))
          expected.added.add(`tmp${at}`)
        } else if (path !== 'remove') {
          store.set(path, at + 2)
          expected.values[path] = at + 2
        } else if (store.state.lines.length > 3) expected.added.delete(store.state.lines.pop().id)
        await wait()
      }
      const store = reload()
      for (const [path, value] of Object.entries(expected.values))
        expect(store.get(path)).toBe(value)
      expect(
        store
          .snapshot()
          .lines.slice(3)
          .map(({ id }) => id)
          .sort(),
      ).toEqual([...expected.added].sort())
      expect(store.original()).toEqual(order())
    }
    await fc.assert(fc.asyncProperty(fc.array(step, { maxLength: 15 }), holds), seeded(40))
  }, 600_000)
})

test('a draft goes once both tabs are clean', async () => {
  const storage = memoryStorage()
  const tabs = ['a', 'b'].map((field) => [openTab(storage, order()), field])
  for (const value of ['typed', '']) {
    for (const [{ store, flush }, field] of tabs) {
      store.set(field, value)
      await flush()
    }
  }
  expect(storage.texts.size).toBe(0)
})

test('a row that two tabs show, and one saves, is not doubled by the other’s draft', async () => {
  const storage = memoryStorage()
  const one = openTab(storage, order()).store
  one.state.lines.push(line('tmp'))
  await wait()
  const saved = order({ lines: [...order().lines, { ...line('tmp'), id: 4 }] })
  await openTab(storage, order()).store.save(({ accept }) => accept(saved))
  await wait()
  one.set('a', 'typed')
  await wait()
  expect(reloaded(storage, saved).snapshot()).toEqual({ ...saved, a: 'typed' })
})

describe('separate tabs', () => {
  test('are for drafts only', () => {
    for (const options of [{ mode: 'state', tabs: 'separate' }, { tabs: 'shared' }])
      expect(refusal(() => openTab(memoryStorage(), order(), options)).code).toBe('bad-argument')
  })

  test('merge where there are no locks', async () => {
    const storage = memoryStorage()
    const [one, two] = [0, 1].map(() => openTab(storage, order(), { tabs: 'separate' }).store)
    one.set('a', 'one')
    two.set('b', 'two')
    await wait()
    expect(reloaded(storage, order()).snapshot()).toEqual(order({ a: 'one', b: 'two' }))
  })
})

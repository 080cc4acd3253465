import { createStore, saveRows } from '@smudge/core'
import { expect, onTestFinished, test, vi } from 'vitest'
import { deferred, rows, slowSave, tick } from '../support.js'

function grid() {
  const store = createStore({ note: '', rows: rows(3) })
  for (const row of store.state.rows) row.qty = 2
  return { store, parts: [0, 1, 2].map((at) => store.at(['rows', at])) }
}

test('a part sends and commits itself alone, and keeps what is typed meanwhile', async () => {
  const { store, parts } = grid()
  const save = slowSave(parts[0])
  expect(save.request).toMatchObject({ value: { id: 0, qty: 2 }, changes: [{ path: ['qty'] }] })
  parts[0].set('note', 'typed')
  store.state.rows.reverse()
  await save.reply({ id: 0, qty: 2, version: 1 })
  expect(parts[0].snapshot()).toEqual({ id: 0, qty: 2, version: 1, note: 'typed' })
  expect(store.original('rows').map(({ qty }) => qty)).toEqual([2, 1, 1])
})

test('saves that do not overlap run side by side, and end in any order', async () => {
  const { store, parts } = grid()
  const saves = parts.map(slowSave)
  expect(saves.every(({ request }) => request)).toBe(true)
  await saves[2].end()
  await saves[0].fail()
  store.rebase({ note: 'theirs', rows: [...rows(2), { id: 2, qty: 2 }] })
  await saves[1].end()
  expect([store.dirtyPaths(), store.isSaving()]).toEqual([['rows.0.qty'], false])
})

test('a later save that overlaps waits, and isSaving tells of all that is covered', async () => {
  const { store, parts } = grid()
  const flags = store.select(() =>
    [store, parts[0], parts[0].at('qty'), parts[1]].map((one) => one.isSaving()),
  )
  const heard = []
  flags.subscribe((value) => heard.push(value.map(Number).join('')))
  const saves = [parts[0], store, parts[1]].map(slowSave)
  for (const [at, save] of saves.entries()) {
    expect(saves.filter(({ request }) => request)).toHaveLength(at + 1)
    await save.end()
  }
  expect(heard).toEqual(['1110', '1111', '1001', '0000'])
})

test('a refresh is dropped only if a save that overlaps it has succeeded', async () => {
  const { store, parts } = grid()
  const reply = deferred()
  const refreshes = [
    store.refresh(() => reply.promise.then(() => ({ note: 'stale', rows: [] }))),
    ...[0, 1].map((id) =>
      parts[id].refresh(() => reply.promise.then(() => ({ id, qty: 1, seen: true }))),
    ),
  ]
  await parts[0].save(() => {})
  reply.resolve()
  await Promise.all(refreshes)
  expect([store.state.note, parts[0].state.seen, parts[1].state.seen]).toEqual([
    '',
    undefined,
    true,
  ])
})

test('a save inside a new row waits for that row’s save, and without one is refused', async () => {
  const { store } = grid()
  store.state.rows.push({ id: 'new', qty: 1 })
  const row = store.at('rows.3')
  await expect(row.at('qty').save(() => {})).rejects.toMatchObject({ code: 'save-failed' })
  const [outer, inner] = [row, row.at('qty')].map(slowSave)
  row.set('qty', 5)
  await outer.reply({ id: 7, qty: 1 })
  await inner.end()
  expect(row.original()).toEqual({ id: 7, qty: 5 })
})

test('a save that is started in the send of one that covers it is refused', async () => {
  const { store, parts } = grid()
  for (const send of [() => parts[0].save(() => {}), () => saveRows(store.at('rows'), {})]) {
    await expect(store.save(send)).rejects.toMatchObject({ code: 'bad-argument' })
  }
  await parts[0].save(() => parts[1].save(() => {}))
  expect(store.dirtyPaths()).toEqual(['rows.2.qty'])
})

test('load cuts off the saves inside its part, and no others', async () => {
  const { store, parts } = grid()
  const [running, waiting, other, whole] = [parts[0], parts[0], parts[1], store].map(slowSave)
  parts[0].load({ id: 0, qty: 9 })
  await expect(waiting.done).rejects.toMatchObject({ code: 'save-cancelled' })
  await running.reply({ id: 0, qty: 2 })
  await other.end()
  await tick()
  expect(whole.request.changes).toMatchObject([{ path: ['rows', 2, 'qty'] }])
  expect(parts[0].original()).toEqual({ id: 0, qty: 9 })
})

test.each([4, 40])(
  'a new row that a refresh brings before its reply (qty %i) ends up once',
  async (qty) => {
    const store = createStore(rows(1))
    store.state.push({ id: 'new', qty: 4 })
    const save = slowSave(store.at('1'))
    store.rebase([...rows(1), { id: 7, qty }])
    await save.reply({ id: 7, qty })
    expect([store.snapshot(), store.isDirty()]).toEqual([[...rows(1), { id: 7, qty }], false])
  },
)

test('an empty reply does not remove the row', async () => {
  const { store, parts } = grid()
  await expect(parts[0].save(({ accept }) => accept(undefined))).rejects.toMatchObject({
    code: 'bad-argument',
  })
  expect([store.state.rows.length, parts[0].isDirty()]).toEqual([3, true])
})

test('a part that was loaded or refreshed later outlasts a wider reply, of which the rest lands', async () => {
  const store = createStore({ open: { id: 1 }, rows: rows(2) })
  const reply = deferred()
  const refreshing = store.at('rows').refresh(() => reply.promise)
  await store.at('rows.0').refresh(() => ({ id: 0, qty: 9 }))
  reply.resolve(rows(3))
  await refreshing
  expect(store.snapshot('rows').map(({ qty }) => qty)).toEqual([9, 1, 1])
  const save = slowSave(store)
  store.at('open').load({ id: 2 })
  await save.reply({ ...save.request.value, version: 2 })
  expect([store.state.open.id, store.state.version, store.isDirty()]).toEqual([2, 2, false])
})

test('a field’s save or refresh never lands on another record', async () => {
  const store = createStore({ owner: { id: 1, name: 'A', team: 'x' } })
  const [name, reply] = [store.at('owner.name'), deferred()]
  name.set('', 'mine')
  const [save, refreshing] = [slowSave(name), store.at('owner.team').refresh(() => reply.promise)]
  const theirs = { id: 2, name: 'B', team: 'x' }
  store.rebase({ owner: theirs })
  reply.resolve('y')
  await Promise.all([refreshing, save.reply('mine')])
  expect([store.original('owner'), store.conflicts().length]).toEqual([theirs, 1])
  await expect(name.save(() => {})).rejects.toMatchObject({ code: 'save-failed' })
})

test('a row’s rebase on another record does not give that one my edit', () => {
  const { store, parts } = grid()
  expect(parts[0].rebase({ id: 7, qty: 1 })).toMatchObject([
    { local: { id: 0, qty: 2 }, remote: undefined },
  ])
  expect(store.snapshot('rows')).toContainEqual({ id: 7, qty: 1 })
})

test('a wider save that a part’s send awaits is warned of, and one that only waits a moment is not', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const { store, parts } = grid()
  await Promise.all([parts[0].save(async () => {}), store.at('rows').save(() => {})])
  await vi.advanceTimersByTimeAsync(5000)
  expect(warn).not.toHaveBeenCalled()

  parts[1].set('qty', 3)
  void parts[1].save(() => store.save(() => {}))
  await vi.advanceTimersByTimeAsync(5000)
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/save of the root has waited/)]])
})

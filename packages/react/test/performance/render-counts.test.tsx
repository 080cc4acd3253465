import { createStore } from '@smudge/core'
import { useDirty, useField, useRows } from '@smudge/react'
import { act, fireEvent, render } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import { makeRows } from '../helpers.js'

function Line({ store, path, rendered }) {
  rendered(path)
  const name = useField(store, `${path}.name`)
  return <input data-dirty={useDirty(store, path)} {...name.props} />
}

function Lines({ store, rendered }) {
  rendered('list')
  return useRows(store, 'rows').map(({ key, path }) => (
    <Line key={key} store={store} path={path} rendered={rendered} />
  ))
}

function reply() {
  const rows = makeRows(1000)
  rows[500].name = 'changed'
  return rows
}

test.each([
  ['typing', (_store, input) => fireEvent.change(input, { target: { value: 'changed' } })],
  ['a write in place', (store) => Object.assign(store.state.rows[500], { name: 'changed' })],
  ['a refetch that is set', (store) => store.set('rows', reply())],
  ['a refresh', (store) => store.refresh(async () => ({ rows: reply() }))],
])('%s that changes one cell of 1,000 rows renders one row', async (_name, change) => {
  const store = createStore({ rows: makeRows(1000) })
  const rendered = vi.fn()
  const input = render(<Lines store={store} rendered={rendered} />).container.children[500]
  rendered.mockClear()
  await act(async () => void (await change(store, input)))
  expect(rendered.mock.calls).toEqual([['rows.500']])
  expect([input.value, input.isConnected]).toEqual(['changed', true])
})

test('a commit renders only the rows that were dirty', () => {
  const store = createStore({ rows: makeRows(1000) })
  store.set('rows.7.name', 'changed')
  const rendered = vi.fn()
  render(<Lines store={store} rendered={rendered} />)
  rendered.mockClear()
  act(() => void store.commit())
  expect(rendered.mock.calls).toEqual([['rows.7']])
})

/** Mounts a form and types in it once. Counts renders, and every read of the store. */
function workFor(count) {
  const names = Array.from({ length: count }, (_, i) => `f${i}`)
  const real = createStore(Object.fromEntries(names.map((name) => [name, ''])))
  let work = 0
  const tick = () => work++
  const store = new Proxy(real, {
    get(target, member) {
      tick()
      return target[member]
    },
  })
  function Text({ name }) {
    tick()
    return useField(store, name).value
  }
  const { unmount } = render(names.map((name) => <Text key={name} name={name} />))
  const mount = work
  act(() => void real.set('f0', 'x'))
  const keystroke = work - mount
  unmount()
  return { mount, keystroke }
}

test('ten times the fields are ten times the work to mount, and no more to type in', () => {
  const small = workFor(1300)
  const large = workFor(13_000)
  expect(large.mount / small.mount).toBeCloseTo(10, 0)
  expect(large.keystroke).toBe(small.keystroke)
})

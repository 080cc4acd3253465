import { createStore } from '@smudge/core'
import { createForm } from '@smudge/core/form'
import { useField, useSelector } from '@smudge/svelte'
import { hydrate, mount, tick, unmount } from 'svelte'
import { afterEach, beforeEach, expect, inject, onTestFinished, test, vi } from 'vitest'
import Order from './Order.svelte'
import { newOrder } from './order.ts'

beforeEach(() => {
  for (const level of ['warn', 'error']) vi.spyOn(console, level).mockImplementation(() => {})
})
afterEach(() => expect([console.warn, console.error].flatMap(({ mock }) => mock.calls)).toEqual([]))

const find = (name) => document.querySelector(`[name="${name}"]`)
const output = () => document.querySelector('output').textContent
const isWarned = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }))

async function show(props, start = mount) {
  const app = start(Order, { target: document.body, props })
  onTestFinished(() => unmount(app))
  await tick()
}

function enter(input, value) {
  input.value = value
  input.dispatchEvent(new Event('input'))
  return tick()
}

test('one edit updates one field, and runs a selector once', async () => {
  const [rendered, selected] = [vi.fn(), vi.fn()]
  await show({ store: newOrder(), rendered, selected })
  vi.clearAllMocks()
  await enter(find('lines.1.qty'), '5.')
  expect([rendered.mock.calls, selected.mock.calls.length]).toEqual([[['lines.1.qty']], 1])
  expect([find('lines.1.qty').value, output()]).toEqual(['5.', '9 true'])
})

test('a row that was just added can be focused', async () => {
  const store = newOrder()
  await show({ store })
  store.state.lines.push({ id: 4, qty: 4 })
  const isFocused = await createForm(store).focus('lines.3.qty')
  expect([isFocused, document.activeElement]).toEqual([true, find('lines.3.qty')])
})

test('all stops on unmount', async () => {
  const [store, selected] = [newOrder(), vi.fn()]
  const app = mount(Order, { target: document.body, props: { store, selected } })
  await tick()
  const input = find('lines.0.qty')
  await enter(input, '7')
  expect(isWarned()).toBe(true)
  await unmount(app)
  await tick()
  selected.mockClear()
  store.set('lines.0.qty', 8)
  expect([input.value, selected.mock.calls, isWarned()]).toEqual(['7', [], false])
  await enter(input, '9')
  expect(store.get('lines.0.qty')).toBe(8)
})

test('a function follows the state that it reads, from whenever it reads it', async () => {
  const store = newOrder()
  await show({ store })
  store.set('isRush', false)
  await tick()
  expect(output()).toBe('106 true')
  for (const fee of [200, 300]) {
    await enter(find('fee'), `${fee}`)
    expect(output()).toBe(`${fee + 6} true`)
  }
})

test('bind:value writes the store, and a removed row goes without an error', async () => {
  const store = newOrder()
  await show({ store })
  await enter(find('bound'), 'typed')
  store.delete('lines.0')
  await tick()
  expect([find('note').value, find('lines.0.qty').value, output()]).toEqual([
    'typed',
    '2',
    '5 true',
  ])
})

test('outside an effect a result is current, and what is no store is refused', () => {
  const store = createStore({ n: 1 })
  const [double, field] = [useSelector(store, ({ n }) => n * 2), useField(store, 'n')]
  expect(double.current).toBe(2)
  field.value = '4'
  expect([double.current, field.isDirty]).toEqual([8, true])
  expect(() => useField({ a: 1 }, 'a')).toThrow(/useField needs a store/)
})

test('a server renders the values and subscribes to nothing, and hydration keeps what was typed', async () => {
  const { html, laterRuns } = inject('server')
  document.body.innerHTML = html
  const input = find('lines.2.qty')
  const shown = () => [input.value, find('note').value, find('isRush').checked, find('size').value]
  expect([...shown(), laterRuns]).toEqual(['3', '<b>', true, 'm', 0])
  input.value = '30'
  await show({ store: newOrder() }, hydrate)
  await enter(find('lines.0.qty'), '10')
  expect([...shown(), input.isConnected, output()]).toEqual([
    '30',
    '<b>',
    true,
    'm',
    true,
    '42 true',
  ])
})

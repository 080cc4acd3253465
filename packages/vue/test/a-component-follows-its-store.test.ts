import { createStore } from '@smudge/core'
import { createForm } from '@smudge/core/form'
import {
  createFormContext,
  useDirty,
  useField,
  useForm,
  useRows,
  useSelector,
  useUnsavedWarning,
} from '@smudge/vue'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { createApp, createSSRApp, effectScope, isReadonly, nextTick, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'

beforeEach(() => {
  for (const level of ['warn', 'error']) vi.spyOn(console, level).mockImplementation(() => {})
})
afterEach(() => expect([console.warn, console.error].flatMap(({ mock }) => mock.calls)).toEqual([]))

function show(component, html = undefined) {
  const target = document.body.appendChild(document.createElement('div'))
  target.innerHTML = html ?? ''
  const app = (html ? createSSRApp : createApp)(component)
  return { target, app, find: (name) => target.querySelector(`[name="${name}"]`) }
}

async function mount(component) {
  const view = show(component)
  view.app.mount(view.target)
  await nextTick()
  return view
}

function enter(input, value) {
  input.value = value
  input.dispatchEvent(new Event('input'))
  return nextTick()
}

const inScope = (use) => effectScope().run(use)
const { provideForm, useForm: useOrder } = createFormContext()

function orderPage(store, { rendered = () => {}, selected = () => {} } = {}) {
  const Line = {
    props: ['line'],
    setup: (props) => ({ qty: useField(() => props.line, 'qty'), rendered }),
    template: `<input v-bind="qty.props" :title="rendered(qty.props.name)" />`,
  }
  const Lines = {
    components: { Line },
    setup: () => ({ rows: useRows(useOrder(), 'lines'), rendered }),
    template: `<p :title="rendered('list')"><Line v-for="row in rows" :key="row.key" :line="row.part" /></p>`,
  }
  return {
    components: { Lines },
    setup() {
      const form = useForm(store)
      provideForm(form)
      useUnsavedWarning(form)
      const total = useSelector(
        form,
        ({ lines }) => selected() ?? lines.reduce((sum, { qty }) => sum + qty, 0),
      )
      return {
        total,
        note: useField(form, 'note'),
        isRush: useField(form, 'isRush'),
        isDirty: useDirty(form),
      }
    },
    template: `<Lines /><textarea v-bind="note.props" /><input v-bind="isRush.props" /><output>{{ total }} {{ isDirty }}</output>`,
  }
}

const newOrder = () =>
  createStore({ note: '<b>', isRush: true, lines: [1, 2, 3].map((id) => ({ id, qty: id })) })

const isWarned = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }))

test('one edit updates one field, and runs a selector once', async () => {
  const [rendered, selected] = [vi.fn(), vi.fn()]
  const { find, target, app } = await mount(orderPage(newOrder(), { rendered, selected }))
  vi.clearAllMocks()
  await enter(find('lines.1.qty'), '5.')
  expect([rendered.mock.calls, selected.mock.calls.length]).toEqual([[['lines.1.qty']], 1])
  expect([find('lines.1.qty').value, target.textContent]).toEqual(['5.', '9 true'])
  app.unmount()
})

test('all stops on unmount', async () => {
  const [store, selected] = [newOrder(), vi.fn()]
  const { find, app } = await mount(orderPage(store, { selected }))
  const input = find('lines.0.qty')
  await enter(input, '7')
  expect(isWarned()).toBe(true)
  app.unmount()
  selected.mockClear()
  store.set('lines.0.qty', 8)
  expect([input.value, selected.mock.calls, isWarned()]).toEqual(['7', [], false])
  await enter(input, '9')
  expect(store.get('lines.0.qty')).toBe(8)
})

test('a server renders the values and subscribes to nothing, and hydration keeps what was typed', async () => {
  const [store, selected] = [newOrder(), vi.fn()]
  const html = await renderToString(createSSRApp(orderPage(store, { selected })))
  store.set('lines.0.qty', 8)
  expect(selected).toHaveBeenCalledTimes(1)

  const own = newOrder()
  const { find, target, app } = show(orderPage(own), html)
  const input = find('lines.2.qty')
  expect([input.value, find('note').value, find('isRush').checked]).toEqual(['3', '<b>', true])
  input.value = '30'
  app.mount(target)
  await nextTick()
  await enter(find('lines.0.qty'), '10')
  expect([input.isConnected, input.value, target.querySelector('output').textContent]).toEqual([
    true,
    '30',
    '42 true',
  ])
  app.unmount()
})

test('a store and a path may be refs, and a function follows the refs that it reads', async () => {
  const store = ref(createStore({ a: 1, b: 2 }))
  const [path, bonus] = [ref('a'), ref(10)]
  const [value, field, sum] = inScope(() => [
    useSelector(store, path),
    useField(store, path),
    useSelector(store, ({ a }) => (a > 1 ? a + bonus.value : a)),
  ])
  const seen = () => [value.value, field.value, sum.value]
  expect([...seen(), isReadonly(value)]).toEqual([1, 1, 1, true])
  field.value = '3'
  path.value = 'b'
  expect(seen()).toEqual([2, 2, 13])
  bonus.value = 20
  expect(seen()).toEqual([2, 2, 23])
  store.value = createStore({ a: 0, b: 5 })
  expect(seen()).toEqual([5, 5, 0])
})

test('props reach the input inside a component, and KeepAlive holds bad text but not its error', async () => {
  const form = createForm(createStore({ price: 11.4 }))
  const isShown = ref(true)
  const Labelled = { template: '<label>Price <input /></label>' }
  const Tab = {
    components: { Labelled },
    setup: () => ({ price: useField(form, 'price') }),
    template: '<Labelled v-bind="price.props" />',
  }
  const { target } = await mount({
    components: { Tab },
    setup: () => ({ isShown }),
    template: '<KeepAlive><Tab v-if="isShown" /></KeepAlive>',
  })
  const input = target.querySelector('input')
  for (const text of ['1', '1O']) await enter(input, text)
  const states = []
  for (const next of [false, true]) {
    isShown.value = next
    await nextTick()
    states.push([input.value, form.get('price'), form.isValid()])
  }
  expect(states).toEqual([
    ['11.4', 11.4, true],
    ['1O', 11.4, false],
  ])
})

test('what is no store is refused at once', () => {
  expect(() => inScope(() => useField({ a: 1 }, 'a'))).toThrow(/useField needs a store/)
  expect(() => inScope(() => useDirty(undefined))).toThrow(/useDirty needs a store/)
  expect(() => provideForm(createStore({}))).toThrow(/provideForm needs a form/)
  expect(() => createApp({}).runWithContext(useOrder)).toThrow(/Call provideForm/)
  vi.clearAllMocks()
})

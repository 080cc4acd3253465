// Each page shows the same form. `form` has its data, and `ui` says whether the price is on the page.
import { createStore, moveRow, rowGroup } from '@smudge/core'
import { createForm } from '@smudge/core/form'
import { mount, unmount } from 'svelte'
import { createApp } from 'vue'
import { showDom } from './dom.js'
import SvelteOrder from './Order.svelte'
import VueOrder from './Order.vue'
import { showReact } from './react.jsx'

const shows = {
  React: showReact,
  DOM: showDom,
  Vue(target, props) {
    const app = createApp(VueOrder, props)
    app.mount(target)
    return () => app.unmount()
  },
  Svelte(target, props) {
    const app = mount(SvelteOrder, { target, props })
    return () => unmount(app)
  },
}

const add = (parent, tag = 'div') => parent.appendChild(document.createElement(tag))

const roots = {
  document: (host) => host,
  'shadow root': (host) => host.attachShadow({ mode: 'open' }),
  frame: (host) => add(host, 'iframe').contentDocument.body,
}

let stop

window.start = async (framework, { root = 'document', isPlain, byPath }) => {
  await stop?.()
  document.body.replaceChildren()
  const group = rowGroup()
  const card = (id, title) => ({ id, title, hours: 3 })
  const store = createStore(
    {
      name: '',
      price: 11.4,
      level: 1.125,
      at: new Date('2030-05-10T09:30:20Z'),
      isRush: false,
      size: 'm',
      seats: 1,
      tags: ['a', 'retired'],
      file: null,
      todo: [card(1, 'hello world'), card(2, 'second'), card(3, 'third')],
      done: [card(4, 'fourth')],
    },
    { fields: { todo: { group }, done: { group } } },
  )
  const form = isPlain
    ? store
    : createForm(store, { checks: { name: (name) => !name && 'Required' } })
  const ui = createStore({ hasPrice: true })
  const log = []
  const send = ({ value }) => void log.push(value.price)
  const props = {
    form,
    ui,
    byPath,
    submit: form.handleSubmit?.(send),
    cancel() {
      log.push('cancel')
      form.revert()
    },
  }
  const target = add(roots[root](add(document.body)))
  stop = shows[framework](target, props)
  const find = (selector) => target.querySelector(selector)
  Object.assign(window, { form, ui, log, moveRow, find })
}

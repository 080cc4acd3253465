// Everyday jobs that need React, which renders into jsdom here.
import { createRequire } from 'node:module'
import { createStore } from '@smudge/core'
import { persist } from '@smudge/core/persist'
import { useField, useRows } from '@smudge/react'
import { check } from './check.js'
import { countedInstances } from './instances.js'

/** Loaded on demand, so that the other jobs' processes have no DOM. React looks for one as it loads. */
function loadReact() {
  const require = createRequire(import.meta.url)
  const { window } = new (require('jsdom').JSDOM)()
  Object.assign(globalThis, { window, document: window.document })
  globalThis.navigator ??= window.navigator
  const names = ['react', 'react-dom', 'react-dom/client', 'react-dom/server']
  return Object.assign({}, ...names.map((name) => require(name)))
}

function render(Component) {
  const { createElement, createRoot, flushSync } = loadReact()
  flushSync(() => createRoot(document.createElement('div')).render(createElement(Component)))
  return flushSync
}

export function fieldLooks() {
  const { instances, looksDuring } = countedInstances(5000)
  const store = createStore({ name: '', instances })
  let field
  const flushSync = render(() => {
    field = useField(store, 'name')
  })
  const looks = looksDuring(() => flushSync(() => field.props.onChange('a')))
  check(field.value, 'a', 'the field')
  return looks
}

/** `listOf` makes the rows, and `pathIn` gives the place to type into. */
const typingUnderRows = (listOf, pathIn) => (_, size, data) => {
  const store = createStore({ rows: listOf(data.rows(size)) })
  const path = pathIn(store, size)
  let [rows, renders, count] = [[], 0, 0]
  const flushSync = render(() => {
    rows = useRows(store, 'rows')
    renders++
  })
  check(rows.length, store.state.rows.length, 'rows')
  return {
    step() {
      const text = `Typed ${++count}`
      flushSync(() => store.set(path, text))
      check(store.get(path), text, 'the text')
      check(renders, 1, 'renders of the list')
    },
  }
}

export const typingInStrings = typingUnderRows(
  (rows) => rows.map((row) => row.name),
  (_, size) => ['rows', size >> 1],
)

export const typingInNewRow = typingUnderRows(
  (rows) => rows,
  ({ state: { rows } }) => {
    // With a row removed, each edit could make the new row equal to that one.
    rows.pop()
    return ['rows', rows.push({ name: '' }) - 1, 'name']
  },
)

export const hydrate = (hasDraft) => (_, size, data) => {
  const { createElement, flushSync, hydrateRoot, renderToString } = loadReact()
  const values = data.fields(size)
  const names = Object.keys(values)
  const Field = ({ store, name }) => createElement('input', useField(store, name).props)
  const page = (store) => names.map((name) => createElement(Field, { key: name, store, name }))
  const html = renderToString(page(createStore(values)))

  const stored = new Map()
  const storage = {
    getItem: (key) => stored.get(key) ?? null,
    setItem: (key, text) => stored.set(key, text),
    removeItem: (key) => stored.delete(key),
  }
  const open = () => {
    const store = createStore(values)
    return { store, ...persist(store, { key: 'form', storage, mode: 'draft' }) }
  }
  let last = open()
  if (hasDraft) last.store.set(names[0], 'draft')
  void last.flush()

  let root
  return {
    prepare() {
      root?.unmount()
      last.dispose()
      last = open()
      return Object.assign(document.createElement('div'), { innerHTML: html })
    },
    step(container) {
      const { firstChild } = container
      flushSync(() => {
        root = hydrateRoot(container, page(last.store))
      })
      check(container.firstChild, firstChild, 'the server’s input')
      check(firstChild.value, hasDraft ? 'draft' : 'text', 'the first field')
    },
  }
}

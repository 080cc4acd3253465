import { createStore } from '@smudge/core'
import { createForm } from '@smudge/core/form'
import { deferred } from '../support.js'

/** A form over a new store. What reaches `onError` is in `reported`. */
export function formOf(initial, options = {}, storeOptions = {}) {
  const reported = []
  const store = createStore(initial, { onError: (error) => reported.push(error), ...storeOptions })
  return { form: createForm(store, options), store, reported }
}

/** A function whose calls wait until the test answers them. */
export function waiting(describe = (value, context) => ({ value, signal: context.signal })) {
  const calls = []
  const run = (...args) => {
    const call = { ...describe(...args), ...deferred() }
    calls.push(call)
    return call.promise
  }
  return { run, calls }
}

export const waitingSend = () => waiting((request) => request)

export const required = (value) => !value && 'Required'

export const messages = (form) => form.errors().map(({ path, message }) => `${path}: ${message}`)

export async function microtasks() {
  for (let turn = 0; turn < 40; turn++) await Promise.resolve()
}

import { SmudgeError } from '@smudge/core'
import { expect } from 'vitest'

/** fast-check settings. `SMUDGE_RUNS` multiplies the number of runs. */
export function seeded(runs) {
  const numRuns = Math.ceil(runs * Number(process.env.SMUDGE_RUNS ?? 1))
  return { seed: Number(process.env.SMUDGE_SEED ?? 2026), numRuns }
}

/** The error that `attempt` throws, which must be a `SmudgeError`. */
export function refusal(attempt) {
  try {
    attempt()
  } catch (error) {
    expect(error).toBeInstanceOf(SmudgeError)
    return error
  }
  throw new Error('Nothing was refused')
}

export function eventsOf(store, pattern?) {
  const events = []
  store.subscribe(pattern, (event) => events.push(event))
  return events
}

/** A selector that counts its runs. */
export function counted(store, read) {
  const counter = {
    runs: 0,
    selector: store.select((state) => {
      counter.runs++
      return read(state)
    }),
  }
  return counter
}

export const rows = (count) => Array.from({ length: count }, (_, id) => ({ id, qty: 1 }))

export const tick = () => new Promise((resolve) => setTimeout(resolve))

export function deferred() {
  const handle = {}
  const promise = new Promise((resolve, reject) => Object.assign(handle, { resolve, reject }))
  return { ...handle, promise }
}

/** Starts a save whose request waits. `reply(data)` ends it through `accept`, and `end()` without. */
export function slowSave(store) {
  const gate = deferred()
  const save = { request: undefined }
  const done = store.save((request) => {
    save.request = request
    return gate.promise.then((finish) => finish(request))
  })
  const endWith = (finish) => {
    gate.resolve(finish)
    return done
  }
  return Object.assign(save, {
    done,
    reply: (data, options?) => endWith(({ accept }) => accept(data, options)),
    end: () => endWith(() => {}),
    fail: () => endWith(() => ({ ok: false })).catch(() => {}),
  })
}

export const json = (value) => JSON.parse(JSON.stringify(value))

/** A storage in memory. `texts` is its content. */
export function memoryStorage(initial: Record<string, string> = {}) {
  const texts = new Map(Object.entries(initial))
  return {
    texts,
    getItem: (key: string) => texts.get(key) ?? null,
    setItem: (key: string, text: string) => void texts.set(key, text),
    removeItem: (key: string) => void texts.delete(key),
  }
}

/** The same storage, answering each call after `delay()` milliseconds. */
export function slowly(storage, delay = () => 10) {
  const later =
    (method: string) =>
    async (...args: string[]) => {
      await new Promise((resolve) => setTimeout(resolve, delay()))
      return storage[method](...args)
    }
  return { getItem: later('getItem'), setItem: later('setItem'), removeItem: later('removeItem') }
}

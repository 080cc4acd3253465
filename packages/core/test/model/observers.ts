import assert from 'node:assert/strict'
import { types } from 'node:util'
import { aggregate } from '@smudge/core'
import {
  at,
  byValue,
  child,
  clone,
  exactly,
  has,
  isInstance,
  isObject,
  kindOf,
  replay,
  strictly,
} from './plain.js'

// Each observer watches a store, and returns a check that runs after every step.

export function mirror(store, start) {
  let copy = clone(start)
  let events = 0
  let last = exactly(start)
  store.subscribe(({ changes }) => {
    copy = replay(copy, changes)
    events++
  })
  return (state, { isOneStep }) => {
    assert.equal(byValue(copy), byValue(state), 'the events replay')
    const now = exactly(state)
    if (isOneStep) assert.equal(events, now === last ? 0 : 1, 'one event, if anything changed')
    last = now
    events = 0
  }
}

export function patternListener(store, start, path) {
  let calls = 0
  let last = exactly(at(start, path))
  store.subscribe(path, () => calls++)
  return (state, { isOneStep }) => {
    const now = exactly(at(state, path))
    if (isOneStep) assert.equal(calls, now === last ? 0 : 1, `the listener of ${path}`)
    last = now
    calls = 0
  }
}

/** Checks that a selector is never stale, and runs only when `causeOf` gives something new. */
function selection(store, start, isSubscribed, { read, expected, causeOf = expected, name }) {
  let runs = 0
  const selector = store.select((state) => {
    runs++
    return read(state)
  })
  let heard = selector.get()
  if (isSubscribed) {
    selector.subscribe((value) => {
      heard = value
    })
  }
  let cause = strictly(causeOf(start))
  runs = 0
  return (state, { isOneStep, movesRows, readsMidway }) => {
    assert.equal(strictly(selector.get()), strictly(expected(state)), `${name} is stale`)
    if (isSubscribed)
      assert.equal(strictly(heard), strictly(selector.get()), `${name} was not heard`)
    const now = strictly(causeOf(state))
    // Another instance, key or member is cause enough, even if it looks the same.
    const isExcused = !isOneStep || movesRows || readsMidway || /Error|Account|"[km]":/.test(now)
    if (now === cause && !isExcused) assert.equal(runs, 0, `${name} ran without cause`)
    cause = now
    runs = 0
  }
}

/** What a reader learns by passing through a value: of a container, only its kind. */
const seen = (value) =>
  isObject(value) && !(value instanceof Date || isInstance(value))
    ? [kindOf(value), !value.constructor]
    : value

export function selectors(store, start, path, isSubscribed) {
  const stepsTo = (state) =>
    path.map((key, depth) => {
      const parent = at(state, path.slice(0, depth))
      return [seen(parent), has(parent, key), seen(child(parent, key))]
    })
  // A selector depends on a held object as a whole, and so on whether it is still held.
  const held = (state) =>
    (path[0] ?? 'legacy') === 'legacy' ? [state.legacy, types.isProxy(store.state.legacy)] : 0
  const report = (name) => {
    const read = () => store[name](name === 'dirtyPaths' ? undefined : path)
    return { name: `${name}(${path})`, read, expected: read }
  }
  return [
    {
      name: `value at ${path}`,
      read: (state) => at(state, path),
      expected: (state) => at(state, path),
      causeOf: (state) => [stepsTo(state), at(state, path), held(state)],
    },
    {
      name: `walk of ${path}`,
      read: (state) => strictly(at(state, path)),
      expected: (state) => strictly(at(state, path)),
      causeOf: (state) => [stepsTo(state), at(state, path), held(state)],
    },
    ...['isDirty', 'status'].map(report),
    ...['original', 'changes', 'dirtyPaths'].map((name) => ({
      ...report(name),
      causeOf: Math.random,
    })),
  ].map((one) => selection(store, start, isSubscribed, one))
}

export function total(store) {
  const fold = { map: exactly, combine: (a, b) => a + b, empty: '' }
  const text = aggregate(store, 'rows', fold)
  return ({ rows }) => {
    if (Array.isArray(rows)) assert.equal(text.get(), rows.map(exactly).join(''), 'aggregate')
  }
}

/** Checks that no snapshot ever changes. */
export function album(store) {
  let kept = []
  return () => {
    for (const [snapshot, text] of kept) assert.equal(exactly(snapshot), text, 'an old snapshot')
    kept = [store.snapshot(), store.original()].map((one) => [one, exactly(one)])
  }
}

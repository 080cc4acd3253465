/** Cheap enough to stay in the timed step: the message is only built on failure. */
export function check(actual, expected, what) {
  if (actual !== expected) throw new Error(`${what}: expected ${expected}, got ${actual}`)
}

/** What a job hands to its watchers, to learn which of them were called. */
export function listen() {
  let calls = 0
  let lastKey
  let lastValue
  return {
    heard(key, value) {
      calls++
      lastKey = key
      lastValue = value
    },
    /** Forgets the calls so far: some libraries call a watcher as it is attached. */
    reset() {
      calls = 0
    },
    checkOnly(key, value) {
      check(calls, 1, 'watchers called')
      check(lastKey, key, 'the watcher called')
      check(lastValue, value, 'the value heard')
      calls = 0
    },
  }
}

// The part of the Redux DevTools extension's API that we use.

/** How many actions the monitor keeps, and so how many we must be able to jump to. */
export const MAX_AGE = 100

/** What the monitor sends when a button is pressed. `state` is JSON of the state to go to. */
export interface MonitorMessage {
  type: string
  payload?: { type: string; status?: boolean }
  state?: string
}

export interface Connection {
  /** Empties the monitor's log. */
  init(state: unknown, lifted?: { isPaused: boolean }): void
  send(action: { type: string }, state: unknown): void
  subscribe(listener: (message: MonitorMessage) => void): void
  unsubscribe(): void
}

interface Extension {
  connect(config: object): Connection
}

/** A monitor hides the button of each feature that is off. These need actions that can be replayed. */
const FEATURES = {
  jump: true,
  pause: true,
  export: true,
  import: false,
  persist: false,
  lock: false,
  skip: false,
  reorder: false,
  dispatch: false,
  sync: false,
  test: false,
}

/** The extension's serialiser knows Dates, Maps and Sets, and throws at a BigInt. */
function replacer(_key: string, value: unknown): unknown {
  if (value instanceof Set || value instanceof Map) return unshared(value, [])
  return typeof value === 'bigint' ? `${value}n` : value
}

/** A copy. The serialiser writes an object that it meets twice as a reference, which fails in a Set or a Map. */
function unshared(value: unknown, around: unknown[]): unknown {
  if (around.includes(value)) return '[Circular]'
  const copy = (child: unknown): unknown => unshared(child, [...around, value])
  if (value instanceof Set) return new Set(Array.from(value, copy))
  if (value instanceof Map) return new Map(Array.from(value, copy) as [unknown, unknown][])
  if (Array.isArray(value)) return value.map(copy)
  const hasFields = Object.prototype.toString.call(value) === '[object Object]'
  if (!hasFields || 'toJSON' in (value as object)) return value
  return Object.fromEntries(Object.entries(value as object).map(copy) as [string, unknown][])
}

/** Gives `undefined` if the extension is not installed. */
export function connect(name: string | undefined): Connection | undefined {
  const extension: Extension | undefined = Reflect.get(globalThis, '__REDUX_DEVTOOLS_EXTENSION__')
  const serialize = { options: true, replacer }
  return extension?.connect({ name, features: FEATURES, maxAge: MAX_AGE, serialize })
}

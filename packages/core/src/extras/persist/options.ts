import type { Conflict, SmudgeError } from '../../index.js'
import { checkOption } from '../common/index.js'

/** Where the text is kept. `localStorage` and `sessionStorage` fit; each method may be async. */
export interface PersistStorage {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>
  setItem(key: string, text: string): unknown
  removeItem(key: string): unknown
}

/** A storage whose `getItem` may also give the JSON value that the text parses to. */
export type AnyStorage = Omit<PersistStorage, 'getItem'> & { getItem(key: string): unknown }

/** Tells `persist` how to store the instances of a class. */
export interface PersistType {
  /** Written into the text, so keep it for as long as such text may exist. */
  name: string
  test: (value: object) => boolean
  /** Gives data that can be stored. */
  encode: (value: ReturnType<typeof JSON.parse>) => unknown
  /** Makes an instance from what `encode` gave. */
  decode: (data: ReturnType<typeof JSON.parse>) => object
}

/** The options of `persist`. */
export interface PersistOptions {
  /** The name under which the text is stored. */
  key: string
  /** `localStorage` by default. Where there is none, nothing is stored. */
  storage?: PersistStorage | AnyStorage | undefined
  /** `'state'` (default) keeps state and baseline; `'draft'` keeps unsaved edits only. */
  mode?: 'state' | 'draft'
  /** For drafts: gives each tab its own. Those of closed tabs go to the next that opens. */
  tabs?: 'separate' | undefined
  /** The version of the state's shape: a whole number, 0 by default. */
  version?: number
  /**
   * Brings data of an older `version` up to date. It is called for the baseline and for the state;
   * from a draft, both hold only the edited parts. If it throws on those, it is called again with
   * the other parts filled in from the store. It may be async.
   */
  migrate?: (data: ReturnType<typeof JSON.parse>, version: number) => object
  /** Patterns that are never stored. They restore to the store's present value, clean. */
  omit?: readonly string[]
  /** How to store the instances of your classes. The first whose `test` passes is used. */
  types?: readonly PersistType[]
  /** Hears what could not be read or stored. `console.error` by default. */
  onError?: (error: SmudgeError) => void
}

/** A store's link to its storage. Its promises never reject: failures go to `onError`. */
export interface Persistence {
  /** Resolves once what was stored is back in the store, to the conflicts that this met. */
  readonly ready: Promise<Conflict[]>
  /** Writes now, without waiting for a pause. */
  flush(): Promise<void>
  /** Removes the stored text. The next change is stored again. */
  clear(): Promise<void>
  /** Writes what is waiting, and stops. */
  dispose(): void
}

/** Refuses malformed options. `omit` is checked as it is compiled. */
export function checkOptions(options: PersistOptions): void {
  const { key, storage, mode = 'state', version = 0, migrate, types = [], onError } = options ?? {}
  const check = (name: string, valid: boolean, expected: string): void =>
    checkOption('persist', name, valid, expected)
  check('key', typeof key === 'string' && key !== '', 'the name to store the text under')
  check('mode', mode === 'state' || mode === 'draft', '"state" or "draft"')
  const isSeparable =
    options.tabs === undefined || (options.tabs === 'separate' && mode === 'draft')
  check('tabs', isSeparable, '"separate", with the mode "draft"')
  check('version', Number.isSafeInteger(version) && version >= 0, 'a whole number from 0')
  check('migrate', migrate === undefined || typeof migrate === 'function', 'a function')
  check('onError', onError === undefined || typeof onError === 'function', 'a function')
  const areTypes =
    Array.isArray(types) &&
    types.every(isType) &&
    new Set(types.map(({ name }) => name)).size === types.length
  check(
    'types',
    areTypes,
    'an array of { name, test, encode, decode }, each with a name of its own',
  )
  const methods = storage ? [storage.getItem, storage.setItem, storage.removeItem] : []
  const isStorage = methods.every((method) => typeof method === 'function')
  check('storage', isStorage, 'an object with getItem, setItem and removeItem')
}

function isType(type: PersistType | undefined): boolean {
  const functions = [type?.test, type?.encode, type?.decode]
  return typeof type?.name === 'string' && functions.every((one) => typeof one === 'function')
}

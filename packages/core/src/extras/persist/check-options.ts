import { checkOption } from '../common/index.js'
import type { PersistOptions, PersistType } from './options.js'

/** Refuses malformed options. `omit` is checked as it is compiled. */
export function checkOptions(options: PersistOptions): void {
  const { key, storage, mode = 'state', version = 0, migrate, types = [], onError } = options ?? {}
  const check = (name: string, valid: boolean, expected: string): void =>
    checkOption('persist', name, valid, expected)
  check('key', typeof key === 'string' && key !== '', 'the name to store the text under')
  check('mode', mode === 'state' || mode === 'draft', '"state" or "draft"')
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

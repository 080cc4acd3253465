export type { Persistence, PersistOptions, PersistStorage, PersistType } from './options.js'
export { persist } from './persist.js'

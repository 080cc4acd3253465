export type { Persistence, PersistOptions, PersistStorage } from './options.js'
export { persist } from './persist.js'

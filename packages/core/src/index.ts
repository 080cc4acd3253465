export type {
  FieldRule,
  Fold,
  RebaseOptions,
  SelectOptions,
  StoreOptions,
  TypeRule,
} from './api/options.js'
export type { InputAt, Key, Path, RowAt, ValueAt } from './api/paths.js'
export type { Change, Conflict, RowChanges, Source, Status, StoreEvent } from './api/records.js'
export type { SaveRequest, Selector, Store } from './api/store.js'
export { aggregate } from './reactive/aggregate.js'
export { createStore } from './store.js'
export { type ErrorCode, SmudgeError } from './values/error.js'
export { formatPath, parsePath } from './values/path.js'
export { opaque, shared } from './values/shared-and-opaque.js'

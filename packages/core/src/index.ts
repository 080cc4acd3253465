export type {
  FieldRule,
  Fold,
  RebaseOptions,
  RowGroup,
  SelectOptions,
  StoreOptions,
  TypeRule,
} from './api/options.js'
export type { InputAt, Key, Path, RowAt, ValueAt } from './api/paths.js'
export type {
  Change,
  Conflict,
  OpenConflict,
  RowChanges,
  Source,
  Status,
  StoreEvent,
} from './api/records.js'
export type { RowFailure, RowHandlers, SaveRequest, Selector, Store } from './api/store.js'
export { rowGroup } from './groups/row-group.js'
export { aggregate } from './reactive/aggregate.js'
export { saveRows } from './save-rows.js'
export { createStore } from './store.js'
export { type ErrorCode, SmudgeError } from './values/error.js'
export { formatPath, parsePath } from './values/path.js'
export { opaque, shared } from './values/shared-and-opaque.js'

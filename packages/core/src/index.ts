export type { Edit, Query } from './api/derived.js'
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
export { createStore } from './create-store.js'
export { type ErrorCode, SmudgeError } from './data/error.js'
export { formatPath, parsePath } from './data/path.js'
export { opaque, shared } from './data/shared-and-opaque.js'
export { aggregate } from './derived/aggregate.js'
export { edits } from './derived/edits/edits.js'
export { findRow } from './derived/find-row.js'
export { query } from './derived/query.js'
export { moveRow } from './groups/move-row.js'
export { rowGroup } from './groups/row-group.js'
export { saveRows } from './server/save-rows.js'

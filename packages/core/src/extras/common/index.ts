export { checkChanges, checkOption, checkStore, isCount, isDuration } from './arguments.js'
export {
  childAt,
  hasKey,
  isKeyed,
  isObject,
  isPlain,
  isSameKind,
  isThenable,
  type Keyed,
  keysOf,
  MAX_DEPTH,
  putChild,
} from './containers.js'
export { deleteExactly, refuseOpaque, setExactly } from './exact-keys.js'
export { markedPaths, watchDirtyPaths } from './marks.js'
export { fitRows, insertRow } from './new-rows.js'
export { applyOperations, malformed, unworkable } from './operations.js'
export { rehearse } from './rehearse.js'
export { type FindOrigin, idOf, spliceRows } from './rows.js'
export { type Lineage, writeDifference } from './write.js'

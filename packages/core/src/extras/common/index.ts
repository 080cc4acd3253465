export { checkChanges, checkOption, checkStore, isCount, isDuration } from './arguments.js'
export {
  addTo,
  childAt,
  deleteChild,
  hasKey,
  hasObjectKeys,
  isKeyed,
  isObject,
  isPlain,
  isSameKind,
  isThenable,
  type Keyed,
  keysOf,
  MAX_DEPTH,
  putChild,
  shallowCopy,
} from './containers.js'
export { copyRowsIfHeld, insertRow, spliceRows } from './insert-rows.js'
export { internalsOf, isField, isKnownByKey } from './internals.js'
export { deleteExactly, refuseOpaque, setExactly } from './map-keys.js'
export { markedPaths } from './marks.js'
export { applyOperations, badPatch, patchFailed } from './patch-operations.js'
export { startsWith } from './paths.js'
export { compilePatterns } from './patterns.js'
export { putContent, type StoreContent } from './put-content.js'
export { type WriteHints, writeDifference } from './write-difference.js'

export { keysOf, shallowCopy, writeChild } from '../../data/children.js'
export { isObject } from '../../data/kinds.js'
export { MAX_DEPTH } from '../../data/limits.js'
export { startsWith } from '../../data/path.js'
export { checkChanges, checkOption, checkStore, isCount, isDuration } from './arguments.js'
export {
  addTo,
  childAt,
  deleteChild,
  hasKey,
  hasObjectKeys,
  isKeyed,
  isPlain,
  isSameKind,
  isThenable,
  type Keyed,
} from './containers.js'
export { copyRowsIfHeld, insertAll, insertRow } from './insert-rows.js'
export { internalsOf, isField, isKnownByKey } from './internals.js'
export { deleteExactly, refuseOpaque, setExactly } from './map-keys.js'
export { applyOperations, badPatch, patchFailed } from './patch-operations.js'
export { compilePatterns } from './patterns.js'
export { type WriteHints, writeDifference } from './write-difference.js'

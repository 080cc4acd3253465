export { addTo, sameItems, shallowCopy, writeChild } from '../../data/children.js'
export { isObject } from '../../data/kinds.js'
export { MAX_DEPTH } from '../../data/limits.js'
export { startsWith } from '../../data/path.js'
export {
  checkChanges,
  checkConfirm,
  checkOption,
  checkStore,
  compilePatterns,
  isCount,
  isDuration,
} from './arguments.js'
export {
  childAt,
  deleteChild,
  hasKey,
  hasObjectKeys,
  isKeyed,
  isPlain,
  isSameKind,
  isThenable,
  type Keyed,
  keysOf,
} from './containers.js'
export {
  copyRowsIfHeld,
  deleteExactly,
  insertAll,
  insertRow,
  refuseOpaque,
  setExactly,
} from './exact-writes.js'
export { hashText } from './hash-text.js'
export { internalsOf, isField, isKnownByKey, outermost } from './internals.js'
export { applyPatchOperations, badPatch, patchFailed } from './patch-operations.js'
export { type WriteHints, writeDifference } from './write-difference.js'

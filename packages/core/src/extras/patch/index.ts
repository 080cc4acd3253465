export { applyJsonPatch } from './apply-json-patch.js'
export type { Json } from './json.js'
export { applyMergePatch, toMergePatch } from './merge-patch.js'
export { type JsonPatchOperation, toJsonPatch } from './to-json-patch.js'

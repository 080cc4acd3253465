export type { Json } from './json.js'
export { applyJsonPatch, type JsonPatchOperation, toJsonPatch } from './json-patch.js'
export { applyMergePatch, toMergePatch } from './merge-patch.js'

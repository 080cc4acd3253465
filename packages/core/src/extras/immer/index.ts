export { applyImmerPatches, toImmerPatches } from './patches.js'
export { produce } from './produce.js'

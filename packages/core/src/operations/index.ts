// What the extras may know of operations. The main entry imports none of this folder.
export { type Observation, observeOperations } from './observe.js'
export { arrange, differingRows, inverseOf, listsOf, Plan } from './plan.js'
export * from './types.js'

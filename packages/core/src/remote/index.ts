// What a binding to a shared document needs of the core. Only that binding imports this folder, so
// it is no part of the main entry, as a member of the internals would be.
export { MISSING } from '../data/kinds.js'
export { heightOf } from '../data/limits.js'
export { unmovedRows } from '../identity/partners.js'
export { PlaceRules } from './place-rules.js'
export type { FieldWrite, LiftedRow, RemoteStep, RowInsertion } from './remote-step.js'
export { RemoteAccess } from './remote-step.js'

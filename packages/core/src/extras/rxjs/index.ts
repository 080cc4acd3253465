export { type AutosaveOptions, type AutosaveStatus, autosave } from './autosave.js'
export { events, observe } from './observe.js'

export { type DevtoolsOptions, devtools } from './devtools.js'

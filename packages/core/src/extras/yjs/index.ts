export { bindYjs, type YjsBinding, type YjsOptions } from './bind-yjs.js'

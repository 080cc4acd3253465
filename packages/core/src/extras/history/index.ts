export { createHistory, type History, type HistoryOptions } from './history.js'

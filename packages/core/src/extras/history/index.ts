export {
  createHistory,
  type GroupingHistory,
  type History,
  type HistoryOptions,
} from './history.js'

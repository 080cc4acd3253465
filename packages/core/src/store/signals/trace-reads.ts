import { tracing } from './deferred-signal.js'
import { activeRun, trackLastRead } from './selector-run.js'

/** Calls `work` in the run under way, and `visit` with each signal or selector that this run then reads. */
export function traceReads<Result>(
  work: () => Result,
  visit: (source: object, value: unknown) => void,
): Result {
  const [outer, run] = [tracing.onRead, activeRun]
  tracing.onRead = (source, value) => activeRun === run && visit(source, value)
  try {
    return work()
  } finally {
    trackLastRead()
    tracing.onRead = outer
  }
}

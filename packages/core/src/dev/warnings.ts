import { formatPath } from '../data/path.js'
import { warn } from '../data/refuse.js'
import type { Warnings } from '../store/tree/tree.js'
import { objectCopied, viewCopied, viewMoved } from './copy-warnings.js'
import { checkGetters } from './getter-warning.js'
import { checkReply, checkSaveResult, type WarnOnce } from './merge-warnings.js'
import { rowMayLeave } from './move-warning.js'
import { checkPrivateFields } from './private-fields-warning.js'
import { checkForSecondCopy } from './second-copy-warning.js'

declare const process: { env: { NODE_ENV?: string } }

/** The development warnings. A production bundle drops all that only this function refers to. */
export function developmentWarnings(): Warnings | undefined {
  // Bundlers replace the whole expression, so `process` itself must not be tested for.
  try {
    return process.env.NODE_ENV === 'production' ? undefined : startWarnings()
  } catch {
    return undefined
  }
}

function startWarnings(): Warnings {
  checkForSecondCopy()
  const given = new Set<string>()
  const warnOnce: WarnOnce = (topic, path, message) => {
    const name = formatPath([topic, ...path.map((key) => (typeof key === 'number' ? '*' : key))])
    if (!given.has(name)) warn(message)
    given.add(name)
  }
  return {
    checkGetters,
    checkPrivateFields,
    objectCopied,
    viewCopied(view, path) {
      viewCopied(view, path)
      rowMayLeave(warnOnce, view)
    },
    viewMoved,
    rowRemoved: (row) => rowMayLeave(warnOnce, row),
    checkReply: (place, remote) => checkReply(warnOnce, place, remote),
    checkSaveResult: (result, value, path) => checkSaveResult(warnOnce, result, value, path),
  }
}

import type { Warnings } from '../tree/tree.js'
import { objectCopied, viewCopied, viewMoved } from './copy-warnings.js'
import { checkGetters } from './getter-warning.js'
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
  return { checkGetters, checkPrivateFields, objectCopied, viewCopied, viewMoved }
}

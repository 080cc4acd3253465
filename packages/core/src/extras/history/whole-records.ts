import { WHOLE_RECORD } from '../../api/internals.js'
import type { Change } from '../../index.js'

/** The records of a step, with one for each place that got another record instead of those for its fields. */
export function withWholeRecords(changes: Change[]): Change[] {
  const wholeOf = (change: Change): Change => Reflect.get(change, WHOLE_RECORD) ?? change
  return changes.some((change) => WHOLE_RECORD in change)
    ? [...new Set(changes.map(wholeOf))]
    : changes
}

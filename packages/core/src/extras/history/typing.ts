import type { Change, StoreEvent } from '../../index.js'

type Replace = Extract<Change, { type: 'replace' }>

/** Whether an event goes on typing in the one field that `earlier` changed. */
export function continuesTyping(earlier: readonly Change[], event: StoreEvent): boolean {
  const [first] = earlier
  const [next] = event.changes
  if (earlier.length !== 1 || event.changes.length !== 1 || !first || !next) return false
  if (event.source !== 'setter' && event.source !== 'mutation') return false
  if (next.type !== 'replace' || !isTypable(next.after) || !startsTyping(first)) return false
  const { path } = first
  return path.length === next.path.length && path.every((key, depth) => key === next.path[depth])
}

/** Whether the typing has ended where it began. */
export function endsWhereItBegan(earlier: readonly Change[], event: StoreEvent): boolean {
  const [first] = earlier
  return first?.type === 'replace' && Object.is(first.before, (event.changes[0] as Replace).after)
}

/** The first character may create its field, but a new row is a step of its own. */
function startsTyping(change: Change): boolean {
  if (change.type === 'replace') return isTypable(change.after)
  return change.type === 'add' && typeof change.path.at(-1) !== 'number' && isTypable(change.after)
}

function isTypable(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'number' || value == null
}

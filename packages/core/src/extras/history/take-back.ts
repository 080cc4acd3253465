import type { Store } from '../../index.js'
import { internalsOf } from '../common/index.js'
import { applyDelta } from './apply-delta.js'
import type { Delta } from './delta.js'
import { applyWithMoves } from './group-moves.js'
import { restoreServerValues } from './server-values.js'
import { type Entry, inverseOf, type Stack, startOfLatest, transformStack } from './stack.js'

export type Direction = 'undo' | 'redo'

/** Takes back the latest step of a stack, inside an `update`. Returns what is left of the stack. */
export function takeBack<T>(
  store: Store<T>,
  stack: Stack<T>,
  direction: Direction,
  recordsAll: boolean,
): Stack<T> {
  const step = stack.at(-1)?.step
  let rest = [...stack]
  while (step && rest.at(-1)?.step === step) {
    const entry = rest.pop() as Entry<T>
    const passOn = (delta: Delta): void => {
      rest = transformStack(rest, delta)
    }
    const written = applyWithMoves(
      store,
      entry,
      () => applyDelta(store, inverseOf(entry), entry.saveState.metReply),
      passOn,
    )
    if (direction === 'redo' || entry.saveState.rebases.length === 0) continue
    restoreServerValues(store, entry, written, recordsAll).forEach(passOn)
  }
  return rest
}

/**
 * An undo stack without the steps on top that would change nothing: the server has made the same
 * edit, or a listener or a drag has put back what was there.
 */
export function withoutIdleSteps<T>(
  store: Store<T>,
  stack: Stack<T>,
  recordsAll: boolean,
): Stack<T> {
  const { scratchCopy, equal } = internalsOf(store)
  let kept = stack
  while (!surelyChangesState(store, kept)) {
    try {
      const copy = scratchCopy()
      const before = copy.snapshot()
      const rest = copy.update(() => takeBack(copy, kept, 'undo', recordsAll))
      if (!equal(before, copy.snapshot())) break
      kept = rest
    } catch {
      // Shared data with a cycle cannot be copied. The step stays, and the undo itself will tell.
      break
    }
  }
  return kept
}

/** Spares the common steps a trial: one event, or typing that has changed its field. */
function surelyChangesState<T>(store: Store<T>, stack: Stack<T>): boolean {
  const entries = stack.slice(startOfLatest(stack, 1))
  if (entries.some(({ saveState }) => saveState.rebases.length > 0)) return false
  if (entries.length < 2) return true
  const first = entries[0]?.changes[0]
  const shiftsNothing = entries.every(
    ({ changes, inverse }) => !inverse && changes.every(({ type }) => type === 'replace'),
  )
  return (
    shiftsNothing &&
    first?.type === 'replace' &&
    !internalsOf(store).equal(first.before, store.snapshot(first.path))
  )
}

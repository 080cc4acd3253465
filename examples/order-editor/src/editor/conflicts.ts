import { type Conflict, createStore, formatPath, type Store } from '@smudge/core'
import type { Line, Order } from '../order/schema.js'

export interface OpenConflict extends Conflict {
  /** The place, with a line named by its id: it may move before the conflict is settled. */
  id: string
  label: string
  lineId: Line['id'] | undefined
}

/** The conflicts that the user has yet to settle. Until then the state holds the local side. */
export function createConflicts(store: Store<Order>) {
  const open = createStore<OpenConflict[]>([])

  function describe(conflict: Conflict): OpenConflict {
    const [field, index, cell] = conflict.path
    const name = formatPath(conflict.path)
    if (field !== 'lines' || typeof index !== 'number') {
      return { ...conflict, id: name, label: name, lineId: undefined }
    }
    const line = (
      cell ? store.snapshot(['lines', index]) : (conflict.local ?? conflict.remote)
    ) as Line
    const label = cell ? `${String(cell)} of ${line.item}` : line.item
    return { ...conflict, id: `${line.id}.${String(cell)}`, label, lineId: line.id }
  }

  function dismiss(id: string): void {
    open.set(
      '',
      open.snapshot().filter((conflict) => conflict.id !== id),
    )
  }

  // After a rebase the baseline is their version, so taking it is a revert.
  function takeTheirs({ path, lineId, remote }: OpenConflict): void {
    const { lines } = store.state
    const index = lines.findIndex((line) => line.id === lineId)
    if (lineId === undefined) store.revert(path)
    else if (index >= 0) store.revert(['lines', index, ...path.slice(2)])
    else if (path.length === 2 && remote) lines.splice(Number(path[1]), 0, remote as Line)
  }

  return {
    open,
    report(conflicts: Conflict[]): void {
      for (const conflict of conflicts.map(describe)) {
        dismiss(conflict.id)
        open.state.push(conflict)
      }
    },
    settle(conflict: OpenConflict, winner: 'mine' | 'theirs'): void {
      if (winner === 'theirs') takeTheirs(conflict)
      dismiss(conflict.id)
    },
  }
}

export type Conflicts = ReturnType<typeof createConflicts>

import type { RebaseOptions } from '../api/options.js'
import type { Key } from '../api/paths.js'
import type { Conflict } from '../api/records.js'
import { MISSING } from '../data/kinds.js'
import { relativeTo, startsWith } from '../data/path.js'
import { toSnapshot } from '../data/snapshot.js'
import type { FoundConflict } from '../merge/merge.js'
import { endConflicts, newConflictId, openConflicts } from '../store/addresses/open-conflicts.js'
import type { AddressRegistry } from '../store/addresses/registry.js'
import type { Tree } from '../store/tree/tree.js'
import { ValueCopier } from '../store/tree/value-copier.js'

/** Decides the conflicts of one rebase as its `onConflict` says, and gives them to its caller. */
export class ConflictCollector {
  private readonly found = new Map<FoundConflict, Conflict>()

  constructor(
    private readonly tree: Tree,
    /** The path of the part that is rebased. */
    private readonly part: Key[],
    private readonly onConflict: RebaseOptions['onConflict'],
  ) {}

  readonly choose = (found: FoundConflict): unknown => {
    const { onConflict = 'local' } = this
    const [base, local, remote] = [found.base, found.local, found.remote].map((raw) =>
      found.kind === 'moved' && raw !== MISSING
        ? relativeTo(this.part, raw as Key[])
        : toSnapshot(raw),
    )
    const conflict = { path: this.pathOf(found), base, local, remote }
    this.found.set(found, conflict)
    if (typeof onConflict === 'string') return found[onConflict]
    const value = onConflict(conflict)
    if (value === local) return found.local
    if (value === remote) return found.remote
    return value === undefined ? MISSING : new ValueCopier(this.tree, [...found.path]).toRaw(value)
  }

  /** Once the merge is applied: opens the conflicts that nobody decided, and gives each its id. */
  finish(registry: AddressRegistry): Conflict[] {
    const { onConflict, tree } = this
    const needsIds = !onConflict || tree.baseline.current.conflicts.length
    const ids = needsIds ? openConflicts(registry, [...this.found.keys()]) : []
    // One that an earlier merge left open is decided now too.
    const decided = new Set(onConflict && ids)
    endConflicts(tree, ({ id }) => decided.has(id))
    return [...this.found].map(([found, conflict], at) => {
      // A row that moves between lists has its position only now.
      conflict.path = this.pathOf(found)
      return Object.defineProperty(conflict, 'id', { value: ids[at] ?? newConflictId() })
    })
  }

  private pathOf({ path }: FoundConflict): Key[] {
    return startsWith(path, this.part) ? path.slice(this.part.length) : []
  }
}

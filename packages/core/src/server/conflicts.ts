import type { RebaseOptions } from '../api/options.js'
import type { Key } from '../api/paths.js'
import type { Conflict, OpenConflict } from '../api/records.js'
import { MISSING, rowsOf } from '../data/kinds.js'
import { formatPath, relativeTo, startsWith } from '../data/path.js'
import { checkArgument } from '../data/refuse.js'
import { toSnapshot } from '../data/snapshot.js'
import { writeAt } from '../dirty/at-path.js'
import { oldListOf } from '../dirty/changes.js'
import { revert } from '../dirty/revert.js'
import { nextVersion } from '../identity/versions.js'
import { type FoundConflict, RowMerge } from '../merge/merge.js'
import { newId } from '../store/addresses/address-index.js'
import { registryOf } from '../store/addresses/address-registry.js'
import {
  type ConflictEntry,
  placeOfConflict,
  stillDiffers,
} from '../store/addresses/open-conflicts.js'
import { isContainerOnBothSides, mergedAround, shownPath } from '../store/places/surroundings.js'
import { groupOf } from '../store/tree/group-hooks.js'
import { type Place, pathOfPlace, seal } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'
import { ValueCopier } from '../store/tree/value-copier.js'
import { applyMerged } from '../store/write/apply-merged.js'

/** Whether a conflict is told of. One inside a row that is gone, or inside a larger one, waits. */
function isShown(tree: Tree, entry: ConflictEntry, place: Place): boolean {
  return stillDiffers(tree, entry, place) && mergedAround(place) === place
}

/** `store.conflicts`, for the part that is `depth` keys below the root. */
export function conflicts(asked: Place, tree: Tree, depth: number): OpenConflict[] {
  const open = registryOf(tree).conflicts
  if (!open.byId.size) return []
  const keys = pathOfPlace(asked)
  const show = (path: Key[]): Key[] => relativeTo(keys.slice(0, depth), path)
  return open
    .below(asked)
    .filter(([entry, place]) => isShown(tree, entry, place))
    .map(([{ id, kind, base }, place]): OpenConflict => {
      const path = shownPath(place)
      const about = { id, path: path.slice(depth) }
      if (kind === 'moved' && place.movedFrom) {
        const lists = {
          base: base === MISSING ? undefined : show(base as Key[]),
          local: show(path.slice(0, -1)),
          remote: show(oldListOf(place)),
        }
        return { ...about, kind, ...lists }
      }
      const [local, remote] = [seal(place), place.base]
      return {
        ...about,
        kind: local === MISSING || remote === MISSING ? 'removed' : (kind ?? 'value'),
        base: toSnapshot(kind === 'moved' ? remote : base),
        local: toSnapshot(local),
        remote: toSnapshot(remote),
      }
    })
    .sort((a, b) => comparePaths(a.path, b.path))
}

function comparePaths(a: Key[], b: Key[]): number {
  const depth = a.findIndex((key, at) => key !== b[at])
  if (depth < 0 || depth === b.length) return a.length - b.length
  const [left, right] = [a[depth], b[depth]]
  if (typeof left === 'number' && typeof right === 'number') return left - right
  return formatPath([left]) < formatPath([right]) ? -1 : 1
}

/** `store.resolve`. */
export function resolve(tree: Tree, conflict: Conflict, side: string): void {
  checkArgument(
    typeof conflict?.id === 'number',
    'the conflict',
    'one that the store gave, with its id',
  )
  checkArgument(side === 'local' || side === 'remote', 'the side', "'local' or 'remote'")
  writeAt(tree, [], 'revert', () => {
    const { byId, index } = registryOf(tree).conflicts
    const entry = byId.get(conflict.id as number)
    if (!entry) return
    const place = placeOfConflict(entry)
    index.delete(entry)
    if (side === 'local' || !isShown(tree, entry, place)) return
    if (entry.kind === 'order' && isContainerOnBothSides(place))
      applyMerged(tree, place, inRemoteOrder(place))
    else if (entry.kind === 'moved' && place.movedFrom)
      groupOf(tree.config)?.takeRemoteList(place, tree)
    else (groupOf(tree.config)?.takeRemote ?? revert)(place, tree)
  })
}

/** A list with its own rows, edits and all, in the baseline's order. */
function inRemoteOrder({ working, base, rules }: Place): unknown {
  const rows = new RowMerge(rowsOf(base), rowsOf(working), rowsOf(base), rules).inOrderOf('remote')
  return nextVersion(
    working,
    rows.map(({ local }) => local).filter((row) => row !== MISSING),
  )
}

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
  finish(): Conflict[] {
    const { onConflict, tree } = this
    const open = registryOf(tree).conflicts
    const entries = !onConflict || open.byId.size ? open.open([...this.found.keys()]) : []
    // One that an earlier merge left open is decided now too.
    if (onConflict) for (const entry of entries) open.index.delete(entry)
    return [...this.found].map(([found, conflict], at) => {
      // A row that moves between lists has its position only now.
      conflict.path = this.pathOf(found)
      return Object.defineProperty(conflict, 'id', { value: entries[at]?.id ?? newId() })
    })
  }

  private pathOf({ path }: FoundConflict): Key[] {
    return startsWith(path, this.part) ? path.slice(this.part.length) : []
  }
}

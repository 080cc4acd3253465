import type { Internals } from '../api/internals.js'
import type { Key } from '../api/paths.js'
import type { OpenConflict } from '../api/records.js'
import { childOf, keysOf, shallowCopy } from '../data/children.js'
import { commonKind, isBranch, isObject, kindOf, MISSING, unwrap } from '../data/kinds.js'
import { formatPath } from '../data/path.js'
import { dirtyPaths } from '../dirty/dirty-paths.js'
import { dropMarks } from '../dirty/mark-dirty.js'
import { baselineWith } from '../dirty/partial-commit-and-revert.js'
import { nextVersion } from '../identity/versions.js'
import { inheritIdentity } from '../merge/server-data.js'
import { scopeOf } from '../server/part-scope.js'
import { AddressRegistry } from '../store/addresses/address-registry.js'
import { markedPaths } from '../store/addresses/marks.js'
import { locate } from '../store/places/locate.js'
import { isField } from '../store/places/surroundings.js'
import { copyResult } from '../store/selectors/result-copier.js'
import { groupOf } from '../store/tree/group-hooks.js'
import { HeldIndex } from '../store/tree/held-index.js'
import { adoptIntoBaseline } from '../store/tree/object-tracking.js'
import { seal } from '../store/tree/place.js'
import { Tree } from '../store/tree/tree.js'
import { ValueCopier } from '../store/tree/value-copier.js'
import { applyMerged } from '../store/write/apply-merged.js'

// All that a store or a part holds, for `persist` and the DevTools. They import this file
// themselves, so the main entry does not carry it.

/** A store's content. Its trees are raw data, whose identities say which row came from which. */
export interface Content {
  baseline: unknown
  state: unknown
  marks: Key[][]
  conflicts?: Omit<OpenConflict, 'id'>[] | undefined
}

/** The same in plain data, which has no identities. */
export interface PlainContent extends Content {
  /** From each edited row of the state to the row of the baseline that it was made from. */
  origins: Map<unknown, unknown>
}

/** It costs the marks and the conflicts, and nothing for the size of the state. */
export function readContent(internals: Internals<unknown>): Content {
  const { tree, address, store } = scopeOf(internals)
  const keys = address.keys()
  const place = locate(tree, keys)
  return {
    baseline: place.base,
    state: seal(place),
    marks: markedPaths(place, tree).map((path) => path.slice(keys.length)),
    conflicts: store.conflicts().map(({ id, ...conflict }) => conflict),
  }
}

/** Makes a function that gives what `dirtyPaths()` gives now. Until it is called, it costs nothing. */
export function deferDirtyPaths(internals: Internals<unknown>, { marks }: Content): () => string[] {
  const { tree, address, store } = scopeOf(internals)
  const [state, { data }, keys] = [tree.root.seal(), tree.baseline.current, address.keys()]
  if (address.isGone()) {
    const paths = store.dirtyPaths()
    return () => paths
  }
  return () => {
    const copy = new Tree(tree.config, new HeldIndex(false)).start(state)
    copy.baseline.start(data)
    const paths = dirtyPaths(new AddressRegistry(copy).tree, keys)
    return [...new Set([...paths, ...marks.map((path) => formatPath(path))])]
  }
}

/** Makes plain data the next versions of the store's own objects, so that views and held objects carry on. */
export function toContent(internals: Internals<unknown>, plain: PlainContent): Content {
  const { tree, address } = scopeOf(internals)
  const keys = address.keys()
  const place = locate(tree, keys)
  const copyOf = (value: unknown, known: unknown, copier: ValueCopier): unknown => {
    const raw = value === undefined ? MISSING : copier.toRaw(value, known)
    return inheritIdentity(raw, known, place.rules, undefined, isField(place))
  }
  const baseline = copyOf(plain.baseline, place.base, new ValueCopier(tree, [...keys]))
  const copier = new StateCopier(tree, [...keys])
  copier.learn(plain.baseline, baseline, plain.origins)
  return { ...plain, baseline, state: copyOf(plain.state, baseline, copier) }
}

/** Copies a state against its baseline, and gives each row the identity of its origin. */
class StateCopier extends ValueCopier {
  private readonly rawRows = new Map<unknown, unknown>()
  private origins = new Map<unknown, unknown>()

  learn(baseline: unknown, raw: unknown, origins: Map<unknown, unknown>): void {
    this.origins = origins
    if (!isBranch(kindOf(unwrap(raw))) || commonKind(baseline, raw) === 'leaf') return
    for (const key of keysOf(raw)) {
      const [child, rawChild] = [childOf(baseline, key), childOf(raw, key)]
      if (!isObject(child)) continue
      if (Array.isArray(baseline)) this.rawRows.set(child, rawChild)
      this.learn(child, rawChild, origins)
    }
  }

  override copyObject(value: object, previous: unknown, depth: number): unknown {
    const origin = this.rawRows.get(this.origins.get(value) ?? value)
    // No row is the origin of two.
    this.rawRows.delete(this.origins.get(value) ?? value)
    const raw = super.copyObject(value, origin ?? previous, depth)
    const isEdited = origin && raw !== origin && isBranch(commonKind(raw, origin))
    return isEdited ? nextVersion(origin, shallowCopy(raw)) : raw
  }
}

/** Gives a store this content, as part of the step under way. Its open conflicts stay while they hold. */
export function putContent(internals: Internals<unknown>, content: Content): void {
  const { tree, address, store } = scopeOf(internals)
  if (internals.isGone()) return
  internals.askGuards('rebase')
  const keys = address.keys()
  const putState = (raw: unknown): void => {
    const place = locate(tree, keys)
    seal(place)
    tree.objects.mayAliasBaseline = tree.transaction.needsUnshare = true
    ;((!keys.length && groupOf(tree.config)?.applyMerged) || applyMerged)(tree, place, raw)
  }
  dropMarks(locate(tree, keys), tree)
  if (locate(tree, keys).base !== content.baseline) {
    const data = baselineWith(locate(tree, keys), content.baseline)
    // To a history, another baseline is somebody else's doing, and only the edits on it are a step.
    tree.transaction.recorder?.asRemote(() => putState(content.baseline))
    tree.baseline.update('rebase', { data })
  }
  putState(content.state)
  const { node } = locate(tree, keys)
  if (node) adoptIntoBaseline(node)
  for (const path of content.marks) store.markDirty(path)
  const toRaw = (value: unknown): unknown =>
    value === undefined ? MISSING : copyResult(tree, value)
  address.registry.conflicts.open(
    (content.conflicts ?? []).map(({ kind, path, base, local, remote }) => ({
      kind: kind === 'order' || kind === 'moved' ? kind : undefined,
      path: [...address.keys(), ...path],
      base: toRaw(base),
      local: toRaw(local),
      remote: toRaw(remote),
    })),
  )
}

/** As `putContent`, for snapshots of this store or of a fork. The marks stay. */
export function putSnapshots(
  internals: Internals<unknown>,
  baseline: unknown,
  state: unknown,
): void {
  const { tree } = scopeOf(internals)
  const [base, now] = [baseline, state].map((one) =>
    one === undefined ? MISSING : copyResult(tree, one),
  )
  putContent(internals, { baseline: base, state: now, marks: readContent(internals).marks })
}

import type { Key } from '../api/paths.js'
import type { Change, RowChanges, Status } from '../api/records.js'
import { changesByValue, replacementRecord } from '../diff/changes.js'
import { withoutClientOnly } from '../diff/field-rules.js'
import { invert, isReordered } from '../rows/partners.js'
import { activeRun, createDerived, derive } from '../tree/tracking.js'
import { ROOT } from '../tree/tree.js'
import { equal } from '../values/equal.js'
import {
  classify,
  type Fields,
  HeldImage,
  isAbsent,
  isObject,
  MISSING,
  rowsOf,
  unwrap,
} from '../values/kinds.js'
import { type PathInput, startsWith, toKeys } from '../values/path.js'
import { checkArgument, refuse } from '../values/refuse.js'
import { isNeverDirty, rulesAt } from '../values/rules.js'
import { toSnapshot } from '../values/snapshot.js'
import { flushPending } from '../views/setters.js'
import type { Baseline } from './baseline.js'
import { pairingOf } from './differs.js'
import { DirtyPaths } from './dirty-paths.js'
import { changeForBaseline } from './graft.js'
import { markedPaths } from './marks.js'
import {
  isBaselineObject,
  isChanged,
  locate,
  type Place,
  pathOfPlace,
  trackPlace,
  wholeAround,
} from './place.js'

/** Answers a question about a place. A selector that asks depends on the answer alone. */
export function readAt<Answer>(
  baseline: Baseline,
  path: PathInput,
  question: (place: Place, baseline: Baseline) => Answer,
): Answer {
  const { tree } = baseline
  const keys = toKeys(path)
  if (activeRun)
    return derive(() => question(locate(tree, baseline.current.data, keys), baseline), sameAnswer)
  flushPending(tree, keys)
  return question(locate(tree, baseline.current.data, keys), baseline)
}

/** Compares the lists and records that an answer is made of; the snapshots in them by identity. */
function sameAnswer(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  const isWrapping = (value: unknown): value is Fields =>
    isObject(value) && !Object.isFrozen(value) && ['object', 'list'].includes(classify(value))
  if (!isWrapping(a) || !isWrapping(b)) return false
  const keys = Object.keys(a)
  return keys.length === Object.keys(b).length && keys.every((key) => sameAnswer(a[key], b[key]))
}

function isMarked(place: Place, baseline: Baseline): boolean {
  return baseline.current.marks.length > 0 && markedPaths(baseline, pathOfPlace(place)).length > 0
}

function isDirtyAt(place: Place, baseline: Baseline): boolean {
  return isChanged(place) || isMarked(place, baseline)
}

/** Forms ask this of each field, so a watched position keeps its derivation between runs. */
export function isDirty(baseline: Baseline, path: PathInput): boolean {
  if (!activeRun) return readAt(baseline, path, isDirtyAt)
  const { tree } = baseline
  const keys = toKeys(path)
  let dep = tree.dep.find(ROOT)
  for (const key of keys) dep = dep?.find(key)
  if (!dep) return readAt(baseline, keys, isDirtyAt)
  const extra = dep.ensureExtra()
  extra.isDirty ??= dirtinessOf(baseline, [...keys])
  return extra.isDirty.value
}

function dirtinessOf(baseline: Baseline, keys: Key[]): { readonly value: boolean } {
  return createDerived(() =>
    isDirtyAt(locate(baseline.tree, baseline.current.data, keys), baseline),
  )
}

export function status(place: Place, baseline: Baseline): Status {
  const { node, working, base, rules } = place
  if (activeRun) baseline.tree.moves.track()
  const isOwn = isBaselineObject(working, base, node?.insertedAt)
  if (isChanged(place)) {
    if (working === MISSING) return 'removed'
    return base === MISSING ? 'added' : isOwn ? 'mutated' : 'replaced'
  }
  if (isMarked(place, baseline)) return 'mutated'
  return isOwn || !isObject(working) || isNeverDirty(rules) ? 'clean' : 'equivalent'
}

export function original({ base }: Place, baseline: Baseline): unknown {
  const snapshot = toSnapshot(base)
  const isLive = base instanceof HeldImage && snapshot === base.target
  if (isObject(snapshot) && !isLive) baseline.originals.set(snapshot, base)
  return snapshot
}

export function dirtyPaths(baseline: Baseline, by: string = 'value'): string[] {
  checkArgument(by === 'value' || by === 'identity', 'the option by', "'value' or 'identity'")
  return readAt(baseline, [], (root) => {
    const { tree } = baseline
    trackPlace(root)
    if (by === 'value')
      return new DirtyPaths().byValue(tree.root, root.base, markedPaths(baseline, []))
    if (activeRun) tree.moves.track()
    return new DirtyPaths().byIdentity(tree.root, root.base)
  })
}

export function changes(asked: Place, baseline: Baseline): Change[] {
  const place = wholeAround(asked)
  let records: Change[] = []
  if (isChanged(place)) {
    const [top, value] = changeForBaseline(place)
    trackPlace(top)
    records = changesByValue(top.base, value, pathOfPlace(top), top.rules)
  }
  for (const path of markedPaths(baseline, pathOfPlace(place))) {
    const covers = (record: Change): boolean => 'after' in record && startsWith(path, record.path)
    const marked = locate(baseline.tree, baseline.current.data, path)
    if (records.some(covers) || (marked.working === MISSING && !isAbsent(marked.base))) continue
    const [before, after] = [marked.base, marked.node?.seal() ?? marked.working].map((raw) =>
      raw === MISSING ? undefined : raw,
    )
    records = records.filter(
      (record) => record.path.length <= path.length || !startsWith(record.path, path),
    )
    records.push(replacementRecord(before, after, path, marked.rules))
  }
  return records
}

export function rowChanges(place: Place, baseline: Baseline): RowChanges<unknown> {
  const { node, working, base, rules } = place
  const path = pathOfPlace(place)
  if (!isAbsent(working) && working !== null && !Array.isArray(unwrap(working))) {
    refuse('bad-argument', 'list the rows of', path, 'it is not a list. Use changes()')
  }
  const result: RowChanges<unknown> = { added: [], removed: [], edited: [], reordered: false }
  const isListChanged = isChanged(place)
  const marked = new Set<Key>(markedPaths(baseline, path).map((at) => at[path.length]))
  if (!isListChanged && !marked.size) return result

  node?.seal()
  const [rows, old] = [rowsOf(working), rowsOf(base)]
  const partners = isListChanged
    ? pairingOf(node, working, base, rules).partners
    : Int32Array.from(rows.keys())
  const show = (row: unknown): unknown => toSnapshot(withoutClientOnly(row, rulesAt(rules, '*')))
  partners.forEach((partner, index) => {
    const [before, after] = [old[partner], rows[index]]
    if (partner < 0) result.added.push(show(after))
    else if (marked.has(index) || !equal(before, after, rulesAt(rules, index))) {
      result.edited.push({ before: show(before), after: show(after) })
    }
  })
  const fates = invert(partners, old.length)
  result.removed = old.filter((_, index) => fates[index] === -1).map(show)
  result.reordered = !rules?.unordered && isReordered(partners)
  return result
}

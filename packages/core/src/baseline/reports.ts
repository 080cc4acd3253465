import type { Key } from '../api/paths.js'
import type { Change, RowChanges, Status } from '../api/records.js'
import { changesByValue, swapRecord } from '../diff/changes.js'
import { withoutClientOnly } from '../diff/overlay.js'
import { invert, isReordered } from '../diff/sequence.js'
import { currentRun, derivation, derive } from '../tree/tracking.js'
import { ROOT } from '../tree/tree.js'
import { equal } from '../values/equal.js'
import {
  classify,
  type Fields,
  Held,
  isAbsent,
  isObject,
  MISSING,
  partsOf,
  rowsOf,
} from '../values/kinds.js'
import { type PathInput, startsWith, toKeys } from '../values/path.js'
import { demand, refuse } from '../values/refuse.js'
import { isNeverDirty, rulesAt } from '../values/rules.js'
import { publish } from '../values/snapshot.js'
import { catchUp } from '../views/setters.js'
import type { Baseline } from './baseline.js'
import { pairingOf } from './differs.js'
import { DirtyPaths } from './dirty-paths.js'
import { branchInBase } from './graft.js'
import { markedPaths } from './marks.js'
import {
  isChanged,
  isOwnObject,
  locate,
  type Place,
  pathOfPlace,
  trackPlace,
  wholeAround,
} from './place.js'

/** Answers a question about a place. A selector that asks depends on the answer alone. */
export function ask<Answer>(
  baseline: Baseline,
  path: PathInput,
  question: (place: Place, baseline: Baseline) => Answer,
): Answer {
  const { tree } = baseline
  const keys = toKeys(path)
  if (currentRun)
    return derive(() => question(locate(tree, baseline.now.data, keys), baseline), sameAnswer)
  catchUp(tree, keys)
  return question(locate(tree, baseline.now.data, keys), baseline)
}

/** Compares the lists and records that an answer is made of; the snapshots in them by identity. */
function sameAnswer(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  const isWrapping = (value: unknown): value is Fields =>
    isObject(value) && !Object.isFrozen(value) && ['record', 'list'].includes(classify(value))
  if (!isWrapping(a) || !isWrapping(b)) return false
  const keys = Object.keys(a)
  return keys.length === Object.keys(b).length && keys.every((key) => sameAnswer(a[key], b[key]))
}

function isMarked(place: Place, baseline: Baseline): boolean {
  return baseline.now.marks.length > 0 && markedPaths(baseline, pathOfPlace(place)).length > 0
}

function isDirtyAt(place: Place, baseline: Baseline): boolean {
  return isChanged(place) || isMarked(place, baseline)
}

/** Forms ask this of each field, so a watched position keeps its derivation between runs. */
export function isDirty(baseline: Baseline, path: PathInput): boolean {
  if (!currentRun) return ask(baseline, path, isDirtyAt)
  const { tree } = baseline
  const keys = toKeys(path)
  let watch = tree.watch.find(ROOT)
  for (const key of keys) watch = watch?.find(key)
  if (!watch) return ask(baseline, keys, isDirtyAt)
  const extent = watch.extend()
  extent.isDirty ??= dirtinessOf(baseline, [...keys])
  return extent.isDirty.value
}

function dirtinessOf(baseline: Baseline, keys: Key[]): { readonly value: boolean } {
  return derivation(() => isDirtyAt(locate(baseline.tree, baseline.now.data, keys), baseline))
}

export function status(place: Place, baseline: Baseline): Status {
  const { node, value, base, rules } = place
  if (currentRun) baseline.tree.moves.track()
  const isOwn = isOwnObject(value, base, node?.since)
  if (isChanged(place)) {
    if (value === MISSING) return 'removed'
    return base === MISSING ? 'added' : isOwn ? 'mutated' : 'replaced'
  }
  if (isMarked(place, baseline)) return 'mutated'
  return isOwn || !isObject(value) || isNeverDirty(rules) ? 'clean' : 'equivalent'
}

export function original({ base }: Place, baseline: Baseline): unknown {
  const snapshot = publish(base)
  const isLive = base instanceof Held && snapshot === base.source
  if (isObject(snapshot) && !isLive) baseline.originals.set(snapshot, base)
  return snapshot
}

export function dirtyPaths(baseline: Baseline, by: string = 'value'): string[] {
  demand(by === 'value' || by === 'identity', 'the option by', "'value' or 'identity'")
  return ask(baseline, [], (root) => {
    const { tree } = baseline
    trackPlace(root)
    if (by === 'value')
      return new DirtyPaths().byValue(tree.root, root.base, markedPaths(baseline, []))
    if (currentRun) tree.moves.track()
    return new DirtyPaths().byIdentity(tree.root, root.base)
  })
}

export function changes(asked: Place, baseline: Baseline): Change[] {
  const place = wholeAround(asked)
  let records: Change[] = []
  if (isChanged(place)) {
    const [top, value] = branchInBase(place)
    trackPlace(top)
    records = changesByValue(top.base, value, pathOfPlace(top), top.rules)
  }
  for (const path of markedPaths(baseline, pathOfPlace(place))) {
    const covers = (record: Change): boolean => 'after' in record && startsWith(path, record.path)
    const marked = locate(baseline.tree, baseline.now.data, path)
    if (records.some(covers) || (marked.value === MISSING && !isAbsent(marked.base))) continue
    const [before, after] = [marked.base, marked.node?.release() ?? marked.value].map((raw) =>
      raw === MISSING ? undefined : raw,
    )
    records = records.filter(
      (record) => record.path.length <= path.length || !startsWith(record.path, path),
    )
    records.push(swapRecord(before, after, path, marked.rules))
  }
  return records
}

export function rowChanges(place: Place, baseline: Baseline): RowChanges<unknown> {
  const { node, value, base, rules } = place
  const path = pathOfPlace(place)
  if (!isAbsent(value) && value !== null && !Array.isArray(partsOf(value))) {
    refuse('bad-argument', 'list the rows of', path, 'it is not a list. Use changes()')
  }
  const result: RowChanges<unknown> = { added: [], removed: [], edited: [], reordered: false }
  const isListChanged = isChanged(place)
  const marked = new Set<Key>(markedPaths(baseline, path).map((at) => at[path.length]))
  if (!isListChanged && !marked.size) return result

  node?.release()
  const [rows, old] = [rowsOf(value), rowsOf(base)]
  const partners = isListChanged
    ? pairingOf(node, value, base, rules).partners
    : Int32Array.from(rows.keys())
  const show = (row: unknown): unknown => publish(withoutClientOnly(row, rulesAt(rules, '*')))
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

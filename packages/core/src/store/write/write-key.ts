import type { Key } from '../../api/paths.js'
import type { Source } from '../../api/records.js'
import { childOf, emptyLike, shallowCopy } from '../../data/children.js'
import { isBranch, isObject, kindOf, MISSING } from '../../data/kinds.js'
import { checkEmptySlots } from '../../data/limits.js'
import { rulesAtPath } from '../../data/rules.js'
import { rowKey } from '../../identity/keys.js'
import { nextVersion } from '../../identity/versions.js'
import { detach } from '../tree/attach.js'
import { replaceData, setChild, spliceChildren } from '../tree/edit.js'
import { nodeOf, pathOf, pathTo, type TreeNode } from '../tree/node.js'
import { completeMoves } from './moved-views.js'
import { MovingCopier } from './moving-copier.js'
import { holdKey, restoreOriginal } from './restore.js'
import { runStep, writePrimitive } from './step.js'

/** Writes one key of a container as a step, or removes it for `MISSING`. */
export function writeKey(node: TreeNode, key: Key, value: unknown, source: Source): void {
  const before = childOf(node.working, key, node.kind)
  if (node.kind === 'list' && before === MISSING) {
    const { length } = node.working as unknown[]
    const gap = (key as number) - length
    checkEmptySlots(gap, () => pathTo(node, key))
    spliceRows(node, length, 0, [...new Array(gap), value], source)
  } else if (isObject(value) || isObject(key)) {
    const isThere = !!value && value === node.findChild(key)?.view
    if (!isThere) runStep(node.tree, source, () => writeObject(node, key, value))
  } else if (!Object.is(before, value)) writePrimitive(node, key, value, before, source)
}

/** A write whose value or key is an object, which may be refused as it is copied. */
function writeObject(parent: TreeNode, key: Key, value: unknown): void {
  const replaced = parent.findChild(key)
  const copier = new MovingCopier(parent, key, (at) => Object.is(at, key))
  const prepared = copier.prepare(key, value, replaced?.seal() ?? childOf(parent.working, key))
  if (prepared.isOriginal) {
    restoreOriginal(parent, key, prepared.raw)
    return
  }
  if (isEditOfRow(parent, key, value, prepared.raw))
    prepared.raw = nextVersion(childOf(parent.working, key), shallowCopy(prepared.raw))
  if (isObject(key)) holdKey(parent, key, value !== MISSING)
  if (replaced) detach(replaced)
  setChild(parent, key, prepared.raw, childOf(parent.working, key), !!nodeOf(value))
  copier.attach(key, prepared)
  copier.noteCopiedObject(key, value)

  copier.noteCopiedViews()
  if (replaced) completeMoves(replaced)
}

/** New data at an index, in a step of its own, is no move, however much it looks like another row. */
function isEditOfRow(parent: TreeNode, key: Key, value: unknown, raw: unknown): boolean {
  const { transaction, config } = parent.tree
  if (parent.kind !== 'list' || transaction.updates || nodeOf(value)) return false
  const before = childOf(parent.working, key)
  if (before === raw || !isBranch(kindOf(raw)) || kindOf(raw) !== kindOf(before)) return false
  const rules = rulesAtPath(config.keyRules, pathOf(parent))
  return [before, raw].every((row) => rowKey(row, rules) === undefined)
}

/** Gives a Date another time, or a Map or Set no content. */
export function replaceContent(node: TreeNode, content: object = emptyLike(node.working)): void {
  runStep(node.tree, 'mutation', () => {
    for (const child of node.childNodes()) detach(child)
    replaceData(node, nextVersion(node.seal(), content))
  })
}

/** Replaces `count` rows of a list by `values`, as a step. */
export function spliceRows(
  list: TreeNode,
  start: number,
  count: number,
  values: readonly unknown[],
  source: Source,
): void {
  if (!count && !values.length) return
  runStep(list.tree, source, () => {
    const isReplaced = (at: Key): boolean =>
      (at as number) >= start && (at as number) < start + count
    const copier = new MovingCopier(list, start, isReplaced)
    const prepared = values.map((value, at) => copier.prepare(start + at, value, undefined))
    const replaced: TreeNode[] = []
    for (let at = start; at < start + count; at++) {
      const row = list.findChild(at)
      if (!row) continue
      replaced.push(row)
      detach(row, copier.movesAsRow(row))
    }
    const rows = prepared.map(({ raw }) => raw)
    spliceChildren(list, start, count, rows)
    prepared.forEach((row, at) => {
      copier.attach(start + at, row)
      copier.noteCopiedObject(start + at, values[at])
    })
    copier.noteCopiedViews()
    replaced.forEach(completeMoves)
  })
}

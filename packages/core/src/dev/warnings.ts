import type { Key } from '../api/paths.js'
import { childAtPath, childOf, keysOf, sameItems } from '../data/children.js'
import { commonKind, HeldImage, isBranch, kindOf, MISSING, rowsOf } from '../data/kinds.js'
import { describePath, formatPath } from '../data/path.js'
import { warn } from '../data/refuse.js'
import { type Rules, rulesAt, rulesAtPath } from '../data/rules.js'
import { rowKey } from '../identity/keys.js'
import { withoutClientOnly } from '../merge/field-rules.js'
import { shownPath } from '../store/places/surroundings.js'
import { noteForTick } from '../store/signals/tick.js'
import { isAttached, pathOf, type TreeNode } from '../store/tree/node.js'
import type { Place } from '../store/tree/place.js'
import type { Warnings } from '../store/tree/tree.js'
import { ValueCopier } from '../store/tree/value-copier.js'
import { heldPromises, watchSelector } from './selector-warnings.js'

// Code that is written for plain objects expects a copy to stay in step with its source. At the end
// of each tick, these warn of the first place where it has not, or cannot.

/** The user's objects that were copied in, and what they looked like. */
const objects = new Map<object, { node: TreeNode; raw: unknown }>()
/** The views that were copied, and where to. */
const views = new Map<TreeNode, Key[]>()

function objectCopied(source: object, node: TreeNode): void {
  noteForTick(objects, source, { node, raw: node.seal() }, reviewCopies)
}

function viewCopied(view: TreeNode, path: Key[]): void {
  noteForTick(views, view, path, reviewCopies)
}

function viewMoved(view: TreeNode): void {
  views.delete(view)
}

function reviewCopies(): void {
  const changed = [...objects].find(([source, { node, raw }]) => wasChanged(source, node, raw))
  if (changed) {
    const place = describePath(pathOf(changed[1].node))
    warn(
      `an object was changed after it was copied to ${place}, so the store missed that. Change it through the state, or mark it shared()`,
    )
  }
  const twice = [...views].find(([view, path]) => isAttached(view) && hasCopy(view, path))
  if (twice) {
    warn(
      `${describePath(pathOf(twice[0]))} was copied to ${describePath(twice[1])}, and the two will not stay in step. Store its id, or assign a snapshot to make a copy`,
    )
  }
  objects.clear()
  views.clear()
}

function wasChanged(source: object, node: TreeNode, raw: unknown): boolean {
  try {
    return isAttached(node) && new ValueCopier(node.tree, []).toRaw(source, raw) !== raw
  } catch {
    return true
  }
}

function hasCopy(view: TreeNode, path: Key[]): boolean {
  const raw = childAtPath(view.tree.working, path)
  return raw !== view.working && kindOf(raw) === view.kind
}

/** Warns of each getter of an object, since a copy has only its value. Returns whether it had any. */
function checkGetters(value: object, path: () => Key[]): boolean {
  const getters = Object.keys(value).filter(
    (key) => Object.getOwnPropertyDescriptor(value, key)?.get,
  )
  for (const key of getters) {
    const place = describePath([...path(), key])
    warn(`the getter at ${place} was read once and will not run again. Derive it with select()`)
  }
  return getters.length > 0
}

// These look at what a server sends. Each warns once of a place, whichever row that is in.

const LOOKS_LIKE_KEY = /^(pk|key|guid|[Ii]D|Id)$|[a-z\d](Id|ID|_id|Key|_key)$/
const ISO_DATE = /^\d{4}-\d\d-\d\d/

export type WarnOnce = (topic: string, path: readonly Key[], message: string) => void

function checkReply(warnOnce: WarnOnce, place: Place, remote: unknown): void {
  const { base, working, rules } = place
  const path = shownPath(place)
  const known = commonKind(base, remote) === 'object' ? keysOf(withoutClientOnly(base, rules)) : []
  const lacking = known.filter((key) => childOf(remote, key) === MISSING)
  if (lacking.length > 1 && lacking.length * 2 > known.length) {
    const message = `the reply for ${describePath(path)} lacks most of its keys, such as "${String(lacking[0])}", so they were removed. If they are unchanged, pass { partial: true }`
    warnOnce('partial', path, message)
  }
  checkInside(warnOnce, path, [base, working, remote], rules)
}

function checkInside(
  warnOnce: WarnOnce,
  path: Key[],
  [base, local, remote]: unknown[],
  rules: Rules,
): void {
  if (base === remote) return
  if (local instanceof Date && typeof remote === 'string' && ISO_DATE.test(remote)) {
    const message = `the reply has text at ${describePath(path)}, where the state has a Date. Turn it into a Date before you pass it on`
    warnOnce('date', path, message)
  }
  const kind = commonKind(local, remote)
  if (kind === 'list' && local !== base) {
    checkKeys(warnOnce, path, rowsOf(remote), rules)
    checkKeyTypes(warnOnce, path, [base, remote], rules)
  }
  // The rows of a list are alike, so a few stand for all.
  for (const key of isBranch(kind)
    ? keysOf(remote).slice(0, kind === 'list' ? 10 : undefined)
    : []) {
    const children = [base, local, remote].map((raw) => childOf(raw, key))
    checkInside(warnOnce, [...path, key], children, rulesAt(rules, key))
  }
}

function checkKeys(warnOnce: WarnOnce, path: Key[], rows: unknown[], rules: Rules): void {
  if (rules?.key || rowKey(rows[0], rules) !== undefined) return
  const tellsApart = (field: Key): boolean =>
    new Set(rows.map((row) => childOf(row, field))).size === rows.length
  const field = keysOf(rows[0]).find(
    (key) => typeof key === 'string' && LOOKS_LIKE_KEY.test(key) && tellsApart(key),
  )
  if (!field) return
  const message = `the rows of ${describePath(path)} have no key, so a merge pairs them by value and position. If "${field as string}" names them, give the list the rule { key: '${field as string}' }`
  warnOnce('key', path, message)
}

function checkKeyTypes(warnOnce: WarnOnce, path: Key[], lists: unknown[], rules: Rules): void {
  const keysIn = (list: unknown): unknown[] => rowsOf(list).map((row) => rowKey(row, rules))
  const [known, given] = lists.map(keysIn) as [unknown[], unknown[]]
  const [byText, all] = [new Map(known.map((key) => [String(key), key])), new Set(known)]
  const key = given.find((one) => !all.has(one) && byText.has(String(one)))
  if (key === undefined) return
  const message = `the reply has the key ${String(key)} as a ${typeof key} in ${describePath(path)}, where the baseline has it as a ${typeof byText.get(String(key))}, so they are two rows. Convert it, or give the list a key rule that does`
  warnOnce('key-type', path, message)
}

function checkSaveResult(warnOnce: WarnOnce, looksLikeFailure: () => boolean, path: Key[]): void {
  if (!looksLikeFailure()) return
  const message = `a save of ${describePath(path)} was committed, though its result looks like a failure. Throw, or return { ok: false }, when the server refuses`
  warnOnce('failure', path, message)
}

/** Nothing tells an `await` inside `send` from any other, so only a long wait can. */
const LONG_WAIT_MS = 5000

function checkWaitingSave(warnOnce: WarnOnce, waitsForPart: () => boolean, path: Key[]): void {
  if (!waitsForPart()) return
  const message = `a save of ${describePath(path)} has waited 5 seconds for the save of a part inside it. If that part's send awaits it, neither will end. Start the wider save afterwards`
  const timer = setTimeout(() => waitsForPart() && warnOnce('waiting', path, message), LONG_WAIT_MS)
  // In Node, a timer would keep the process alive.
  Object(timer).unref?.()
}

/** A list as it was when rows left it. It may have been replaced since, as by `filter`. */
interface Origin {
  path: Key[]
  parent: TreeNode | undefined
  rows: Set<TreeNode>
  warnOnce: WarnOnce
}

const MAX_ROWS = 100

const removedRows = new Map<TreeNode, Origin>()

/** Warns, at the end of the tick, if this row has gone to another list and so lost its baseline. */
function rowMayLeave(warnOnce: WarnOnce, row: TreeNode): void {
  const { parent: list, tree } = row
  if (list?.kind !== 'list' || row.insertedAt || !isAttached(list)) return
  const path = pathOf(list)
  if (rowKey(row.working, rulesAtPath(tree.config.keyRules, path)) === undefined) return
  const movedFrom = removedRows.get(list) ?? {
    path,
    parent: list.parent,
    rows: new Set(),
    warnOnce,
  }
  if (movedFrom.rows.size < MAX_ROWS) movedFrom.rows.add(row)
  noteForTick(removedRows, list, movedFrom, reviewMoves)
}

function reviewMoves(): void {
  for (const [from, { path, parent, rows, warnOnce }] of removedRows) {
    const groupAt = (keys: Key[]): unknown => rulesAtPath(from.tree.config.rules, keys)?.group
    for (const { parent: to } of rows) {
      if (to === from || to?.kind !== 'list' || !isAttached(to)) continue
      const newPath = pathOf(to)
      const isSamePlace = sameItems(path, newPath) || (to.parent === parent && to.key === from.key)
      if (!isAttached(from) && isSamePlace) continue
      if (groupAt(path) && groupAt(path) === groupAt(newPath)) continue
      const message = `a row moved from ${describePath(path)} to ${describePath(newPath)}, so it counts as removed and added, and a refresh may double it. Give both lists one rowGroup()`
      warnOnce('move', path, message)
    }
  }
  removedRows.clear()
}

const checked = new WeakSet<object>()

/** Warns, once for each class, of an instance whose `#private` fields no comparison can see. */
function checkPrivateFields(image: HeldImage, path: Key[]): void {
  if (image.target instanceof Promise) heldPromises.add(image.target)
  if (image.form !== 'children') return
  const { prototype } = image
  if (prototype && !checked.has(prototype)) {
    checked.add(prototype)
    if (hasPrivateFields(prototype)) {
      warn(
        `the ${prototype.constructor.name} at ${describePath(path)} has #private fields, but is compared by its public ones, so a change to those is not dirty. Give its class a rule in the option types`,
      )
    }
  }
  for (const key of keysOf(image)) {
    const child = childOf(image, key)
    if (child instanceof HeldImage) checkPrivateFields(child, [...path, key])
  }
}

/** Finds the use of a field, and not of a method, in a class's source as written or as compiled. */
function hasPrivateFields(prototype: object | null): boolean {
  if (!prototype) return false
  const uses = /this\.#[\w$]+(?![\w$(])|__privateAdd|classPrivateField/
  return (
    uses.test(String(prototype.constructor)) || hasPrivateFields(Object.getPrototypeOf(prototype))
  )
}

let hasChecked = false

/** Each copy of Smudge tracks its own reads, so a selector cannot follow a store of another copy. */
function checkForSecondCopy(): void {
  if (hasChecked) return
  hasChecked = true
  const inUse = Symbol.for('smudge.inUse')
  if (Reflect.get(globalThis, inUse)) {
    warn(
      "two copies of Smudge have made stores, such as its ESM and CommonJS builds. A selector of one does not follow the other's stores. Load it in one way only",
    )
  }
  Reflect.set(globalThis, inUse, true)
}

declare const process: { env: { NODE_ENV?: string } }

/** The development warnings. A production bundle drops all that only this function refers to. */
export function developmentWarnings(): Warnings | undefined {
  // Bundlers replace the whole expression, so `process` itself must not be tested for.
  try {
    return process.env.NODE_ENV === 'production' ? undefined : startWarnings()
  } catch {
    return undefined
  }
}

function startWarnings(): Warnings {
  checkForSecondCopy()
  const given = new Set<string>()
  const warnOnce: WarnOnce = (topic, path, message) => {
    const name = formatPath([topic, ...path.map((key) => (typeof key === 'number' ? '*' : key))])
    if (!given.has(name)) warn(message)
    given.add(name)
  }
  return {
    checkGetters,
    checkPrivateFields,
    objectCopied,
    viewCopied(view, path) {
      viewCopied(view, path)
      rowMayLeave(warnOnce, view)
    },
    viewMoved,
    rowRemoved: (row) => rowMayLeave(warnOnce, row),
    watchSelector: (select) => watchSelector(warnOnce, select),
    queryInSelector() {
      const message =
        'a query was made inside a selector, so each run starts over on all rows. Make it once, outside'
      warnOnce('query', [], message)
    },
    checkReply: (place, remote) => checkReply(warnOnce, place, remote),
    checkWaitingSave: (waitsForPart, path) => checkWaitingSave(warnOnce, waitsForPart, path),
    checkSaveResult: (looksLikeFailure, path) => checkSaveResult(warnOnce, looksLikeFailure, path),
  }
}

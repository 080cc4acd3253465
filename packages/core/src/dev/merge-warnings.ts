import { looksLikeFailure } from '../api/looks-like-failure.js'
import type { Key } from '../api/paths.js'
import { childOf, keysOf } from '../data/children.js'
import { commonKind, isBranch, MISSING, rowsOf } from '../data/kinds.js'
import { describePath } from '../data/path.js'
import { type Rules, rulesAt } from '../data/rules.js'
import { rowKey } from '../identity/keys.js'
import { withoutClientOnly } from '../merge/field-rules.js'
import { shownPath } from '../store/places/place-paths.js'
import type { Place } from '../store/tree/place.js'

// These look at what a server sends. Each warns once of a place, whichever row that is in.

const LOOKS_LIKE_KEY = /^(pk|key|guid|[Ii]D|Id)$|[a-z\d](Id|ID|_id|Key|_key)$/
const ISO_DATE = /^\d{4}-\d\d-\d\d/

export type WarnOnce = (topic: string, path: readonly Key[], message: string) => void

export function checkReply(warnOnce: WarnOnce, place: Place, remote: unknown): void {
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
  if (kind === 'list' && local !== base) checkKeys(warnOnce, path, rowsOf(remote), rules)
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

export function checkSaveResult(
  warnOnce: WarnOnce,
  result: unknown,
  value: unknown,
  path: Key[],
): void {
  if (!looksLikeFailure(result, value)) return
  const message = `a save of ${describePath(path)} was committed, though its result looks like a failure. Throw, or return { ok: false }, when the server refuses`
  warnOnce('failure', path, message)
}

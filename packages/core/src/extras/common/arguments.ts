import { isObject } from '../../data/kinds.js'
import { checkPattern, compilePatternStates, type PatternState } from '../../data/patterns.js'
import { type Change, type Key, parsePath, SmudgeError, type Store } from '../../index.js'

/** Refuses the option `name` unless it is `valid`. */
export function checkOption(caller: string, name: string, valid: boolean, expected: string): void {
  if (!valid) throw new SmudgeError('bad-argument', `${caller} needs "${name}" to be ${expected}.`)
}

/** Refuses anything but a store, before it can fail somewhere less clear. */
export function checkStore<T>(caller: string, store: Store<T>): void {
  const isStore = typeof store?.selectBy === 'function'
  checkOption(caller, 'store', isStore, 'a store. Make one with createStore')
}

/** Refuses a malformed option `confirm`, before any save needs it. */
export function checkConfirm(caller: string, confirm: unknown): void {
  const isValid = (confirm ?? 'resend') === 'resend' || typeof confirm === 'function'
  checkOption(caller, 'confirm', isValid, '"resend" or a function that fetches')
}

/** Refuses anything but an array of change records. */
export function checkChanges(caller: string, changes: readonly Change[]): void {
  const isValid = Array.isArray(changes) && changes.every(isChange)
  checkOption(caller, 'changes', isValid, 'an array of records, such as store.changes()')
}

function isChange(change: Change): boolean {
  if (!isObject(change) || !Array.isArray(change.path)) return false
  if (change.type === 'move') return Array.isArray(change.from)
  return ['add', 'remove', 'replace'].includes(change.type)
}

/** Whether this is a whole number from 0, or `Infinity`. */
export function isCount(value: number): boolean {
  return value === Number.POSITIVE_INFINITY || (Number.isInteger(value) && value >= 0)
}

/** Whether a timer can wait this long. Past 32 bits, timers fire at once. */
export function isDuration(ms: number): boolean {
  return typeof ms === 'number' && ms >= 0 && ms < 2 ** 31
}

/** Checks an option that lists patterns, and gives a test of whether one covers a path. */
export function compilePatterns(
  caller: string,
  name: string,
  patterns: readonly string[],
): (path: readonly Key[]) => boolean {
  const isList = Array.isArray(patterns) && patterns.every((one) => typeof one === 'string' && one)
  checkOption(caller, name, isList, 'an array of patterns, such as ["rows.*.isOpen"]')
  const entries = patterns.map((pattern) => [parsePath(checkPattern(pattern)), pattern] as const)
  const first = compilePatternStates(
    entries,
    (matches): Cover => ({ children: new Map(), isCovered: matches.length > 0 }),
  )
  return (path) => {
    let at: Cover | undefined = first
    for (const key of path) {
      if (!at || at.isCovered) break
      at = at.children.get(isObject(key) ? '*' : String(key)) ?? at.children.get('*')
    }
    return !!at?.isCovered
  }
}

interface Cover extends PatternState<Cover> {
  isCovered: boolean
}

import type { Internals } from '../api/internals.js'
import type { RebaseOptions } from '../api/options.js'
import type { Key } from '../api/paths.js'
import type { Change, Conflict } from '../api/records.js'
import { childOf, keysOf } from '../data/children.js'
import { equal } from '../data/equal.js'
import { isObject, MISSING } from '../data/kinds.js'
import { overlaps } from '../data/path.js'
import { rulesAt, rulesAtPath } from '../data/rules.js'
import { toSnapshot } from '../data/snapshot.js'
import { writeAt } from '../dirty/at-path.js'
import { baselineWith } from '../dirty/partial-commit-and-revert.js'
import { isEchoOf } from '../identity/pair-saved-rows-with-reply.js'
import { withChildren } from '../identity/versions.js'
import { inheritIdentity } from '../merge/server-data.js'
import { scopeOf } from '../server/part-scope.js'
import { rebase } from '../server/rebase.js'
import type { SentSave } from '../server/unconfirmed.js'
import type { Address } from '../store/addresses/address.js'
import type { AddressRegistry } from '../store/addresses/address-registry.js'
import { locate, placeBelow, removedRow } from '../store/places/locate.js'
import { isField, removedRowAround, stablePath } from '../store/places/surroundings.js'
import { copyResult } from '../store/selectors/result-copier.js'
import { type Place, pathOfPlace, seal } from '../store/tree/place.js'
import { ValueCopier } from '../store/tree/value-copier.js'

// The saves that the server may have, as plain data for `persist`. A page may end at any moment, so
// a save under way counts too.

/** Saves that do not overlap, and what the baseline becomes if they have all arrived. */
export interface SentState {
  state: unknown
  saves: PlainSave[]
}

export interface PlainSave {
  /** In the sent state. A negative position `~n` is the baseline's row `n`, which the save removes. */
  path: Key[]
  key: string
  sentAt: number
  takesMove?: boolean | undefined
  /** Without these, no later save gets its key. */
  changes?: Change[] | undefined
}

/** The oldest first. */
export function readSentStates(internals: Internals<unknown>): SentState[] {
  const { tree, address, server } = scopeOf(internals)
  const { unconfirmed, uncommitted } = server
  if (!unconfirmed.layers.length && !uncommitted.size) return []
  unconfirmed.catchUp([])
  const { data, pendingSave } = tree.baseline.current
  const layers = unconfirmed.layers.map(({ sent, entries }): [unknown, SentSave[]] => [
    sent,
    Array.from(entries, ({ save }) => save),
  ])
  if (pendingSave) layers.push([pendingSave.data, [...uncommitted]])
  const all = layers.flatMap(([, saves]) => saves)
  const latestByKey = new Map(all.map((save) => [save.request.idempotencyKey, save]))
  const own = stablePath(address.place())

  return layers.flatMap(([sent, saves]) => {
    const top = locate(tree, own, data, sent)
    const start = pathInSent(top)
    const plain = saves.flatMap((save): PlainSave[] => {
      const { idempotencyKey: key, changes } = save.request
      const place = locate(tree, save.keys, data, sent)
      const path = pathInSent(place)
      const isWanted = latestByKey.get(key) === save && (changes?.length !== 0 || !!place.movedFrom)
      if (!isWanted || !overlaps(path, start) || removedRowAround(place)?.base === MISSING)
        return []
      const { sentAt, takesMove } = save
      const inside = path.length < start.length ? undefined : changes
      return [{ path: path.slice(start.length), key, sentAt, takesMove, changes: inside }]
    })
    return plain.length ? [{ state: toSnapshot(top.working), saves: plain }] : []
  })
}

function pathInSent({ parent, isRemoved, baseKey, key }: Place): Key[] {
  return parent ? [...pathInSent(parent), isRemoved ? ~(baseKey as number) : key] : []
}

/** Adds unconfirmed saves that were made from the present baseline, as part of the step under way. */
export function putSentStates(internals: Internals<unknown>, states: readonly SentState[]): void {
  const { tree, address, server } = scopeOf(internals)
  const { registry, unconfirmed } = server
  const own = address.place()
  const base = tree.baseline.current.data
  for (const { state, saves } of internals.isGone() ? [] : states) {
    let raw = state === undefined ? MISSING : new ValueCopier(tree, []).toRaw(state, own.base)
    for (const known of [seal(own), own.base])
      raw = inheritIdentity(raw, known, own.rules, undefined, isField(own))
    const sent = baselineWith(own, raw)
    const top = locate(tree, stablePath(own), base, sent)
    const added = saves.map(({ path, key, sentAt, takesMove = false, changes }) => {
      const place = path.reduce(placeInSent, top)
      const request = { idempotencyKey: key, changes }
      const save = { keys: stablePath(place), takesMove, sentAt, request }
      return unconfirmed.add({ ...save, address: addressOf(registry, place) }, { base, sent })
    })
    unconfirmed.endIfShown(added)
  }
}

function placeInSent(parent: Place, key: Key): Place {
  const isRemoved = Array.isArray(parent.base) && (key as number) < 0
  return isRemoved ? removedRow(parent, ~(key as number)) : placeBelow(parent, key)
}

/** Today's address for a place in a sent state. Its row may be gone from the store. */
function addressOf(registry: AddressRegistry, sent: Place): Address {
  const now = locate(registry.tree, stablePath(sent))
  if (!removedRowAround(now)) return registry.below(registry.root, pathOfPlace(now))
  const around = addressOf(registry, sent.parent as Place)
  const row = [now.base, sent.working].find(isObject)
  return now.isRemoved && row
    ? registry.removedRow(around, row, now.baseKey as number)
    : registry.below(around, [now.key])
}

/** Runs `work` as if no save were unconfirmed. It is for the rebases on data that is not the server's. */
export function withoutUnconfirmed<R>(internals: Internals<unknown>, work: () => R): R {
  return scopeOf(internals).server.unconfirmed.without(work)
}

/** As `store.rebase`, for data that is not new, so that it overtakes no refresh and outdates no save. */
export function rebaseOnKnown(
  internals: Internals<unknown>,
  data: unknown,
  options?: RebaseOptions,
): Conflict[] {
  const { tree, address, server } = scopeOf(internals)
  return writeAt(tree, address.path(), 'rebase', () =>
    rebase(server, address.path(), data, options),
  )
}

/** Ends the unconfirmed saves that are too old to be missing from data that was just loaded. */
export function expireSaves(internals: Internals<unknown>): void {
  const { address, server } = scopeOf(internals)
  server.unconfirmed.expire(address, Date.now())
}

/** Whether two snapshots are equal under the field rules of a path. */
export function isEqualAt(
  internals: Internals<unknown>,
  path: readonly Key[],
  a: unknown,
  b: unknown,
): boolean {
  const { tree, address } = scopeOf(internals)
  const rules = rulesAtPath(tree.config.rules, [...address.keys(), ...path])
  return equal(copyResult(tree, a), copyResult(tree, b), rules)
}

/** Makes a test that passes each row of a list that a merge might take for one of these new rows. */
export function lookAlikesOf(
  internals: Internals<unknown>,
  list: readonly Key[],
  added: readonly unknown[],
): (row: unknown) => boolean {
  const { tree, address } = scopeOf(internals)
  const rules = rulesAtPath(tree.config.rules, [...address.keys(), ...list])
  const textOf = (row: unknown, fields: Key[]): string =>
    fields.map((field) => String(childOf(row, field)).trim()).join()
  const byFields = new Map<string, [fields: Key[], texts: Set<string>]>()
  for (const snapshot of added) {
    const row = copyResult(tree, snapshot)
    const mustAgree = (field: Key): boolean => {
      const value = childOf(row, field)
      if (typeof value !== 'string' && typeof value !== 'number') return false
      const other = withChildren(row, [field], () => (value as number) + 1)
      return !isEchoOf(row, other, rulesAt(rules, '*'), rules)
    }
    const fields = keysOf(row).filter(mustAgree)
    const texts = byFields.get(fields.join())?.[1] ?? new Set()
    byFields.set(fields.join(), [fields, texts.add(textOf(row, fields))])
  }
  const shapes = [...byFields.values()]
  return (row) => shapes.some(([fields, texts]) => texts.has(textOf(row, fields)))
}

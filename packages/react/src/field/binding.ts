import type { Key, Store } from '@smudge/core'
import type { FormInternals } from '#internals'
import { internalsOf, outermost } from '../shared/internals.js'
import { isBlank } from './kinds.js'

/** What a field has held. A cleared field no longer shows its type, nor a date its time of day. */
interface FieldMemory {
  /** The latest value that was not blank. */
  lastNonBlank?: unknown
  /** The latest blank, if there was one. */
  blank?: { value: unknown }
  /** Whether the parent had the field's key before anything was typed. */
  hadKey?: boolean
  /** The date that was last typed, and the one that the typing started from. */
  date?: { typed: unknown; start: unknown }
}

/** A place in a store, as a field sees it. */
export interface FieldBinding {
  /** What `useField` was given. */
  readonly given: Store<unknown>
  readonly givenKeys: readonly Key[]
  readonly form: FormInternals | undefined
  /** The same place, from the nearest row or root above it: typing may make or remove the parents between. */
  readonly store: Store<unknown>
  readonly keys: readonly Key[]
  readonly generation: number
  readonly memory: FieldMemory
  /** The view that the field was last seen in. It tells a row that moved from another row. */
  parent?: unknown
}

/** Binds a place. If that is where `last` was, or where its row has moved, its memory is kept. */
export function bind(
  given: Store<unknown>,
  givenKeys: readonly Key[],
  generation: number,
  last: FieldBinding | undefined,
): FieldBinding {
  const [store, keys] = outermost(given, givenKeys)
  const parent = store.get(keys.slice(0, -1))
  const isSamePath =
    last?.store === store &&
    last.keys.length === keys.length &&
    last.keys.every((key, at) => key === keys[at])
  const hasMoved = !!parent && last?.parent === parent && last.keys.at(-1) === keys.at(-1)
  const memory = (isSamePath || hasMoved) && last.generation === generation ? last.memory : {}
  return { given, givenKeys, form: internalsOf(given).form, store, keys, generation, memory }
}

export function remember(memory: FieldMemory, value: unknown, original: unknown): void {
  if (isBlank(value)) memory.blank = { value }
  if (!isBlank(value)) memory.lastNonBlank = value
  else if (!isBlank(original)) memory.lastNonBlank ??= original
}

/** The baseline's own blank, else the one that the field had before, else `fallback`. */
export function blankOf({ store, keys, memory }: FieldBinding, fallback: unknown): unknown {
  const original = store.original(keys)
  if (original !== undefined) return isBlank(original) ? original : fallback
  // Inside something added since, the baseline has no blank: it has no such place at all.
  const parent = store.original(keys.slice(0, -1))
  if (parent && !Array.isArray(parent)) return undefined
  return memory.blank ? memory.blank.value : fallback
}

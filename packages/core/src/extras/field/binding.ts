import type { FormInternals } from '../../api/internals.js'
import { formatPath, type Key, type Store } from '../../index.js'
import { internalsOf, isObject, outermost, sameItems } from '../common/index.js'
import { isBlank } from './kinds.js'

/** What a field has held. A cleared field no longer shows its type, nor a date its time of day. */
interface FieldMemory {
  /** The view that the field was in. It tells a row that moved from another row. */
  parent?: unknown
  generation?: number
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
  /** What the field was given. */
  readonly given: Store<unknown>
  readonly givenKeys: readonly Key[]
  readonly form: FormInternals | undefined
  /** The same place, from the nearest row or root above it: typing may make or remove the parents between. */
  readonly store: Store<unknown>
  readonly keys: readonly Key[]
  memory: FieldMemory
  /** By parent, what was held in the rows that have left this path. */
  former?: WeakMap<object, FieldMemory>
}

/** Binds a place. If that is where `last` was, or where its row has moved, its memory is kept. */
export function bind(
  given: Store<unknown>,
  givenKeys: readonly Key[],
  last?: FieldBinding,
): FieldBinding {
  const { form } = internalsOf(given)
  const [store, keys] = outermost(given, givenKeys)
  const binding: FieldBinding = { given, givenKeys, form, store, keys, memory: {} }
  if (!last || last.keys.at(-1) !== keys.at(-1)) return binding
  const parent = parentOf(binding)
  const isSamePath = last.store === store && sameItems(last.keys, keys)
  const isKept = isSamePath || (!!parent && last.memory.parent === parent)
  binding.memory = isKept ? last.memory : (last.former?.get(parent as object) ?? {})
  return binding
}

function parentOf({ store, keys }: FieldBinding): unknown {
  return store.get(keys.slice(0, -1))
}

/** The part for the field's place. Unlike the path, it follows its row. */
export function partOf({ given, givenKeys }: FieldBinding): Store<unknown> {
  return given.at(givenKeys)
}

/** The `name` of the inputs for a place. */
export function nameOf(store: Store<unknown>, keys: readonly Key[] = []): string {
  return formatPath([...internalsOf(store).path(), ...keys])
}

/** What a field finds at its place. */
export interface Held {
  value: unknown
  original: unknown
  generation: number
}

export function remember(binding: FieldBinding, { value, original, generation }: Held): void {
  const [parent, last] = [parentOf(binding), binding.memory]
  if (last.generation !== generation) binding.memory = { parent, generation }
  else if (last.parent !== parent) {
    // Fresh data may have replaced the row, or the row may have moved and be about to get another path.
    binding.memory = { ...last, parent }
    binding.former ??= new WeakMap()
    if (isObject(last.parent)) binding.former.set(last.parent, last)
  }
  const { memory } = binding
  if (isBlank(value)) memory.blank = { value }
  else memory.lastNonBlank = value
  // An empty text has a type of its own, whatever the baseline has.
  if (!isBlank(original) && (value !== '' || typeof original === 'string'))
    memory.lastNonBlank ??= original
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

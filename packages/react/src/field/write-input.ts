import { formatPath, type Key, SmudgeError, type Store } from '@smudge/core'
import { clearField, setField } from './created-parents.js'
import { type FieldKind, kinds } from './kinds.js'

export type Input = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement

/** What a field has held. A cleared field no longer shows its type, nor a date its time of day. */
export interface FieldMemory {
  /** The latest value that was not blank. */
  filled?: unknown
  /** The latest blank, if there was one. */
  blank?: { value: unknown }
  /** Whether the parent had the field's key before anything was typed. */
  hadKey?: boolean
}

/** A place in a store, as a field sees it. */
export interface Binding {
  store: Store<unknown>
  keys: readonly Key[]
  generation: number
  /** The view that the field was last seen in. It tells a row that moved from another row. */
  parent?: unknown
  memory: FieldMemory
}

export function isBlank(value: unknown): boolean {
  return value === undefined || value === null || value === ''
}

/** Stores what an input holds and gives that value, or nothing while the text is unfinished. */
export function writeInput(
  binding: Binding,
  kind: FieldKind,
  input: Input,
): { value: unknown } | undefined {
  const { store, keys, memory } = binding
  const like = memory.filled ?? memory.blank?.value
  const text = kind === 'number' ? input.value.trim() : input.value
  let value: unknown

  if (input.type === 'select-multiple') {
    const chosen = Array.from((input as HTMLSelectElement).selectedOptions, ({ value }) => value)
    const lists = [like, store.original(keys)] as (unknown[] | undefined)[]
    value = lists.some((list) => typeof list?.[0] === 'number') ? chosen.map(Number) : chosen
  } else if (typeof like === 'object' && like && !(like instanceof Date)) {
    const message = `An input cannot edit the object at '${formatPath(keys)}'. Use the field's set.`
    throw new SmudgeError('unsupported-write', message, keys)
  } else if (kind === 'checkbox' && input.type !== 'select-one') {
    value = (input as HTMLInputElement).checked || blankOf(binding, false)
  } else if (!text) {
    const holdsText = kind === 'text' || (kind === 'date' && typeof like === 'string')
    value = blankOf(binding, holdsText ? '' : null)
  } else {
    value = kinds[kind].parse(text, like)
    if (value === undefined) return undefined
  }

  memory.hadKey ??= Object.hasOwn(Object(store.get(keys.slice(0, -1))), keys.at(-1) as string)
  if (value === undefined) clearField(store, keys, memory.hadKey)
  else setField(store, keys, value)
  return { value }
}

/** The baseline's own blank, else the one that the field had before, else `fallback`. */
function blankOf({ store, keys, memory }: Binding, fallback: unknown): unknown {
  const original = store.original(keys)
  if (original !== undefined) return isBlank(original) ? original : fallback
  // Inside something added since, the baseline has no blank: it has no such place at all.
  const parent = store.original(keys.slice(0, -1))
  if (parent && !Array.isArray(parent)) return undefined
  return memory.blank ? memory.blank.value : fallback
}

import {
  formatPath,
  type InputAt,
  type Key,
  type Path,
  SmudgeError,
  type Store,
  type ValueAt,
} from '@smudge/core'
import { type ChangeEvent, useMemo, useState } from 'react'
import { setField } from './field/created-parents.js'
import { type FieldKind, kindOf, kinds } from './field/kinds.js'
import {
  type Binding,
  type FieldMemory,
  type Input,
  isBlank,
  writeInput,
} from './field/write-input.js'
import { type AnyPath, assertStore, keysOf } from './shared/arguments.js'
import { internalsOf } from './shared/internals.js'
import { useCached } from './shared/use-cached.js'
import { useSelector } from './use-selector.js'

/** The options of `useField`. */
export interface FieldOptions {
  /** The kind of input. By default it follows from the value's type. */
  as?: FieldKind | undefined
}

/** Props to spread onto an `input`, `select` or `textarea`. */
export interface FieldProps {
  name: string
  value?: string | readonly string[]
  checked?: boolean
  type?: 'checkbox' | 'date'
  inputMode?: 'decimal'
  /** Present while the text is not a number or a date, and so was not stored. */
  'aria-invalid'?: true
  onChange: (event: ChangeEvent<Input>) => void
  onBlur: () => void
}

/** One place of a store, ready to be edited. */
export interface Field<Value, NewValue = Value> {
  /** A snapshot of the value. */
  value: Value
  /** A snapshot of the baseline's value; `undefined` in an added row. */
  original: Value | undefined
  isDirty: boolean
  set: (value: NewValue) => void
  revert: () => void
  props: FieldProps
}

/** Text such as `-` or `1.`, which the value cannot give back. It is shown while `over` and `memory` stay. */
interface Typing {
  text: string
  over: unknown
  memory: FieldMemory
  stored: boolean
}

/** Binds a place to an input. Renders only when its value, original or dirtiness changes. */
export function useField<T>(part: Store<T>, options?: FieldOptions): Field<T>
export function useField<T, P extends string>(
  store: Store<T>,
  path: Path<T, P>,
  options?: FieldOptions,
): Field<ValueAt<T, P>, InputAt<T, P>>
export function useField(
  given: Store<unknown>,
  pathOrOptions?: AnyPath | FieldOptions,
  lastArgument?: FieldOptions,
): Field<unknown> {
  assertStore(given, 'useField')
  const hasPath = typeof pathOrOptions !== 'object' || Array.isArray(pathOrOptions)
  const options = hasPath ? lastArgument : (pathOrOptions as FieldOptions)
  const [store, keys] = outermost(given, keysOf(hasPath ? (pathOrOptions as AnyPath) : []))
  const as = options?.as
  if (as && !Object.hasOwn(kinds, as)) {
    const message = `useField cannot edit as '${as}'. Use one of: ${Object.keys(kinds).join(', ')}.`
    throw new SmudgeError('bad-argument', message, keys)
  }

  const read = () => ({
    value: store.snapshot(keys),
    original: store.original(keys),
    isDirty: store.isDirty(keys),
    generation: given.generation(),
    name: formatPath([...internalsOf(store).path(), ...keys]),
  })
  const { value, original, isDirty, generation, name } = useSelector(store, read, [given, ...keys])
  const parent = store.get(keys.slice(0, -1))
  const binding = useCached(
    (last?: Binding): Binding => {
      // The memory outlasts a move of the field's row, which changes the path but not the place.
      const hasMoved =
        parent &&
        last?.parent === parent &&
        last.generation === generation &&
        last.keys.at(-1) === keys.at(-1)
      return { store, keys, generation, memory: hasMoved ? last.memory : {} }
    },
    [store, generation, ...keys],
  )
  binding.parent = parent
  const { memory } = binding
  const [typing, setTyping] = useState<Typing>()

  if (isBlank(value)) memory.blank = { value }
  if (!isBlank(value)) memory.filled = value
  else if (!isBlank(original)) memory.filled ??= original
  const kind = as ?? kindOf(memory.filled)
  const shown = kinds[kind].show(value)
  if (typing && (typing.over !== shown.value || typing.memory !== memory)) setTyping(undefined)

  const { set, revert, ...handlers } = useMemo(
    () => ({
      set(next: unknown) {
        setField(binding.store, binding.keys, next)
        setTyping(undefined)
      },
      revert() {
        binding.store.revert(binding.keys)
        setTyping(undefined)
      },
      onChange({ target }: ChangeEvent<Input>) {
        const text = target.value
        const typed = writeInput(binding, kind, target)
        if (kind !== 'number' && kind !== 'date') return
        const over = kinds[kind].show(typed ? typed.value : binding.store.get(binding.keys)).value
        setTyping(
          over === text ? undefined : { text, over, memory: binding.memory, stored: !!typed },
        )
      },
      onBlur: () => setTyping(undefined),
    }),
    [binding, kind],
  )

  const props: FieldProps = { name, ...shown, ...handlers }
  if (typing) props.value = typing.text
  if (typing?.stored === false) props['aria-invalid'] = true
  return { value, original, isDirty, set, revert, props }
}

/** The same place, from the nearest row or root above it: typing may make or remove the parents between. */
function outermost(store: Store<unknown>, keys: readonly Key[]): [Store<unknown>, readonly Key[]] {
  const parent = internalsOf(store).parent()
  return parent ? outermost(parent[0], [parent[1], ...keys]) : [store, keys]
}

import {
  type InputAt,
  type Key,
  type Path,
  SmudgeError,
  type Store,
  type ValueAt,
} from '@smudge/core'
import { useMemo } from 'react'
import { remember } from './field/binding.js'
import { isSameChoice, itemsOf, optionValue } from './field/choices.js'
import { KINDS, kindOf, show } from './field/kinds.js'
import { controlOf } from './field/read-change.js'
import type {
  FieldKind,
  InputField,
  InputKind,
  InputOptions,
  InputProps,
  OptionProps,
} from './field/types.js'
import { useBinding } from './field/use-binding.js'
import { useFieldState } from './field/use-field-state.js'
import { setField, writeField } from './field/write-field.js'
import { type AnyPath, assertStore, isObject, keysOf } from './shared/arguments.js'
import { internalsOf } from './shared/internals.js'

/** Binds a place to an input. Renders only when something that it gives changes. */
export function useField<T, Kind extends InputKind = FieldKind>(
  part: Store<T>,
  options?: InputOptions<NoInfer<T>, Kind>,
): InputField<T, T, Kind>
export function useField<T, P extends string, Kind extends InputKind = FieldKind>(
  store: Store<T>,
  path: Path<T, P>,
  options?: InputOptions<NoInfer<InputAt<T, P>>, Kind>,
): InputField<ValueAt<T, P>, InputAt<T, P>, Kind>
export function useField(
  given: Store<unknown>,
  pathOrOptions?: AnyPath | InputOptions,
  lastArgument?: InputOptions,
): InputField<unknown, unknown, InputKind> {
  assertStore(given, 'useField')
  const hasPath = typeof pathOrOptions !== 'object' || Array.isArray(pathOrOptions)
  const { as, locale } = (hasPath ? lastArgument : (pathOrOptions as InputOptions)) ?? {}
  const keys = keysOf(hasPath ? (pathOrOptions as AnyPath) : [])
  checkKind(as, keys)
  checkLocale(locale, keys)

  const { generation, name, ...status } = useFieldState(given, keys)
  const [binding, entry] = useBinding(given, keys, generation, name)
  remember(binding.memory, status.value, status.original)
  const kind = as ?? kindOf(binding.memory.lastNonBlank)

  const { set, revert } = useMemo(
    () => ({
      set(value: unknown) {
        entry.end()
        setField(binding.store, binding.keys, value)
      },
      revert() {
        entry.end()
        binding.store.revert(binding.keys)
      },
    }),
    [binding, entry],
  )
  const handlers = useMemo(
    () => ({
      onChange: (change: unknown) => entry.change(binding, { kind, locale }, controlOf(change)),
      onBlur(event?: unknown) {
        entry.blur(binding, { kind, locale }, controlOf(event))
        binding.form?.touch(binding.givenKeys)
      },
    }),
    [binding, entry, kind, locale],
  )

  const shown = show({ kind, locale }, status.value)
  const typed = entry.typedOver(shown.value)
  const invalid = (typed?.isBad || status.error !== undefined) && { 'aria-invalid': true as const }
  const props: InputProps = { name, ...shown, ...handlers, ...invalid }
  if (typed) props.value = typed.text

  const option = (choice: unknown): OptionProps => {
    const isList = kind === 'list'
    const chosen = isList ? itemsOf(status.value) : [status.value]
    const key = isObject(choice) ? internalsOf(given).recordKey(choice) : undefined
    return {
      name,
      type: isList ? 'checkbox' : 'radio',
      value: String(key ?? choice ?? ''),
      checked: chosen.some((value) => isSameChoice(binding, value, choice)),
      onChange() {
        entry.end()
        writeField(binding, optionValue(binding, isList, choice))
      },
      onBlur: handlers.onBlur,
      ...invalid,
    }
  }
  return { ...status, set, revert, props, option }
}

function checkKind(as: InputOptions['as'], keys: readonly Key[]): void {
  const isConverter =
    isObject(as) && typeof as.parse === 'function' && typeof as.format === 'function'
  if (!as || isConverter || (typeof as === 'string' && Object.hasOwn(KINDS, as))) return
  const given = typeof as === 'string' ? `'${as}'` : 'that'
  const message = `useField cannot edit as ${given}. Use { parse, format }, or one of: ${Object.keys(KINDS).join(', ')}.`
  throw new SmudgeError('bad-argument', message, keys)
}

function checkLocale(locale: string | undefined, keys: readonly Key[]): void {
  try {
    if (locale) Intl.getCanonicalLocales(locale)
  } catch (cause) {
    const message = `useField does not know the locale '${locale}'. Use a tag such as 'en-US'.`
    throw new SmudgeError('bad-argument', message, keys, { cause })
  }
}

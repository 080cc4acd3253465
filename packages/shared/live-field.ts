// For Vue and Svelte, whose hooks run once, and give an object that is read again and again.

import { bindInput, type InputField, type InputKind } from '@smudge/core/field'
import type { AnyFieldSelector } from './field.js'

export type AnyField = InputField<unknown, unknown, InputKind>

/** Empty for a field's own props. For an option's, it holds the value that the option stands for. */
export type Choice = [choice?: unknown]

/** `bindInput` for a field that exists, and that its hook mounts. Returns a function that stops it. */
export function attach(element: Element, field: AnyFieldSelector, choice: Choice): () => void {
  // A component hands its attributes to its root, which may only wrap the input.
  const inputs = 'input, select, textarea'
  const input = element.matches?.(inputs) ? element : element.querySelector?.(inputs)
  return Reflect.apply(bindInput, undefined, [input, field, choice])
}

/**
 * A field whose members give what `read` does. `binder` gives the props that call `attach`, or nothing
 * on a server.
 */
export function liveField(
  read: () => AnyField,
  binder: (choice: Choice) => object | undefined,
): AnyField {
  const toSpread = <Props extends object>(props: Props, choice: Choice): Props => {
    const binding = binder(choice)
    const spread = { ...props, ...binding }
    // What `attach` sees to can be read, but is not spread, or the framework would do it over again.
    for (const name of ['onChange', 'onBlur', ...(binding ? ['value', 'checked'] : [])])
      if (name in spread) Object.defineProperty(spread, name, { enumerable: false })
    return spread
  }
  return {
    get value() {
      return read().value
    },
    set value(value) {
      read().props.onChange(value)
    },
    get original() {
      return read().original
    },
    get isDirty() {
      return read().isDirty
    },
    get error() {
      return read().error
    },
    get isTouched() {
      return read().isTouched
    },
    get conflict() {
      return read().conflict
    },
    get props() {
      return toSpread(read().props, [])
    },
    option: (choice) => toSpread(read().option(choice), [choice]),
    set: (value) => read().set(value),
    revert: () => read().revert(),
  }
}

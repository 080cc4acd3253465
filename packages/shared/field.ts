import { createField, type FieldSelector, type InputKind } from '@smudge/core/field'
import { assertStore } from './arguments.js'
import { internalsOfField } from './internals.js'

export type AnyFieldSelector = FieldSelector<unknown, unknown, InputKind>

/** The field for the arguments that `useField` has now. It is `last` while they stay the same. */
export function nextField(
  last: AnyFieldSelector | undefined,
  store: unknown,
  path: unknown,
  options: unknown,
): AnyFieldSelector {
  assertStore(store, 'useField')
  const next = last
    ? internalsOfField(last).next(store, path, options)
    : createField(store, path as string, options as undefined)
  return next as AnyFieldSelector
}

/** Makes a function that mounts a field, or none, and then unmounts the last. In that order its text goes on. */
export function mountInTurn(): (field?: AnyFieldSelector) => void {
  let unmount: (() => void) | undefined
  return (field) => {
    const unmountLast = unmount
    unmount = field?.mount()
    unmountLast?.()
  }
}

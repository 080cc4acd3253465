import type { InputAt, Path, Store, ValueAt } from '@smudge/core'
import type { FieldKind, InputField, InputKind, InputOptions } from '@smudge/core/field'
import { useEffect, useRef, useState } from 'react'
import { type AnyFieldSelector, mountInTurn, nextField } from '../../shared/field.js'
import { internalsOf, internalsOfField } from '../../shared/internals.js'
import { isAsRendered } from './as-rendered.js'
import { useResult } from './use-result.js'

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
  store: Store<unknown>,
  path?: unknown,
  options?: unknown,
): InputField<unknown, unknown, InputKind> {
  // A render that React throws away may have had another place, so only a commit replaces the field.
  const committed = useRef<AnyFieldSelector>(undefined)
  const field = nextField(committed.current, store, path, options)
  committed.current ??= field
  const { keys, afterRender } = internalsOfField(field)

  const result = useResult(field, () => {
    // An error may come from any other field, so this holds only where none shows or was shown.
    const { error, isTouched } = field.peek()
    const hasNoStatus = error === undefined && !isTouched && !internalsOf(store).form?.showsAlways()
    return hasNoStatus && isAsRendered(store, keys)
  })

  const [mount] = useState(mountInTurn)
  useEffect(() => mount(field), [mount, field.mount])
  useEffect(() => () => mount(), [mount])
  useEffect(() => {
    committed.current = field
    afterRender()
  })
  return result
}

import type { Key, Store } from '@smudge/core'
import { useEffect, useMemo, useReducer, useRef } from 'react'
import { useCached } from '../shared/use-cached.js'
import { bind, type FieldBinding } from './binding.js'
import { keepThroughReset } from './form-reset.js'
import { TypedText } from './typed-text.js'

/** Ties a field to its place, for as long as it is on the page. */
export function useBinding(
  given: Store<unknown>,
  keys: readonly Key[],
  generation: number,
  name: string,
): [FieldBinding, TypedText] {
  // A render that React throws away may have had another place, so the memory comes from the last commit.
  const committed = useRef<FieldBinding>(undefined)
  const binding = useCached(
    (last?: FieldBinding) => bind(given, keys, generation, committed.current ?? last),
    [given, generation, ...keys],
  )
  binding.parent = binding.store.get(binding.keys.slice(0, -1))
  const { form, memory } = binding

  const [, render] = useReducer((count: number) => count + 1, 0)
  // An entry belongs to one place in one form.
  const entry = useMemo(() => new TypedText(render), [memory, form?.formOf])
  useEffect(() => () => entry.end(), [entry])
  useEffect(() => entry.endIfInputIsGone())
  useEffect(() => {
    committed.current = binding
    const stops = [keepThroughReset(name), binding.form?.mount(name)]
    return () => {
      for (const stop of stops) stop?.()
    }
  }, [binding, name])
  return [binding, entry]
}

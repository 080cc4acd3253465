import { formatPath, type Key, type Store } from '@smudge/core'
import { isAsRendered } from '../shared/as-rendered.js'
import { internalsOf, outermost } from '../shared/internals.js'
import { useCached } from '../shared/use-cached.js'
import { useResult } from '../shared/use-result.js'

/** All that the store and its form know of one field. */
export function useFieldState(
  given: Store<unknown>,
  keys: readonly Key[],
): ReturnType<typeof readField> {
  const selector = useCached(() => given.select(() => readField(given, keys)), [given, ...keys])
  return useResult(selector, () => {
    // An error may come from any other field, so this holds only where none shows or was shown.
    const { error, isTouched } = selector.peek()
    const hasNoStatus = error === undefined && !isTouched && !internalsOf(given).form?.showsAlways()
    return hasNoStatus && isAsRendered(given, keys)
  })
}

/** Runs as a selector. */
function readField(given: Store<unknown>, givenKeys: readonly Key[]) {
  const [store, keys] = outermost(given, givenKeys)
  const { error, isTouched = false } = internalsOf(given).form?.statusOf(givenKeys) ?? {}
  return {
    value: store.snapshot(keys),
    original: store.original(keys),
    isDirty: store.isDirty(keys),
    error,
    isTouched,
    conflict: given.conflicts(givenKeys).find(({ path }) => path.length === givenKeys.length),
    generation: given.generation(),
    name: formatPath([...internalsOf(store).path(), ...keys]),
  }
}

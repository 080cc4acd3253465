import type { Selector } from '@smudge/core'

const rollBack = Symbol()

/**
 * What the server's HTML shows. The server renders its state. A browser may have restored a draft
 * before it hydrates, so it reads the baseline: in an update that is rolled back, which notifies
 * nobody and also serves selectors that read other selectors or ask what is dirty.
 */
export function serverResult<R>(selector: Selector<R>): R {
  const { store } = selector
  if (typeof document === 'undefined' || !store.select(() => store.isDirty()).peek()) {
    return selector.peek()
  }
  let result: R | undefined
  try {
    store.update(() => {
      store.revert()
      result = selector.peek()
      throw rollBack
    })
  } catch (error) {
    if (error !== rollBack) throw error
  }
  return result as R
}

import type { Selector } from '@smudge/core'

/** What a store held when it was first hydrated from or, if earlier, before `persist` restored it. */
type Rendered = [generation: number, state: unknown, baseline: unknown, isDirty: boolean]

// `persist` writes this too, from another package.
const RENDERED = Symbol.for('smudge.rendered')

/**
 * What the server's HTML shows. The server renders its state. A browser may have restored a draft
 * or hydrated another part first, so it goes back: in an update that is rolled back, which notifies
 * nobody and also serves selectors that read other selectors or ask what is dirty.
 */
export function serverResult<R>(selector: Selector<R>): R {
  if (typeof document === 'undefined') return selector.peek()
  const store: Selector<R>['store'] & { [RENDERED]?: Rendered } = selector.store
  let now!: Rendered
  // A selector never scans. Nothing is returned from it, as a result is copied.
  store
    .select(() => {
      now = [store.generation(), store.snapshot(), store.original(), store.isDirty()]
    })
    .peek()
  if (store[RENDERED]?.[0] !== now[0]) store[RENDERED] = now
  const rendered = store[RENDERED]
  if (rendered.every((part, i) => part === now[i])) return selector.peek()

  const [, state, baseline] = rendered
  let result: R | undefined
  try {
    store.update(() => {
      store.revert()
      if (baseline !== store.snapshot()) {
        store.set([], baseline)
        store.commit()
      }
      if (state !== baseline) store.set([], state)
      result = selector.peek()
      throw RENDERED
    })
  } catch (error) {
    if (error !== RENDERED) throw error
  }
  return result as R
}

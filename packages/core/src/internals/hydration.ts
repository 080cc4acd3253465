import type { Internals } from '../api/internals.js'
import type { Store } from '../api/store.js'

type Hydration = Pick<Internals<unknown>, 'keepForHydration' | 'readAsRendered'>

/** A store's content at one moment. `isDirty` is there for the marks. */
interface Content {
  generation: number
  state: unknown
  baseline: unknown
  isDirty: boolean
}

const ROLL_BACK = Symbol()

/**
 * Hydration must show what the server rendered, though a draft may have been restored since. The
 * user's selectors read this very store, so a fork will not do: this is the one read that writes to
 * the store, in an update that is rolled back.
 */
export function hydrationOf(store: Store<unknown>): Hydration {
  let rendered: Content | undefined

  function keepForHydration(): Content {
    const now = contentOf(store)
    if (rendered?.generation !== now.generation) rendered = now
    return now
  }

  function readAsRendered<R>(read: () => R): R {
    const now = keepForHydration()
    const { state, baseline, isDirty } = rendered as Content
    if (state === now.state && baseline === now.baseline && isDirty === now.isDirty) return read()
    let result: R | undefined
    try {
      store.update(() => {
        store.revert()
        if (baseline !== store.snapshot()) {
          store.set([], baseline)
          store.commit()
        }
        if (state !== baseline) store.set([], state)
        result = read()
        throw ROLL_BACK
      })
    } catch (error) {
      if (error !== ROLL_BACK) throw error
    }
    return result as R
  }

  return { keepForHydration, readAsRendered }
}

function contentOf(store: Store<unknown>): Content {
  let content: Content | undefined
  // A selector never scans, as a render requires. It assigns, since a result would be copied.
  const read = (): void => {
    content = {
      generation: store.generation(),
      state: store.snapshot(),
      baseline: store.original(),
      isDirty: store.isDirty(),
    }
  }
  store.select(read).peek()
  return content as Content
}

import { type Draft, enableMapSet, Immer } from 'immer'
import { SmudgeError, type Store } from '../../index.js'
import {
  checkOption,
  checkStore,
  internalsOf,
  isThenable,
  writeDifference,
} from '../common/index.js'
import { hintsFor, type Trace, traceDrafts } from './draft-origins.js'
import { removeEscapedDrafts } from './escaped-drafts.js'
import { acceptSnapshotKeys, baseForRecipe } from './held-objects.js'

// An instance of our own, so that the caller's data is not frozen and their Immer keeps its settings.
const immer = /* @__PURE__ */ new Immer({ autoFreeze: false })

/**
 * Runs an Immer recipe or a Redux Toolkit reducer on the state as one step, and writes only what
 * differs. Further arguments, such as an action, are passed on to it.
 */
export function produce<T, Args extends unknown[]>(
  store: Store<T>,
  // biome-ignore lint/suspicious/noConfusingVoidType: a recipe either mutates or returns a state
  recipe: (draft: Draft<T>, ...args: Args) => NoInfer<T | Draft<T>> | void,
  ...args: Args
): void {
  checkStore('produce', store)
  checkOption('produce', 'recipe', typeof recipe === 'function', 'a function')
  enableMapSet()
  store.update(() => {
    const { base, exposed } = baseForRecipe(store)
    let trace: Trace | undefined
    const next = immer.produce<unknown>(base, (draft: unknown) => {
      acceptSnapshotKeys(base, () => draft, internalsOf(store).heldObjectOf)
      const result = guarded(() => recipe(draft as Draft<T>, ...args), exposed)
      if (isThenable(result)) throw asyncRecipe(result)
      trace = traceDrafts(result === undefined ? draft : result)
      return result
    })
    writeDifference(store, base, next, hintsFor(store, next, trace))
  })
}

/** Runs a recipe, and refuses what it did to objects that Immer has no draft of. */
function guarded<R>(run: () => R, exposed: unknown[]): R {
  let result: R
  try {
    result = run()
  } catch (cause) {
    removeEscapedDrafts(exposed)
    if (!(cause instanceof SmudgeError) || cause.code !== 'frozen' || cause.path.length) throw cause
    const message =
      'Cannot change a Date or a snapshot in a recipe: Immer has no draft of it. ' +
      'Assign a new one, or use store.update.'
    throw new SmudgeError('frozen', message, [], { cause })
  }
  if (!removeEscapedDrafts(exposed)) return result
  const message =
    'Cannot put a draft in a class instance: it ends with the recipe. ' +
    "Put in a copy, such as Immer's current(draft)."
  throw new SmudgeError('unsupported-write', message)
}

function asyncRecipe(running: PromiseLike<unknown>): SmudgeError {
  // It will fail on its revoked draft, and the caller is about to be told why.
  running.then(undefined, () => {})
  const message = 'Cannot produce with an async recipe. Await first, then call produce.'
  return new SmudgeError('async-update', message)
}

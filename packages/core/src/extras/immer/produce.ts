import { type Draft, enableMapSet, Immer } from 'immer'
import { SmudgeError, type Store } from '../../index.js'
import { checkOption, isThenable, writeDifference } from '../common/index.js'
import { lineageOf, type Trace, traceDrafts } from './lineage.js'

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
  checkOption('produce', 'recipe', typeof recipe === 'function', 'a function')
  enableMapSet()
  store.update(() => {
    const base = store.snapshot()
    let trace: Trace | undefined
    const next = immer.produce<unknown>(base, (draft: unknown) => {
      const result = recipe(draft as Draft<T>, ...args)
      if (isThenable(result)) throw asyncRecipe(result)
      trace = traceDrafts(result === undefined ? draft : result)
      return result
    })
    writeDifference(store, base, next, lineageOf(next, trace))
  })
}

function asyncRecipe(running: PromiseLike<unknown>): SmudgeError {
  // It will fail on its revoked draft, and the caller is about to be told why.
  running.then(undefined, () => {})
  const message = 'Cannot produce with an async recipe. Await first, then call produce.'
  return new SmudgeError('async-update', message)
}

import { type Draft, enableMapSet, Immer, isDraft, original } from 'immer'
import { type Key, SmudgeError, type Store } from '../../index.js'
import {
  checkOption,
  checkStore,
  childAt,
  internalsOf,
  isKeyed,
  isObject,
  isThenable,
  keysOf,
  MAX_DEPTH,
  type WriteHints,
  writeDifference,
} from '../common/index.js'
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

/** Where the drafts are in a recipe's result. Immer forgets this when the recipe ends. */
export interface Trace {
  /** The part of the state that the draft here was made from. */
  origin?: unknown
  children: Map<Key, Trace>
}

// Counting through a list is several times faster than asking for its keys, unless it is all holes.
const LONGEST_COUNTED = 1_000_000

/** Finds the drafts in a value that is still being produced. Parts with none are left out. */
function traceDrafts(root: unknown): Trace | undefined {
  const seen = new Set<unknown>()

  function visit(value: unknown, depth: number): Trace | undefined {
    if (!isObject(value)) return undefined
    const isDrafted = isDraft(value)
    // Frozen data is the state's own, and has no drafts in it.
    if (!isDrafted && Object.isFrozen(value)) return undefined
    if (depth > MAX_DEPTH || seen.has(value)) return undefined
    seen.add(value)
    const children = new Map<Key, Trace>()
    const visitChild = (key: Key): void => {
      const trace = visit(peek(value, key), depth + 1)
      if (trace) children.set(key, trace)
    }
    if (Array.isArray(value) && value.length <= LONGEST_COUNTED) {
      for (let index = 0, { length } = value; index < length; index++) visitChild(index)
    } else if (Array.isArray(value) || isKeyed(value)) keysOf(value).forEach(visitChild)
    if (isDrafted) return { origin: original(value), children }
    return children.size > 0 ? { children } : undefined
  }

  return visit(root, 0)
}

/** Reading a draft's property would make a draft of it; its descriptor does not. */
function peek(container: object, key: Key): unknown {
  if (container instanceof Map) return container.get(key)
  return Object.getOwnPropertyDescriptor(container, key as string)?.value
}

/** Matches a trace to the finished result, so that an edited row is known wherever it moved. */
function hintsFor<T>(store: Store<T>, result: unknown, root: Trace | undefined): WriteHints {
  const traces = new Map<unknown, Trace>()
  const attach = (value: unknown, trace: Trace): void => {
    traces.set(value, trace)
    for (const [key, child] of trace.children) attach(childAt(value, key), child)
  }
  if (root) attach(result, root)

  const { isKeptByReference } = internalsOf(store)
  return {
    findOrigin: (row) => traces.get(row)?.origin,
    isWhole: (value) => !traces.has(value) && isKeptByReference(value),
  }
}

/**
 * Takes out the drafts that a recipe left inside held objects, and tells whether there were any.
 * Immer revokes them when the recipe ends, and then not even a rollback could read those objects.
 */
function removeEscapedDrafts(held: Iterable<unknown>): boolean {
  let found = false
  // Iterating a Set reaches what is added on the way, and each of a cycle's members once.
  const parts = new Set(held)
  const isEscaped = (child: unknown): boolean => {
    if (isDraft(child)) found = true
    else if (isObject(child)) parts.add(child)
    return isDraft(child)
  }
  for (const part of parts) {
    if (!isObject(part) || ArrayBuffer.isView(part)) continue
    if (typeof EventTarget === 'function' && part instanceof EventTarget) continue
    if (part instanceof Map || part instanceof Set) {
      for (const entry of part.entries()) if (entry.some(isEscaped)) part.delete(entry[0])
    }
    for (const key of Object.keys(part)) {
      if (isEscaped(Object.getOwnPropertyDescriptor(part, key)?.value)) Reflect.set(part, key, null)
    }
  }
  return found
}

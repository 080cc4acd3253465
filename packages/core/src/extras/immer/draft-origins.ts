import { isDraft, original } from 'immer'
import type { Key, Store } from '../../index.js'
import {
  childAt,
  internalsOf,
  isKeyed,
  isObject,
  keysOf,
  MAX_DEPTH,
  type WriteHints,
} from '../common/index.js'

/** Where the drafts are in a recipe's result. Immer forgets this when the recipe ends. */
export interface Trace {
  /** The part of the state that the draft here was made from. */
  origin?: unknown
  children: Map<Key, Trace>
}

// Counting through a list is several times faster than asking for its keys, unless it is all holes.
const LONGEST_COUNTED = 1_000_000

/** Finds the drafts in a value that is still being produced. Parts with none are left out. */
export function traceDrafts(root: unknown): Trace | undefined {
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
export function hintsFor<T>(store: Store<T>, result: unknown, root: Trace | undefined): WriteHints {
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

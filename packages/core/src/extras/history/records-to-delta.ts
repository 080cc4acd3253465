import type { Change, Key, Store } from '../../index.js'
import { childAt, hasKey, isSameKind, keysOf } from '../common/index.js'
import { DELETED, type Delta } from './delta.js'
import { RowOrder } from './row-order.js'

/** A step's records, with what they do not say: which add or remove a Map's number key. */
export interface Records {
  readonly changes: readonly Change[]
  readonly mapChanges: ReadonlySet<Change> | undefined
}

/** Must be asked while the state is still the one that the records led to. */
export function recordsOf<T>(store: Pick<Store<T>, 'get'>, changes: readonly Change[]): Records {
  let found: Set<Change> | undefined
  for (const change of changes) {
    if (change.type !== 'add' && change.type !== 'remove') continue
    if (typeof change.path.at(-1) !== 'number') continue
    if (!(store.get(change.path.slice(0, -1)) instanceof Map)) continue
    found ??= new Set()
    found.add(change)
  }
  return { changes, mapChanges: found }
}

/** The delta that does what the records do, or that takes it back. */
export function toDelta(
  { changes, mapChanges }: Records,
  direction: 'forward' | 'backward',
): Delta {
  const root: Delta = {}
  const orders = new Map<Delta, RowOrder>()

  function deltaAt(path: readonly Key[], length: number): Delta {
    let delta = root
    for (let depth = 0; depth < length; depth++) {
      const row = orders.get(delta)?.rowAt(path[depth] as number)
      delta = typeof row === 'object' ? row : childDelta(delta, row ?? path[depth])
    }
    return delta
  }

  function orderAround(rowPath: readonly Key[]): RowOrder {
    const list = deltaAt(rowPath, rowPath.length - 1)
    const order = orders.get(list) ?? new RowOrder()
    orders.set(list, order)
    return order
  }

  function put(path: readonly Key[], value: unknown): void {
    const delta = deltaAt(path, path.length)
    orders.delete(delta)
    delta.children?.clear()
    delta.put = { value }
  }

  const isForward = direction === 'forward'
  for (const record of isForward ? changes : [...changes].reverse()) {
    const change = isForward ? record : invert(record)
    const { path } = change
    const last = path.at(-1) as number
    if (change.type === 'move') {
      const order = orderAround(path)
      order.insert(last, order.remove(change.from.at(-1) as number))
    } else if (change.type === 'replace') {
      // The server's order of keys is no reason to forget the edits under them.
      if (!isForward || !equalIgnoringKeyOrder(change.before, change.after)) put(path, change.after)
    } else if (typeof last !== 'number' || mapChanges?.has(record)) {
      put(path, change.type === 'add' ? change.after : DELETED)
    } else if (change.type === 'remove') orderAround(path).remove(last)
    else orderAround(path).insert(last, { put: { value: change.after } })
  }
  for (const [list, order] of orders) list.rows = order.summarise()
  return root
}

function childDelta(parent: Delta, key: Key): Delta {
  parent.children ??= new Map()
  const child = parent.children.get(key) ?? {}
  parent.children.set(key, child)
  return child
}

function invert(change: Change): Change {
  const { path } = change
  switch (change.type) {
    case 'add':
      return { type: 'remove', path, before: change.after }
    case 'remove':
      return { type: 'add', path, after: change.before }
    case 'replace':
      return { type: 'replace', path, before: change.after, after: change.before }
    case 'move':
      return { type: 'move', from: path, path: change.from }
  }
}

/** Whether two snapshots differ in nothing but the order of their keys. */
function equalIgnoringKeyOrder(a: unknown, b: unknown): boolean {
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime())
  if (a instanceof Set && b instanceof Set) return a.size === b.size && [...a].every(b.has, b)
  if (Object.is(a, b) || !isSameKind(a, b)) return Object.is(a, b)
  const keys = keysOf(a as object)
  return (
    keys.length === keysOf(b as object).length &&
    keys.every(
      (key) => hasKey(b as object, key) && equalIgnoringKeyOrder(childAt(a, key), childAt(b, key)),
    )
  )
}

import type { Key, Store } from '../../index.js'
import { ITEM, isHandle, listsOf, type Operation } from '../../operations/index.js'
import { compilePatterns, internalsOf, isPlain, MAX_DEPTH } from '../common/index.js'

/** Makes a function that drops the operations that the option `ignore` covers. */
export function ignoreFilter<T>(
  store: Store<T>,
  patterns: readonly string[],
): (operations: Operation[]) => Operation[] {
  const covers = compilePatterns('createHistory', 'ignore', patterns)
  const { path: partPath } = internalsOf(store)

  // Writing to an ignored field may have made its parents, and nothing else.
  function hasOnlyIgnored(path: Key[], value: unknown): boolean {
    if (covers(path)) return true
    const fields = isPlain(value) && path.length < MAX_DEPTH ? Object.entries(value) : []
    return (
      fields.length > 0 && fields.every(([key, child]) => hasOnlyIgnored([...path, key], child))
    )
  }

  function isIgnored(operation: Operation, depth: number): boolean {
    if (operation.kind !== 'set')
      return listsOf(operation).every((list) => covers([...list.path().slice(depth), '*']))
    const { target, key, before, after } = operation
    if (!target.parent) return false
    const path = [...target.path(), ...(key === ITEM ? [] : [key])].slice(depth)
    const wasEmpty = before == null || typeof before === 'symbol'
    return wasEmpty && isHandle(after) && after.isLive()
      ? hasOnlyIgnored(path, store.snapshot(path))
      : covers(path)
  }

  return (operations) => {
    if (patterns.length === 0) return operations
    const depth = partPath().length
    return operations.filter((operation) => !isIgnored(operation, depth))
  }
}

import { WrittenRows } from '../signals/dep.js'
import { nodeOf } from '../tree/node.js'
import { depOf, trackDeep } from '../tree/selector-dependencies.js'

/**
 * Makes a function for one selector to call with a list's view, and so depend on all of that list. It
 * gives the positions at or below which was written since the last call, or nothing if it cannot tell.
 */
export function followWrittenRows(): (view: unknown) => number[] | undefined {
  let log: WrittenRows | undefined
  let cursor = 0
  return (view) => {
    const list = nodeOf(view)
    const dep = list?.kind === 'list' ? depOf(list) : undefined
    trackDeep(dep)
    const extra = dep?.ensureExtra()
    if (extra) extra.writtenRows ??= new WrittenRows()
    const written = log === extra?.writtenRows ? log?.since(cursor) : undefined
    log = extra?.writtenRows
    cursor = log?.end ?? 0
    return written
  }
}

import type { Change, Key } from '../../index.js'
import { compilePatterns, isPlain, MAX_DEPTH } from '../common/index.js'

/** Makes a function that drops the records of the writes that the option `ignore` covers. */
export function ignoreFilter(patterns: readonly string[]): (changes: Change[]) => Change[] {
  const covers = compilePatterns('createHistory', 'ignore', patterns)
  // Writing to an ignored field may have made its parents, and nothing else.
  const hasOnlyIgnored = (path: Key[], value: unknown): boolean => {
    if (covers(path)) return true
    const fields = isPlain(value) && path.length < MAX_DEPTH ? Object.entries(value) : []
    return (
      fields.length > 0 && fields.every(([key, child]) => hasOnlyIgnored([...path, key], child))
    )
  }
  const isIgnored = (change: Change): boolean => {
    const { type, path } = change
    const fillsEmptyField =
      type === 'add' ? typeof path.at(-1) !== 'number' : type === 'replace' && change.before == null
    return fillsEmptyField && 'after' in change ? hasOnlyIgnored(path, change.after) : covers(path)
  }
  return (changes) =>
    patterns.length > 0 ? changes.filter((change) => !isIgnored(change)) : changes
}

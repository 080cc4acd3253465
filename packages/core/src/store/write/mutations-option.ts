import type { Key } from '../../api/paths.js'
import { SmudgeError } from '../../data/error.js'
import { describePath, formatPath } from '../../data/path.js'
import { warn } from '../../data/refuse.js'
import type { Tree } from '../tree/tree.js'

/** Applies the option `mutations` to a write that bypassed the setters. Gives the error, if any. */
export function checkMutation(tree: Tree, path: Key[], what: string): SmudgeError | undefined {
  const { mutations } = tree.config
  if (mutations !== 'warn' && mutations !== 'forbid') return undefined
  const message = `${what} ${describePath(path)} outside update(). Use set() or update()`
  if (mutations === 'forbid') return new SmudgeError('mutation-forbidden', `${message}.`, path)
  if (!tree.config.warnedPaths.has(formatPath(path))) warn(message)
  tree.config.warnedPaths.add(formatPath(path))
  return undefined
}

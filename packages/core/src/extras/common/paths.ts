import type { Key } from '../../index.js'

export function startsWith(path: readonly Key[], start: readonly Key[]): boolean {
  return start.length <= path.length && start.every((key, depth) => key === path[depth])
}

import { type Key, parsePath, type Store } from '../../index.js'
import type { FormState } from './form-state.js'

export type AnyPath = string | readonly Key[] | undefined

/** Answers a question about the place at a path in a part. If its row is gone, it gives `fallback`. */
export function askForm<Answer>(
  { scope }: FormState,
  part: Store<unknown>,
  path: AnyPath,
  fallback: Answer,
  question: (keys: Key[], depth: number) => Answer,
  isSame?: (a: Answer, b: Answer) => boolean,
): Answer {
  const relative = parsePath(path)
  // This records a write that was just made to a held object, as `snapshot` would.
  if (!scope.internals.isSelecting()) part.scan(relative)
  const answer = scope.internals.derive(() => {
    const start = scope.keysOf(part)
    return start ? question([...start, ...relative], start.length) : fallback
  }, isSame)
  scope.flushReports()
  return answer
}

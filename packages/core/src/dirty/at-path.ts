import type { Key } from '../api/paths.js'
import type { Source } from '../api/records.js'
import { classify, type Fields, isObject } from '../data/kinds.js'
import { locate } from '../store/places/locate.js'
import { enclosingAtomic } from '../store/places/surroundings.js'
import { activeRun, derive } from '../store/signals/selector-run.js'
import { type Place, seal } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'
import { flushPending } from '../store/write/scan.js'
import { refuseInSelector, runStep } from '../store/write/step.js'

/** Answers a question about the place at a path. A selector that asks depends on the answer alone. */
export function readAt<Answer>(
  tree: Tree,
  keys: readonly Key[],
  question: (place: Place, tree: Tree) => Answer,
): Answer {
  if (activeRun) return derive(() => question(locate(tree, keys), tree), sameAnswer)
  flushPending(tree, keys)
  return question(locate(tree, keys), tree)
}

/** Runs `action` as one step on the place at a path. The place is sealed, so its data may be kept. */
export function writeAt<Result>(
  tree: Tree,
  keys: readonly Key[],
  source: Source,
  action: (place: Place, tree: Tree) => Result,
): Result {
  refuseInSelector(() => [...keys])
  flushPending(tree, keys)
  return runStep(tree, source, () => {
    const place = enclosingAtomic(locate(tree, keys))
    seal(place)
    return action(place, tree)
  })
}

/** Compares the lists and records that an answer is made of; the snapshots in them by identity. */
function sameAnswer(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  const isWrapper = (value: unknown): value is Fields =>
    isObject(value) && !Object.isFrozen(value) && ['object', 'list'].includes(classify(value))
  if (!isWrapper(a) || !isWrapper(b)) return false
  const keys = Object.keys(a)
  return keys.length === Object.keys(b).length && keys.every((key) => sameAnswer(a[key], b[key]))
}

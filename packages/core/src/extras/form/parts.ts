import { formatPath, type Key, type Store } from '../../index.js'
import { internalsOf, outermost } from '../common/index.js'
import { contains } from './findings.js'

/** Whether one part is another, or lies in it. A row that is gone counts as being in its list. */
export function isInside(inner: Store<unknown>, outer: Store<unknown>): boolean {
  if (inner === outer) return true
  const [isInnerGone, isOuterGone] = [inner, outer].map((part) => internalsOf(part).isGone())
  // A row that is gone has the path of the one that took its place, and must not be taken for it.
  if (isOuterGone && !isInnerGone) return false
  const path = isInnerGone && !isOuterGone ? pathOfListAround(inner) : internalsOf(inner).path()
  return contains(formatPath(internalsOf(outer).path()), formatPath(path))
}

function pathOfListAround(part: Store<unknown>): Key[] {
  return internalsOf(outermost(part)[0]).path().slice(0, -1)
}

/** A part, and which record was loaded in it when a validation or a submit began. */
export interface LoadedPart {
  readonly part: Store<unknown>
  readonly generation: number
}

export function loadedPart(part: Store<unknown>): LoadedPart {
  return { part, generation: part.generation() }
}

/** Whether that record is still the one that is loaded. */
export function isCurrent({ part, generation }: LoadedPart): boolean {
  return part.generation() === generation
}

export function overlap(a: Store<unknown>, b: Store<unknown>): boolean {
  return isInside(a, b) || isInside(b, a)
}

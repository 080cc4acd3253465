import { markedPaths } from '../tree/marks.js'
import type { Place } from '../tree/place.js'
import type { Tree } from '../tree/tree.js'
import { isChanged } from './locate.js'
import { pathOfPlace } from './surroundings.js'

export function isMarked(place: Place, tree: Tree): boolean {
  return tree.baseline.current.marks.length > 0 && markedPaths(tree, pathOfPlace(place)).length > 0
}

export function isDirtyAt(place: Place, tree: Tree): boolean {
  return isChanged(place) || isMarked(place, tree)
}

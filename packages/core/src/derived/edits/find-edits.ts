import type { Edit } from '../../api/derived.js'
import type { Key } from '../../api/paths.js'
import { addTo } from '../../data/children.js'
import { MISSING } from '../../data/kinds.js'
import { startsWith } from '../../data/path.js'
import { hasRule, rulesAt } from '../../data/rules.js'
import { isDirtyAt, markedPaths } from '../../store/addresses/marks.js'
import { isChanged, removedRow, trackPlace } from '../../store/places/locate.js'
import { isRow } from '../../store/places/surroundings.js'
import { type Place, pathOfPlace } from '../../store/tree/place.js'
import type { Tree } from '../../store/tree/tree.js'
import { ChangedChildren } from './changed-children.js'
import { listChanges } from './list-changes.js'
import { movesInside } from './moves.js'
import { type EditMaker, isOver } from './open-edits.js'
import { isAddedOrRemoved, isOnePiece, movedTo, pieceAround } from './units.js'

/** The edits at and below a place, in the state's order. Only for a run. */
export function findEdits(asked: Place, tree: Tree, maker: EditMaker): Edit[] {
  // A path past the end of a list leads to the row that was removed there.
  const isPastEnd = isAddedOrRemoved(asked) && asked.working === MISSING && !pieceAround(asked)
  const place = isPastEnd ? removedRow(asked.parent as Place, asked.baseKey as number) : asked
  trackPlace(place)
  const finder = new EditFinder(tree, place, maker)
  let piece = pieceAround(place)
  if (!piece) finder.visit(place)
  else {
    if (!isAddedOrRemoved(piece) && isDirtyAt(place, tree)) {
      // A part inside the piece knows nothing above itself.
      if (pathOfPlace(piece).length < maker.depth) piece = maker.top
      finder.add('edited', piece)
    }
    finder.visitMoves(place)
  }
  return finder.found
}

class EditFinder {
  readonly found: Edit[] = []
  private readonly start: Key[]
  private readonly marks: Key[][]

  constructor(
    tree: Tree,
    top: Place,
    private readonly maker: EditMaker,
  ) {
    this.start = pathOfPlace(top)
    this.marks = markedPaths(top, tree)
  }

  add(kind: Edit['kind'], place: Place): void {
    this.found.push(this.maker.editAt(kind, place))
  }

  /** `marks` are the marked paths at or below the place. */
  visit(place: Place, marks = this.marksAt(place)): void {
    if (isAddedOrRemoved(place)) {
      const row = place.isRemoved && movedTo(place)
      if (row) this.addDeparture(row)
      else {
        this.add(place.isRemoved ? 'removed' : 'added', place)
        this.visitMoves(place)
      }
      return
    }
    if (place.movedFrom) this.add('moved', place)
    const differs = isChanged(place)
    if (!differs && !marks.length) return
    if (isOnePiece(place)) {
      this.add('edited', place)
      this.visitMoves(place)
    } else this.visitChildren(place, marks, differs)
  }

  visitMoves(place: Place): void {
    for (const [row, isArrival] of movesInside(place)) {
      if (isArrival) this.visit(row)
      else this.addDeparture(row)
    }
  }

  private marksAt(place: Place): Key[][] {
    const path = pathOfPlace(place)
    return this.marks.filter((mark) => startsWith(mark, path))
  }

  /** A move with both ends in sight is listed where the row is now. */
  private addDeparture(row: Place): void {
    if (!startsWith(pathOfPlace(row), this.start)) this.add('moved', row)
  }

  private visitChildren(place: Place, marks: Key[][], differs: boolean): void {
    const { found } = this
    const { working, rules } = place
    const path = pathOfPlace(place)
    const isList = Array.isArray(working)
    if (marks.some(({ length }) => length === path.length)) this.add('edited', place)
    if (isList && differs && listChanges(place).isReordered) this.add('reordered', place)

    const children = ChangedChildren.of(place, this.maker.scope)
    const marksByKey = new Map<Key, Key[][]>()
    for (const mark of marks)
      if (mark.length > path.length) addTo(marksByKey, mark[path.length], mark)
    for (const key of marksByKey.keys()) children.add(key)
    for (const child of children.inOrder(this.maker.contextOf(place, isList))) {
      const own = marksByKey.get(child.key)
      if (!differs && !own) continue
      if (child.edits && !child.edits.some(isOver)) {
        for (const edit of child.edits) found.push(edit)
        continue
      }
      const first = found.length
      const below = children.placeOf(child, place)
      this.visit(below, own ?? [])
      // Marks, and the other end of a move, change with no write here.
      const mayMove = isRow(below) && rules?.group && (below.movedFrom || isAddedOrRemoved(below))
      const isLocal = !own && !mayMove && !hasRule(rulesAt(rules, child.key), 'group')
      child.edits = isLocal ? found.slice(first) : undefined
    }
  }
}

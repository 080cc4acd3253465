import type { Edit } from '../../api/derived.js'
import type { Path } from '../../api/paths.js'
import type { Store } from '../../api/store.js'
import { sameItems } from '../../data/children.js'
import { toKeys } from '../../data/path.js'
import { checkStore, internalsOf } from '../../server/part-scope.js'
import { locate } from '../../store/places/locate.js'
import { activeRun, Derived } from '../../store/signals/selector-run.js'
import { flushPending } from '../../store/write/scan.js'
import { findEdits } from './find-edits.js'
import { EditMaker } from './open-edits.js'

/** What is unsaved at or below a path, as a person would list it. Each edit can be taken back by itself. */
export function edits<T, P extends string>(store: Store<T>, path?: Path<T, P>): readonly Edit[] {
  checkStore(store, 'edits')
  const { scope } = internalsOf(store)
  const { tree, address } = scope
  const keys = [...toKeys(path)]
  if (!activeRun) flushPending(tree, address.pathTo(keys))
  const find = (): readonly Edit[] =>
    Object.freeze(findEdits(locate(tree, address.pathTo(keys)), tree, new EditMaker(scope)))
  return new Derived(find, sameItems).get()
}

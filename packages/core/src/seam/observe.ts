import type { BaselineAction, StepReport } from '../api/internals.js'
import { overlaps } from '../data/path.js'
import { sourceAt } from '../store/events/emit.js'
import { locate } from '../store/places/locate.js'
import type { StoreScope } from '../store/selectors/selector.js'
import { countFeedUsers } from '../store/selectors/subscribe.js'
import type { EndedStep } from '../store/tree/tree.js'

/** `Internals.observe`. */
export function observeSteps(
  scope: StoreScope,
  observer: (report: StepReport) => void,
  { changes = true, scans = true }: { changes?: boolean; scans?: boolean } = {},
): () => void {
  const { tree, address, scanTimer } = scope
  const countUsers = (change: number): void => {
    if (changes) countFeedUsers(scope, change)
    if (scans) scanTimer.countSubscribers(change)
  }
  countUsers(1)
  const report = ({ id, source, label, author, records, splice, entries }: EndedStep): void => {
    let { causedBy } = id
    while (causedBy && causedBy.tree !== tree) causedBy = causedBy.causedBy
    const keys = entries.length ? address.keys() : []
    const actions = entries
      .filter(({ path }) => overlaps(path, keys))
      .map(({ type, path, before, after }): BaselineAction => {
        const [from, to] = [before, after].map((root) => locate(tree, address.path(), root).base)
        return {
          type: type === 'load' && path.length > keys.length ? 'rebase' : type,
          changesData: from !== to,
          path: path.slice(keys.length),
        }
      })
    observer({
      id,
      causedBy,
      label,
      author,
      source: sourceAt(tree, keys, source),
      changes: (scope.feed && records?.get(scope.feed)) ?? [],
      actions,
      splice,
    })
  }
  tree.observers.add(report)
  return () => {
    if (tree.observers.delete(report)) countUsers(-1)
  }
}

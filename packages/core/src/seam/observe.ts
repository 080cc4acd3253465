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
  wantsChanges: boolean,
): () => void {
  const { tree, address, scanTimer } = scope
  const feed = wantsChanges ? countFeedUsers(scope, 1) : undefined
  if (!feed) scanTimer.countSubscribers(1)
  const report = ({ id, source, label, author, records, entries }: EndedStep): void => {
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
      changes: (feed && records?.get(feed)) ?? [],
      actions,
    })
  }
  tree.observers.add(report)
  return () => {
    if (!tree.observers.delete(report)) return
    if (feed) countFeedUsers(scope, -1)
    else scanTimer.countSubscribers(-1)
  }
}

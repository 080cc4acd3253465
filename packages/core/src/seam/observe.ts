import type { BaselineAction, StepReport } from '../api/internals.js'
import { overlaps } from '../data/path.js'
import { toSnapshot } from '../data/snapshot.js'
import { sourceAt } from '../store/events/emit.js'
import { locate } from '../store/places/locate.js'
import type { StoreScope } from '../store/selectors/selector.js'
import { countFeedUsers } from '../store/selectors/subscribe.js'
import type { EndedStep } from '../store/tree/tree.js'

/** `Internals.observe`. */
export function observeSteps(
  scope: StoreScope,
  observer: (report: StepReport) => void,
): () => void {
  const { tree, address } = scope
  const feed = countFeedUsers(scope, 1)
  const report = ({ id, source, label, records, entries }: EndedStep): void => {
    let { causedBy } = id
    while (causedBy && causedBy.tree !== tree) causedBy = causedBy.causedBy
    const keys = entries.length ? address.keys() : []
    const actions = entries
      .filter(({ path }) => overlaps(path, keys))
      .map(({ type, path, before, after }): BaselineAction => {
        const [from, to] = [before, after].map((root) => locate(tree, address.path(), root).base)
        const isPartial = path.length > keys.length
        return {
          type: type === 'load' && isPartial ? 'rebase' : type,
          changesData: from !== to,
          isPartial,
          path: path.slice(keys.length),
          from: () => toSnapshot(from),
          to: () => toSnapshot(to),
        }
      })
    const changes = records.get(feed) ?? []
    observer({
      id,
      causedBy,
      label,
      source: sourceAt(tree, feed.filedAt ?? [], source),
      changes,
      actions,
    })
  }
  tree.observers.add(report)
  return () => {
    if (tree.observers.delete(report)) countFeedUsers(scope, -1)
  }
}

import type { BaselineAction, StepReport } from '../api/internals.js'
import { locate } from '../compare/locate.js'
import { sourceAt } from '../events/emit.js'
import type { StoreScope } from '../reactive/selector.js'
import { countFeedUsers } from '../reactive/subscribe.js'
import type { EndedStep } from '../tree/tree.js'
import { overlaps } from '../values/path.js'
import { toSnapshot } from '../values/snapshot.js'

/** `Internals.observe`. */
export function observeSteps(
  scope: StoreScope,
  observer: (report: StepReport) => void,
): () => void {
  const { tree, address } = scope
  const feed = countFeedUsers(scope, 1)
  const report = ({ id, source, label, records, entries }: EndedStep): void => {
    let { answers } = id
    while (answers && answers.tree !== tree) answers = answers.answers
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
      answers,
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

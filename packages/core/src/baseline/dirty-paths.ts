import type { Key } from '../api/paths.js'
import { isBaselineObject, trackPlace } from '../compare/place.js'
import { DiffWalker } from '../diff/diff-walker.js'
import { isReordered } from '../rows/index-arrays.js'
import { pairRows } from '../rows/pair-rows.js'
import { activeRun } from '../runtime/selector-run.js'
import type { TreeNode } from '../tree/node.js'
import type { Tree } from '../tree/tree.js'
import { childOf, keysOfBoth } from '../values/children.js'
import { equal } from '../values/equal.js'
import { commonKind, isBranch, isObject, rowsOf } from '../values/kinds.js'
import { formatPath } from '../values/path.js'
import { checkArgument } from '../values/refuse.js'
import { isNeverDirty, type Rules, rulesAt } from '../values/rules.js'
import { readAt } from './at-path.js'
import { markedPaths } from './mark-dirty.js'

/** Lists the places that differ, at today's positions. */
class DirtyPaths extends DiffWalker {
  private readonly found = new Set<string>()

  constructor() {
    super([], equal)
  }

  byValue(root: TreeNode, base: unknown, marks: Key[][]): string[] {
    this.compare(base, root.seal(), root.tree.config.rules)
    for (const path of marks) this.found.add(formatPath(path))
    return [...this.found]
  }

  byIdentity(root: TreeNode, base: unknown): string[] {
    this.identities(root, root.seal(), base, root.tree.config.rules)
    return [...this.found]
  }

  protected onReplaced(): void {
    this.found.add(formatPath(this.path))
  }

  private addChild(key: Key): void {
    this.found.add(formatPath([...this.path, key]))
  }

  protected onRows(
    before: unknown[],
    after: unknown[],
    rules: Rules,
    visit = (index: number, old: unknown): void => this.compareAt(index, old, after[index], rules),
  ): void {
    const { partners } = pairRows(before, after, rules)
    const kept = partners.filter((partner) => partner >= 0).length
    if (kept < before.length || (!rules?.unordered && isReordered(partners))) this.onReplaced()
    partners.forEach((partner, index) => {
      const row = after[index]
      const rowRules = rulesAt(rules, index)
      if (isObject(row) && partner >= 0) visit(index, before[partner])
      else if (partner < 0 || !equal(before[partner], row, rowRules)) {
        // `isDirty` is false for a new item that equals the one it displaced, so the list is named instead.
        const byPosition = !isObject(row) && !rules?.unordered
        const looksClean =
          isNeverDirty(rowRules) || (byPosition && equal(childOf(before, index), row, rowRules))
        if (looksClean) this.onReplaced()
        else this.addChild(index)
      }
    })
  }

  private identities(
    node: TreeNode | undefined,
    value: unknown,
    base: unknown,
    rules: Rules,
  ): void {
    const kind = commonKind(value, base)
    if (!isBranch(kind) || (value === base && !node?.children && !node?.insertedAt)) return
    const visit = (key: Key, old: unknown): void => {
      const raw = childOf(value, key)
      const child = node?.findChild(key)
      const below = rulesAt(rules, key)
      if (isNeverDirty(below)) return
      if (isBaselineObject(raw, old, (child ?? node)?.insertedAt)) {
        this.path.push(key)
        this.identities(child, raw, old, below)
        this.path.pop()
      } else if (isObject(raw) || !equal(old, raw)) this.addChild(key)
    }
    if (kind === 'list') this.onRows(rowsOf(base), rowsOf(value), rules, visit)
    else for (const key of keysOfBoth(value, base)) visit(key, childOf(base, key))
  }
}

/** `store.dirtyPaths`. */
export function dirtyPaths(tree: Tree, by: string = 'value'): string[] {
  checkArgument(by === 'value' || by === 'identity', 'the option by', "'value' or 'identity'")
  return readAt(tree, [], (root) => {
    trackPlace(root)
    if (by === 'value') return new DirtyPaths().byValue(tree.root, root.base, markedPaths(tree, []))
    if (activeRun) tree.objects.moves.track()
    return new DirtyPaths().byIdentity(tree.root, root.base)
  })
}

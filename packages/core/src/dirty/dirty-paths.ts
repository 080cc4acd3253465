import type { Key } from '../api/paths.js'
import { childOf, keysOfBoth } from '../data/children.js'
import { equal } from '../data/equal.js'
import { commonKind, isBranch, isObject, rowsOf } from '../data/kinds.js'
import { formatPath } from '../data/path.js'
import { checkArgument } from '../data/refuse.js'
import { isNeverDirty, type Rules, rulesAt } from '../data/rules.js'
import { pairRows } from '../identity/pair-rows.js'
import { isReordered } from '../identity/partners.js'
import { DiffWalker } from '../merge/changes.js'
import { markedPaths } from '../store/addresses/marks.js'
import { isBaselineObject, isChanged, locate, trackPlace } from '../store/places/locate.js'
import { activeRun } from '../store/signals/selector-run.js'
import type { TreeNode } from '../store/tree/node.js'
import { type Place, pathOfPlace, seal } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'
import { readAt } from './at-path.js'

/** Lists the places that differ, at today's positions. */
class DirtyPaths extends DiffWalker {
  private readonly found = new Set<string>()

  constructor(
    private readonly tree: Tree,
    /** The path of the store that asks. */
    private readonly start: readonly Key[],
  ) {
    super([], equal)
  }

  byValue(place: Place): string[] {
    const path = pathOfPlace(place)
    if (!place.parent || isChanged(place)) this.compare(place.base, seal(place), place.rules)
    for (const mark of markedPaths(place, this.tree))
      this.found.add(formatPath(mark.slice(path.length)))
    return [...this.found]
  }

  byIdentity(place: Place): string[] {
    const { node, base, rules } = place
    if (place.parent) this.identity(node, seal(place), base, rules, node?.insertedAt)
    else this.identities(node, seal(place), base, rules)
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
      const movedFrom =
        partner < 0 &&
        rules?.group &&
        locate(this.tree, [...this.start, ...this.path, index]).movedFrom
      if (movedFrom) {
        this.onReplaced()
        visit(index, movedFrom.base)
      } else if (isObject(row) && partner >= 0) visit(index, before[partner])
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

  private identity(
    node: TreeNode | undefined,
    raw: unknown,
    base: unknown,
    rules: Rules,
    insertedAt: number | undefined,
  ): void {
    if (isNeverDirty(rules)) return
    if (isBaselineObject(raw, base, insertedAt)) this.identities(node, raw, base, rules)
    else if (isObject(raw) || !equal(base, raw)) this.onReplaced()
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
      const child = node?.findChild(key)
      this.path.push(key)
      this.identity(
        child,
        childOf(value, key),
        old,
        rulesAt(rules, key),
        (child ?? node)?.insertedAt,
      )
      this.path.pop()
    }
    if (kind === 'list') this.onRows(rowsOf(base), rowsOf(value), rules, visit)
    else for (const key of keysOfBoth(value, base)) visit(key, childOf(base, key))
  }
}

/** `store.dirtyPaths`. */
export function dirtyPaths(tree: Tree, keys: readonly Key[], by: string = 'value'): string[] {
  checkArgument(by === 'value' || by === 'identity', 'the option by', "'value' or 'identity'")
  return readAt(tree, keys, (place) => {
    trackPlace(place)
    if (by === 'value') return new DirtyPaths(tree, keys).byValue(place)
    if (activeRun) tree.objects.moves.track()
    return new DirtyPaths(tree, keys).byIdentity(place)
  })
}

import type { Key } from '../api/paths.js'
import { childAtPath, childOf, keysOf } from '../data/children.js'
import { isObject, MISSING, rowsOf } from '../data/kinds.js'
import { type Rules, rulesAt } from '../data/rules.js'
import { BY_IDENTITY } from '../identity/matcher.js'
import { withChildren } from '../identity/versions.js'
import { isTree } from './group-rules.js'
import {
  isGroupedList,
  listFinder,
  mayHaveGroup,
  ownersOf,
  type Replacer,
  type RowInList,
  type TracedRow,
  withRowAt,
  withRowsReplaced,
  withValueAt,
} from './trace-rows.js'

// A merge works list by list, so it cannot follow a row from one list to another. Each moved row is
// therefore left only in the versions that decide its list, where it stands in for itself. Once the
// rest is merged, its own versions are merged in the place that it has got, and so on downwards.

/** What is to become of one moved row. */
export interface MovePlan {
  readonly row: TracedRow
  /** The sides that keep it. With none, it is removed. */
  sides: number[]
  /** The side whose list it goes to if its own is gone. */
  fallback?: number | undefined
}

interface Steps<Plan> {
  /** Merges a row's versions, which have lost the rows that moved out of them. */
  finish(plan: Plan, versions: unknown[], rules: Rules, path: Key[]): unknown
  /** A row has been put in at this path, and has shifted those behind it. */
  onInsert?(path: Key[]): void
}

/** Three roots without their moved rows, and the way to put those back into what a merge makes of them. */
export class SplitRoots<Plan extends MovePlan> {
  readonly roots: unknown[]
  private readonly stripped = new Map<RowInList | undefined, unknown>()
  private readonly byIdentity = new Map<unknown, Plan>()
  /** The rows that have yet to be found in the result. */
  private readonly waiting: Set<Plan>

  constructor(
    private readonly whole: unknown[],
    private readonly rules: Rules,
    plans: Plan[],
  ) {
    this.roots = whole.map((root, side) =>
      withRowsReplaced(
        root,
        plans.flatMap(({ row, sides }): [RowInList, Replacer][] => {
          const strip = (raw: unknown): unknown => {
            this.stripped.set(row[side], raw)
            return sides.includes(side) ? raw : MISSING
          }
          return row[side] ? [[row[side], strip]] : []
        }),
      ),
    )
    this.waiting = new Set(plans.filter(({ sides }) => sides.length))
    for (const plan of this.waiting)
      for (const side of plan.sides)
        this.byIdentity.set(BY_IDENTITY.matchValue(plan.row[side]?.raw), plan)
  }

  versionsOf({ row }: MovePlan): unknown[] {
    return row.map((one) => (one ? this.stripped.get(one) : MISSING))
  }

  assemble(merged: unknown, steps: Steps<Plan>): unknown {
    let result = this.fill(merged, this.rules, [], steps)
    // The list that a row went to may have been removed by the other side. Then it stays where that side has it.
    for (let hoists = false; this.waiting.size; ) {
      const { size } = this.waiting
      for (const plan of this.waiting) {
        const path = this.fallbackPath(result, plan, hoists)
        if (!path) continue
        const { list } = plan.row[plan.fallback as number] as RowInList
        this.waiting.delete(plan)
        steps.onInsert?.(path)
        const rules = rulesAt(list.rules, '*')
        const raw = steps.finish(plan, this.versionsOf(plan), rules, path)
        result = withRowAt(result, path, raw)
        result = withValueAt(result, path, (own) => this.fill(own, rules, [...path], steps))
        if (hoists) break
      }
      if (hoists && size === this.waiting.size) break
      hoists = size === this.waiting.size
    }
    return result
  }

  /** With `hoists`, a node of a tree whose other list is gone too takes the place of the nearest node around it. */
  private fallbackPath(
    result: unknown,
    { row, fallback = -1 }: Plan,
    hoists: boolean,
  ): Key[] | undefined {
    const own = row[fallback]
    if (!own) return undefined
    const find = listFinder(result, this.whole[fallback], this.rules)
    const above = hoists && isTree(own.list.rules) ? ownersOf(own) : []
    for (const { list, index } of [own, ...above]) {
      const path = list.rules?.group === own.list.rules?.group && find(list)
      if (path) return [...path, Math.min(index, rowsOf(childAtPath(result, path)).length)]
    }
    return undefined
  }

  /** `raw`, with each stand-in at or below it finished. `path` is used as a stack. */
  private fill(raw: unknown, rules: Rules, path: Key[], steps: Steps<Plan>): unknown {
    if (!this.waiting.size || !mayHaveGroup(raw, rules)) return raw
    const isList = isGroupedList(raw, rules)
    const children = new Map<Key, unknown>()
    for (const key of keysOf(raw)) {
      const [old, below] = [childOf(raw, key), rulesAt(rules, key)]
      if (!isObject(old)) continue
      const plan = isList ? this.byIdentity.get(BY_IDENTITY.matchValue(old)) : undefined
      path.push(key)
      const isDue = plan && this.waiting.delete(plan)
      const own = isDue ? steps.finish(plan, this.versionsOf(plan), below, [...path]) : old
      const filled = this.fill(own, below, path, steps)
      path.pop()
      if (filled !== old) children.set(key, filled)
    }
    return withChildren(raw, children.keys(), (key) => children.get(key))
  }
}

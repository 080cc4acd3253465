import type { Key } from '../api/paths.js'
import { childAtPath, childOf, keysOf } from '../data/children.js'
import { isObject, MISSING, rowsOf } from '../data/kinds.js'
import { isTree, type Rules, rulesAt } from '../data/rules.js'
import { BY_IDENTITY } from '../identity/matcher.js'
import { withChildren } from '../identity/versions.js'
import {
  isGroupedList,
  listFinder,
  mayHaveGroup,
  ownersOf,
  type Replacer,
  type RowInList,
  rulesOfRow,
  type TracedRow,
  withRowAt,
  withRowsReplaced,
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
  fallback: number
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
  private readonly byRow: Map<TracedRow, Plan>
  private hasOrphans = false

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
    this.byRow = new Map(plans.map((plan) => [plan.row, plan]))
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
    for (let next = this.nextOrphan(result); next; next = this.nextOrphan(result)) {
      const [plan, path] = next
      const rules = rulesOfRow(plan.row[plan.fallback] as RowInList)
      this.waiting.delete(plan)
      this.hasOrphans = true
      steps.onInsert?.(path)
      const raw = steps.finish(plan, this.versionsOf(plan), rules, path)
      result = withRowAt(result, path, this.fill(raw, rules, [...path], steps))
    }
    return result
  }

  /** A row that has found no place, and its other one. Those inside such a row come last, as it may bring them along. */
  private nextOrphan(result: unknown): [Plan, Key[]] | undefined {
    const isCarried = ({ row, sides: [side = 0] }: Plan): boolean => {
      const plans = ownersOf(row[side] as RowInList).map(({ versions }) => this.byRow.get(versions))
      return this.waiting.has(plans.find(Boolean) as Plan)
    }
    const finders = new Map<number, ReturnType<typeof listFinder>>()
    const finderFor = (side: number): ReturnType<typeof listFinder> => {
      if (!finders.has(side)) finders.set(side, listFinder(result, this.whole[side], this.rules))
      return finders.get(side) as ReturnType<typeof listFinder>
    }
    const all = [...this.waiting]
    for (const plans of [all.filter((plan) => !isCarried(plan)), all]) {
      for (const hoists of [false, true]) {
        for (const plan of plans) {
          const own = plan.row[plan.fallback]
          const path = own && fallbackPath(result, own, finderFor(plan.fallback), hoists)
          if (path) return [plan, path]
        }
      }
    }
    return undefined
  }

  /** `raw`, with each stand-in at or below it finished. `path` is used as a stack. */
  private fill(raw: unknown, rules: Rules, path: Key[], steps: Steps<Plan>): unknown {
    if ((!this.waiting.size && !this.hasOrphans) || !mayHaveGroup(raw, rules)) return raw
    const isList = isGroupedList(raw, rules)
    const children = new Map<Key, unknown>()
    for (const key of keysOf(raw)) {
      const [old, below] = [childOf(raw, key), rulesAt(rules, key)]
      if (!isObject(old)) continue
      const plan = isList ? this.byIdentity.get(BY_IDENTITY.matchValue(old)) : undefined
      path.push(key)
      let own: unknown = old
      // A row that has gone to its other list leaves its stand-in behind.
      if (plan)
        own = this.waiting.delete(plan)
          ? steps.finish(plan, this.versionsOf(plan), below, [...path])
          : this.hasOrphans
            ? MISSING
            : old
      const filled = this.fill(own, below, path, steps)
      path.pop()
      if (filled !== old) children.set(key, filled)
    }
    return withChildren(raw, [...children.keys()].reverse(), (key) => children.get(key))
  }
}

/** With `hoists`, a node of a tree whose other list is gone too takes the place of the nearest node around it. */
function fallbackPath(
  result: unknown,
  own: RowInList,
  find: ReturnType<typeof listFinder>,
  hoists: boolean,
): Key[] | undefined {
  const above = hoists && isTree(own.list.rules) ? ownersOf(own) : []
  for (const { list, index } of [own, ...above]) {
    const path = list.rules?.group === own.list.rules?.group && find(list)
    if (path) return [...path, Math.min(index, rowsOf(childAtPath(result, path)).length)]
  }
  return undefined
}

import type { RowGroup } from '../api/options.js'
import type { Key } from '../api/paths.js'
import type { PatternEntry } from '../data/patterns.js'
import { refuse } from '../data/refuse.js'
import { type Rules, rulesWithin } from '../data/rules.js'

const groupsByRules = new WeakMap<object, RowGroup[]>()

/** The groups that some rules have. Where one lies inside another's rows, it comes first. */
export function groupsIn(rules: Rules): RowGroup[] {
  if (!rules) return []
  let groups = groupsByRules.get(rules)
  if (!groups) {
    const within = (one: Rules): Set<RowGroup> =>
      new Set(rulesWithin(one).flatMap(({ group }) => group ?? []))
    const lists = rulesWithin(rules).filter(({ group }) => group)
    lists.sort((a, b) => within(a).size - within(b).size)
    groups = [...new Set(lists.map(({ group }) => group as RowGroup).reverse())].reverse()
    groupsByRules.set(rules, groups)
  }
  return groups
}

/** `GroupHooks.checkRules`. Only a pattern with `**` may put a group's lists inside its own rows. */
export function checkGroupRules(rules: Rules, entries: PatternEntry<{ group?: RowGroup }>[]): void {
  const trees = entries.flatMap(([keys, { group }]) => (keys.includes('**') && group) || [])
  const paths = new Map<Rules, Key[]>([[rules, []]])
  for (const [own, path] of paths) {
    const group = own?.group
    for (const [key, below] of own?.children ?? []) {
      if (!paths.has(below)) paths.set(below, [...path, key])
      if (!group || trees.includes(group) || !groupsIn(below).includes(group)) continue
      const reason =
        'another of its lists lies inside these rows. Give that one a group of its own, or make a tree with **'
      refuse('bad-rule', 'use the group of', path, reason)
    }
  }
}

import type { RowGroup } from '../api/options.js'
import type { Key } from '../api/paths.js'
import { refuse } from '../data/refuse.js'
import type { Rules } from '../data/rules.js'

/** The groups that some rules have, those that lie deepest first. */
export function groupsIn(rules: Rules): RowGroup[] {
  const below = [...(rules?.children.values() ?? [])].flatMap(groupsIn)
  const all = rules?.group ? [...below, rules.group] : below
  return all.filter((group, at) => all.lastIndexOf(group) === at)
}

export function checkGroupRules(rules: Rules, path: Key[] = []): void {
  for (const [key, below] of rules?.children ?? []) {
    if (rules?.group && groupsIn(below).includes(rules.group)) {
      refuse(
        'bad-rule',
        'use the group of',
        path,
        'another of its lists lies inside these rows. Give that one a group of its own',
      )
    }
    checkGroupRules(below, [...path, key])
  }
}

import type { Key } from '../api/paths.js'
import { addTo, childOf, keysOf } from '../data/children.js'
import { isObject, rowsOf } from '../data/kinds.js'
import { hasRule, type Rules, rulesAt } from '../data/rules.js'
import { rowKey } from '../identity/keys.js'
import { indexOfRow } from '../identity/row-index.js'
import { lastingIdentityOf } from '../identity/versions.js'
import { isGroupedList, mayHaveGroup } from './trace-rows.js'

// Which lists of a group have a row, in one sealed root. A baseline is looked through once. A state
// shares most of it, and is looked through only where it differs.

/** A container, and where it is. */
export interface Located {
  readonly raw: unknown
  readonly rules: Rules
  readonly parent: Located | undefined
  readonly key: Key
}

/** Up to this many lists are each asked. They keep their own indexes from version to version. */
const MAX_ASKED = 32

const byBaseline = new WeakMap<object, WeakMap<object, ListIndex>>()

export class ListIndex {
  private readonly lists: Located[] = []
  private readonly containers = new Map<unknown, Located>()
  private byName: Map<unknown, Located[]> | undefined = undefined
  /** For a baseline: the index of the state that was last asked about. */
  private latest: ListIndex | undefined = undefined

  private constructor(
    private readonly root: unknown,
    private readonly rules: Rules,
    private readonly baseline?: ListIndex,
  ) {
    if (mayHaveGroup(root, rules)) this.visit({ raw: root, rules, parent: undefined, key: '' })
  }

  static of(baseline: unknown, rules: Rules): ListIndex {
    if (!isObject(baseline) || !rules) return new ListIndex(baseline, rules)
    const byRules = byBaseline.get(baseline) ?? new WeakMap()
    if (!byRules.has(rules))
      byBaseline.set(baseline, byRules.set(rules, new ListIndex(baseline, rules)))
    return byRules.get(rules) as ListIndex
  }

  /** The index of a state that was made from this baseline. */
  ofState(root: unknown): ListIndex {
    if (!this.latest || this.latest.root !== root)
      this.latest = new ListIndex(root, this.rules, this)
    return this.latest
  }

  /** The lists that have a row by identity or by key, and whose group is that of the rules `like`. */
  listsWith(row: unknown, like: Rules): Located[] {
    const own = this.candidates(row, like).filter(
      ({ raw, rules }) => rules?.group === like?.group && indexOfRow(rowsOf(raw), row, rules) >= 0,
    )
    const shared = this.baseline
      ?.listsWith(row, like)
      .flatMap((list) => this.sharedCopyOf(list) ?? [])
    return shared ? [...own, ...shared] : own
  }

  private visit(at: Located): void {
    const { raw, rules } = at
    this.containers.set(raw, at)
    if (this.baseline?.containers.has(raw)) return
    const isList = isGroupedList(raw, rules)
    if (isList) this.lists.push(at)
    if (isList && !hasRule(rulesAt(rules, '*'), 'group')) return
    for (const key of keysOf(raw)) {
      const [child, below] = [childOf(raw, key), rulesAt(rules, key)]
      if (mayHaveGroup(child, below)) this.visit({ raw: child, rules: below, parent: at, key })
    }
  }

  private candidates(row: unknown, like: Rules): Located[] {
    if (this.lists.length <= MAX_ASKED) return this.lists
    if (!this.byName) {
      this.byName = new Map()
      for (const list of this.lists)
        for (const one of rowsOf(list.raw))
          for (const name of namesOf(one, list.rules)) addTo(this.byName, name, list)
    }
    return [...new Set(namesOf(row, like).flatMap((name) => this.byName?.get(name) ?? []))]
  }

  /** Where the state has a container of the baseline's, as it is. */
  private sharedCopyOf(old: Located): Located | undefined {
    const parent = this.containers.has(old.raw)
      ? undefined
      : old.parent && this.sharedCopyOf(old.parent)
    return parent ? { ...old, parent } : this.containers.get(old.raw)
  }
}

function namesOf(row: unknown, rules: Rules): unknown[] {
  if (!isObject(row)) return []
  return [lastingIdentityOf(row), rowKey(row, rules)].filter((name) => name !== undefined)
}

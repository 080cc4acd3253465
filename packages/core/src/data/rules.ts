import type { FieldRule } from '../api/options.js'
import type { Key } from '../api/paths.js'
import { SmudgeError } from './error.js'
import { isObject } from './kinds.js'
import { patternKey, toKeys } from './path.js'
import { checkPattern, compilePatternStates, type PatternEntry } from './patterns.js'

/** The field rules at one place and below it; `undefined` where there are none. */
export type Rules = RuleNode | undefined

export type KeySource = NonNullable<FieldRule['key']>

/** What names a record if nothing else does. Some servers renew the last two. */
export const DEFAULT_KEYS: readonly KeySource[] = ['id', '_id', 'uuid']

interface RuleNode extends FieldRule {
  /** By key. Each of these includes the rules under `*` too, so one lookup finds all. */
  children: Map<Key, RuleNode>
  /** What may name a row of this list. The first that the row has does. */
  keySources: readonly KeySource[]
  /** The rules where no pattern reaches. There are some only with the store's option `key`. */
  fallback: Rules
  /** The names of the rules here and below, once they were asked for. */
  within?: Set<string>
  isTree?: boolean
}

export type RuleEntry = PatternEntry<FieldRule>

const RULE_TYPES: Record<string, string[]> = {
  key: ['string', 'function'],
  group: ['object'],
  atomic: ['boolean'],
  ignore: ['boolean'],
  clientOnly: ['boolean'],
  unordered: ['boolean'],
  equals: ['function'],
}

/** Compiles the rules twice: whole, and with only `key`, `atomic` and `group`. */
export function compileRules(
  entries: RuleEntry[],
  storeKey?: KeySource,
): [all: Rules, keys: Rules] {
  const fallback: Rules = storeKey
    ? {
        children: new Map(),
        keySources: [withoutThrowing(storeKey), ...DEFAULT_KEYS],
        fallback: undefined,
      }
    : undefined
  if (fallback) fallback.fallback = fallback
  const forEvents = entries.flatMap(([keys, { key, atomic, group }]): RuleEntry[] => [
    ...(key ? [[keys, { key: withoutThrowing(key) }] as RuleEntry] : []),
    ...(group ? [[keys, { group }] as RuleEntry] : []),
    ...(atomic === undefined ? [] : [[keys, { atomic }] as RuleEntry]),
  ])
  return [compile(entries, fallback), compile(forEvents, fallback)]
}

/** Events must be sent even if a row is too incomplete to have a key. */
function withoutThrowing(key: KeySource): KeySource {
  if (typeof key === 'string') return key
  return (row) => {
    try {
      return key(row)
    } catch {
      return undefined
    }
  }
}

export function checkRule([pattern, rule]: [string, FieldRule]): RuleEntry {
  const fail = (reason: string): never => {
    throw new SmudgeError('bad-rule', `Cannot use the rule for "${pattern}": ${reason}.`, [pattern])
  }
  if (!isObject(rule) || Array.isArray(rule)) fail('give an object, such as { ignore: true }')
  const settings = Object.entries(rule).filter(([, value]) => value !== undefined)
  for (const [name, value] of settings) {
    const types = Object.hasOwn(RULE_TYPES, name) && RULE_TYPES[name]
    if (!types) fail(`"${name}" is unknown. Use ${Object.keys(RULE_TYPES).join(', ')}`)
    else if (name === 'group' && !value?.checkRules) fail('make its group with rowGroup()')
    else if (!types.includes(typeof value) || value === '') {
      fail(`"${name}" must be a ${types.join(' or a ')}`)
    }
  }
  if (rule.ignore && rule.clientOnly) fail('choose either ignore or clientOnly')
  checkPattern(pattern)
  try {
    return [toKeys(pattern).map(patternKey), Object.fromEntries(settings)]
  } catch {
    return fail('write its pattern as a.b, a.*.b or a["b.c"]')
  }
}

function compile(entries: RuleEntry[], fallback: Rules): Rules {
  if (!entries.length) return fallback
  return compilePatternStates(entries, (matches) => {
    const node: RuleNode = { children: new Map(), keySources: keySourcesOf(fallback), fallback }
    for (const [, rule] of matches) Object.assign(node, rule)
    if (node.key) node.keySources = [node.key]
    return node
  })
}

export function rulesAt(rules: Rules, key: Key): Rules {
  return rules && (rules.children.get(patternKey(key)) ?? rules.children.get('*') ?? rules.fallback)
}

export function isNeverDirty(rules: Rules): boolean {
  return rules !== undefined && (rules.ignore === true || rules.clientOnly === true)
}

/** The rules at the end of a path. */
export function rulesAtPath(rules: Rules, path: readonly Key[]): Rules {
  return path.reduce(rulesAt, rules)
}

export function keySourcesOf(rules: Rules): readonly KeySource[] {
  return rules?.keySources ?? DEFAULT_KEYS
}

/** The rules of a place and of all below it, each once. With `**`, they lead back to themselves. */
export function rulesWithin(rules: Rules): RuleNode[] {
  const found = new Set(rules && [rules])
  for (const { children } of found) for (const below of children.values()) found.add(below)
  return [...found]
}

/** Whether a place, or any below it, has this rule. */
export function hasRule(rules: Rules, name: keyof FieldRule): boolean {
  if (!rules) return false
  rules.within ??= new Set(
    rulesWithin(rules).flatMap((one) =>
      Object.keys(RULE_TYPES).filter((rule) => one[rule as keyof FieldRule]),
    ),
  )
  return rules.within.has(name)
}

/** Whether lists of a list's group may lie inside its rows. */
export function isTree(list: Rules): boolean {
  if (!list?.group) return false
  list.isTree ??= rulesWithin(rulesAt(list, '*')).some(({ group }) => group === list.group)
  return list.isTree
}

/** Whether the value here is compared, recorded and merged only as a whole. */
export function isWhole(rules: Rules): boolean {
  return !!(rules?.equals || rules?.atomic)
}

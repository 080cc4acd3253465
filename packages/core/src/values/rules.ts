import type { FieldRule } from '../api/options.js'
import type { Key } from '../api/paths.js'
import { SmudgeError } from './error.js'
import { isObject } from './kinds.js'
import { patternKey, toKeys } from './path.js'

/** The field rules at one place and below it; `undefined` where there are none. */
export type Rules = RuleNode | undefined

interface RuleNode extends FieldRule {
  /** By key. Each of these includes the rules under `*` too, so one lookup finds all. */
  children: Map<Key, RuleNode>
}

type RuleEntry = [keys: readonly Key[], rule: FieldRule]

const RULE_TYPES: Record<string, string[]> = {
  key: ['string', 'function'],
  ignore: ['boolean'],
  clientOnly: ['boolean'],
  unordered: ['boolean'],
  equals: ['function'],
}

/** Checks the `fields` option, and compiles it twice: whole, and with only the row keys. */
export function compileRules(fields: Record<string, FieldRule>): [all: Rules, keys: Rules] {
  const entries = Object.entries(fields).map(([pattern, rule]) => checkRule(pattern, rule))
  const keyed = entries.flatMap(([keys, { key }]): RuleEntry[] =>
    key ? [[keys, { key: withoutThrowing(key) }]] : [],
  )
  return [compile(entries, 0), compile(keyed, 0)]
}

/** Events are built with these, and must be sent even if a row is too incomplete to have a key. */
function withoutThrowing(key: NonNullable<FieldRule['key']>): NonNullable<FieldRule['key']> {
  if (typeof key === 'string') return key
  return (row) => {
    try {
      return key(row)
    } catch {
      return undefined
    }
  }
}

function checkRule(pattern: string, rule: FieldRule): RuleEntry {
  const fail = (reason: string): never => {
    throw new SmudgeError('bad-rule', `Cannot use the rule for "${pattern}": ${reason}.`, [pattern])
  }
  if (!isObject(rule) || Array.isArray(rule)) fail('give an object, such as { ignore: true }')
  const settings = Object.entries(rule).filter(([, value]) => value !== undefined)
  for (const [name, value] of settings) {
    const types = Object.hasOwn(RULE_TYPES, name) && RULE_TYPES[name]
    if (!types) fail(`"${name}" is unknown. Use ${Object.keys(RULE_TYPES).join(', ')}`)
    else if (!types.includes(typeof value) || value === '') {
      fail(`"${name}" must be a ${types.join(' or a ')}`)
    }
  }
  if (rule.ignore && rule.clientOnly) fail('choose either ignore or clientOnly')
  try {
    return [toKeys(pattern).map(patternKey), Object.fromEntries(settings)]
  } catch {
    return fail('write its pattern as a.b, a.*.b or a["b.c"]')
  }
}

function compile(entries: RuleEntry[], depth: number): Rules {
  if (!entries.length) return undefined
  const node: RuleNode = { children: new Map() }
  const groups = new Map<Key, RuleEntry[]>()
  for (const entry of entries) {
    const [keys, rule] = entry
    if (keys.length === depth) Object.assign(node, rule)
    else if (!groups.get(keys[depth])?.push(entry)) groups.set(keys[depth], [entry])
  }
  const wildcards = groups.get('*') ?? []
  for (const [key, group] of groups) {
    // The named key's rules come last, and so win.
    const all = key === '*' ? group : [...wildcards, ...group]
    node.children.set(key, compile(all, depth + 1) as RuleNode)
  }
  return node
}

export function rulesAt(rules: Rules, key: Key): Rules {
  return rules && (rules.children.get(patternKey(key)) ?? rules.children.get('*'))
}

export function isNeverDirty(rules: Rules): boolean {
  return rules !== undefined && (rules.ignore === true || rules.clientOnly === true)
}

/** The rules at the end of a path. */
export function rulesAtPath(rules: Rules, path: readonly Key[]): Rules {
  return path.reduce(rulesAt, rules)
}

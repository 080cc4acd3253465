import type { RowGroup, StoreOptions, TypeRule } from '../api/options.js'
import { SmudgeError } from './error.js'
import { isObject } from './kinds.js'
import { checkArgument, checkFunction } from './refuse.js'
import { checkRule, compileRules, type RuleEntry, type Rules } from './rules.js'

/** A store's options, checked and compiled. */
export class Config {
  readonly types: readonly TypeRule[]
  readonly rules: Rules
  /** Only `key`, `atomic` and `group`. Events and operations use these, since the other rules hide no write. */
  readonly keyRules: Rules
  /** One of the groups that the rules have, if any. */
  readonly group: RowGroup | undefined
  /** The field rules by pattern, as they were given. */
  readonly ruleEntries: RuleEntry[]
  readonly mutations: StoreOptions['mutations']
  readonly scanEvery: number | undefined
  /** The paths that `mutations: 'warn'` has warned of. */
  readonly warnedPaths = new Set<string>()
  private readonly onError: StoreOptions['onError']

  constructor(options: StoreOptions) {
    checkOptions(options)
    const entries = Object.entries(options.fields ?? {}).map(checkRule)
    ;[this.rules, this.keyRules] = compileRules(entries, options.key)
    this.group = entries.map(([, { group }]) => group).find(Boolean)
    this.ruleEntries = entries
    this.types = options.types ?? []
    this.mutations = options.mutations
    this.scanEvery = options.scanEvery
    this.onError = options.onError
  }

  /** Passes on an error that has no caller to go to. */
  report(error: unknown, handler = this.onError): void {
    try {
      if (handler) handler(error)
      else console.error(error)
    } catch (failure) {
      console.error(failure)
    }
  }

  /** Runs work that nobody called for, such as a late scan, and reports what it throws. */
  reportErrors(work: () => unknown): void {
    try {
      work()
    } catch (error) {
      this.report(error)
    }
  }
}

/** Refuses malformed options. Field rules are checked as they are compiled. */
function checkOptions(options: StoreOptions): void {
  checkArgument(isObject(options), 'the options', 'an object')
  const {
    fields = {},
    key = 'id',
    types = [],
    mutations = 'track',
    scanEvery = 1,
    onError,
    ...rest
  } = options
  const [unknown] = Object.keys(rest)
  checkArgument(
    !unknown,
    `the option ${unknown}`,
    'one of fields, key, types, mutations, scanEvery and onError',
  )
  checkArgument(isObject(fields) && !Array.isArray(fields), 'the option fields', 'an object')
  checkArgument(
    !!key && /string|function/.test(typeof key),
    'the option key',
    'a name or a function',
  )
  checkArgument(Array.isArray(types), 'the option types', 'an array')
  const isPolicy = ['track', 'warn', 'forbid'].includes(mutations)
  checkArgument(isPolicy, 'the option mutations', "'track', 'warn' or 'forbid'")
  checkArgument(
    Number.isFinite(scanEvery) && scanEvery > 0,
    'the option scanEvery',
    'a number above 0',
  )
  if (onError !== undefined) checkFunction(onError, 'the option onError')
  types.forEach((rule, index) => {
    const functions = [rule?.test, rule?.equals, ...(rule?.immutable ? [] : [rule?.clone])]
    if (functions.every((fn) => typeof fn === 'function') && !(rule.immutable && rule.clone)) return
    throw new SmudgeError(
      'bad-rule',
      `Cannot use the rule types[${index}]: give test, equals, and either clone or immutable: true.`,
    )
  })
}

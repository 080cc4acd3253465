import type { StoreOptions } from '../api/options.js'
import { SmudgeError } from './error.js'
import { isObject } from './kinds.js'
import { checkArgument, checkFunction } from './refuse.js'

/** Refuses malformed options. Field rules are checked as they are compiled. */
export function checkOptions(options: StoreOptions): void {
  checkArgument(isObject(options), 'the options', 'an object')
  const { fields = {}, types = [], mutations = 'track', scanEvery = 1, onError, ...rest } = options
  const [unknown] = Object.keys(rest)
  checkArgument(
    !unknown,
    `the option ${unknown}`,
    'one of fields, types, mutations, scanEvery and onError',
  )
  checkArgument(isObject(fields) && !Array.isArray(fields), 'the option fields', 'an object')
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

import type { StandardSchemaV1 } from '@standard-schema/spec'
import { checkPattern } from '../../data/patterns.js'
import { parsePath, SmudgeError } from '../../index.js'
import { checkOption, isDuration, isObject, sameItems } from '../common/index.js'
import { isSchema } from './schemas.js'
import type { CheckContext, FormOptions } from './types.js'

/** A schema, or the function of a check. */
export type Validator = StandardSchemaV1 | ((value: unknown, context: CheckContext) => unknown)

export interface SlowCheck {
  run: Validator
  debounceMs: number
}

/** A form's options, checked and sorted. */
export interface Settings {
  schema: StandardSchemaV1 | undefined
  quick: Map<string, Validator[]>
  slow: Map<string, SlowCheck[]>
  when: Map<string, (value: unknown, context: CheckContext) => unknown>
  reveal: FormOptions<unknown>['reveal']
  show: 'touched' | 'submit' | 'always'
  message: FormOptions<unknown>['message']
}

function isValidator(value: unknown): value is Validator {
  return typeof value === 'function' || isSchema(value)
}

function isSlowCheck(value: unknown): value is SlowCheck {
  const { run, debounceMs }: SlowCheck = Object(value)
  return isValidator(run) && isDuration(debounceMs)
}

function check(name: string, isValid: boolean, expected: string): void {
  checkOption('A form', name, isValid, expected)
}

export function toSettings(options: object): Settings {
  check('options', isObject(options), 'an object')
  const {
    schema,
    checks = {},
    when = {},
    reveal,
    show = 'touched',
    message,
    ...rest
  } = options as FormOptions<unknown>
  const [unknown] = Object.keys(rest)
  if (unknown !== undefined) {
    const reason = `A form has no option "${unknown}". Use schema, checks, when, reveal, show and message, and give a store's options where it is made.`
    throw new SmudgeError('bad-argument', reason)
  }
  check('schema', schema === undefined || isSchema(schema), 'a Standard Schema')
  check('checks', isObject(checks) && !Array.isArray(checks), 'an object of checks by pattern')
  check('show', ['touched', 'submit', 'always'].includes(show), "'touched', 'submit' or 'always'")
  check('message', message === undefined || typeof message === 'function', 'a function')

  check('reveal', reveal === undefined || typeof reveal === 'function', 'a function')
  check('when', isObject(when) && !Array.isArray(when), 'an object of functions by pattern')

  const settings: Settings = {
    schema,
    quick: new Map(),
    slow: new Map(),
    when: new Map(),
    reveal,
    show,
    message,
  }
  for (const [pattern, condition] of Object.entries<unknown>(when)) {
    if (condition === undefined) continue
    const isValid = parsePath(checkPattern(pattern)).length > 0 && typeof condition === 'function'
    check(`when.${pattern}`, isValid, 'a function, for a place inside the form')
    settings.when.set(pattern, condition as () => unknown)
  }
  for (const [pattern, given] of Object.entries<unknown>(checks)) {
    // This refuses a malformed pattern now, and not at the first read.
    parsePath(checkPattern(pattern))
    const all: unknown[] = Array.isArray(given) ? given : given === undefined ? [] : [given]
    const quick = all.filter(isValidator)
    const slow = all.filter((one): one is SlowCheck => !isValidator(one) && isSlowCheck(one))
    check(
      `checks.${pattern}`,
      quick.length + slow.length === all.length,
      'a schema, a function, { run, debounceMs } or a list of these',
    )
    if (quick.length) settings.quick.set(pattern, quick)
    if (slow.length) settings.slow.set(pattern, slow)
  }
  return settings
}

export function sameSettings(a: Settings, b: Settings): boolean {
  const flatten = ({ schema, quick, slow, when, reveal, show, message }: Settings): unknown[] => [
    ...[schema, reveal, show, message],
    ...[...when].flat(),
    ...[...quick].flatMap(([pattern, validators]) => [pattern, ...validators]),
    ...[...slow].flatMap(([pattern, checks]) =>
      checks.flatMap((one) => [pattern, one.run, one.debounceMs]),
    ),
  ]
  return sameItems(flatten(a), flatten(b))
}

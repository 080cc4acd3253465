import { type FieldInternals, INTERNALS } from '../../api/internals.js'
import {
  type InputAt,
  type Key,
  type Path,
  parsePath,
  SmudgeError,
  type Store,
  type ValueAt,
} from '../../index.js'
import { checkStore, isObject, sameItems } from '../common/index.js'
import { Field } from './field.js'
import { KINDS } from './kinds.js'
import { mapSelector } from './map-selector.js'
import type { FieldKind, FieldSelector, InputKind, InputOptions } from './types.js'
import { offsetFormatOf } from './wall-clock.js'

export type PathOrOptions = string | readonly Key[] | InputOptions | undefined

/** What `createField` gives, with what `bindInput` and the frameworks' packages are told. */
export interface AnyFieldSelector extends FieldSelector<unknown, unknown, InputKind> {
  readonly [INTERNALS]: FieldInternals & { readonly field: Field }
}

/** A selector of all that an input for one place needs. Call its `mount` while that input is on the page. */
export function createField<T, Kind extends InputKind = FieldKind>(
  part: Store<T>,
  options?: InputOptions<NoInfer<T>, Kind>,
): FieldSelector<T, T, Kind>
export function createField<T, P extends string, Kind extends InputKind = FieldKind>(
  store: Store<T>,
  path: Path<T, P>,
  options?: InputOptions<NoInfer<InputAt<T, P>>, Kind>,
): FieldSelector<ValueAt<T, P>, InputAt<T, P>, Kind>
export function createField(
  store: Store<unknown>,
  path?: PathOrOptions,
  options?: InputOptions,
): FieldSelector<unknown, unknown, InputKind> {
  checkStore('createField', store)
  return selectField(store, path, options)
}

/** Gives `last` itself if nothing differs. */
export function selectField(
  store: Store<unknown>,
  path: PathOrOptions,
  lastArgument: InputOptions | undefined,
  last?: { selector: AnyFieldSelector; options: InputOptions },
): AnyFieldSelector {
  const hasPath = !isObject(path) || Array.isArray(path)
  const keys = parsePath(hasPath ? (path as string) : [])
  const { as, locale, timeZone } = (hasPath ? lastArgument : (path as InputOptions)) ?? {}
  const options = { as, locale, timeZone }
  const previous = last?.selector[INTERNALS].field
  const isSamePlace =
    previous?.binding.given === store && sameItems(previous.binding.givenKeys, keys)
  if (last && isSamePlace && sameItems(Object.values(last.options), Object.values(options)))
    return last.selector
  checkOptions(options, keys)

  const field = isSamePlace ? previous : new Field(store, keys, previous)
  const described = mapSelector(field.state, (state) => field.describe(state, options))
  const selector: AnyFieldSelector = Object.assign(described, {
    mount: field.mount,
    [INTERNALS]: {
      field,
      keys,
      afterRender: () => field.afterRender(described.peek()),
      next: (nextStore: Store<unknown>, nextPath: PathOrOptions, nextOptions: InputOptions) =>
        selectField(nextStore, nextPath, nextOptions, { selector, options }),
    },
  })
  return selector
}

function checkOptions({ as, locale, timeZone }: InputOptions, keys: readonly Key[]): void {
  const refuse = (message: string, cause?: unknown): never => {
    throw new SmudgeError('bad-argument', `A field ${message}.`, keys, { cause })
  }
  const isConverter =
    isObject(as) && typeof as.parse === 'function' && typeof as.format === 'function'
  if (as && !isConverter && !(typeof as === 'string' && Object.hasOwn(KINDS, as))) {
    const given = typeof as === 'string' ? `'${as}'` : 'that'
    refuse(
      `cannot edit as ${given}. Use { parse, format }, or one of: ${Object.keys(KINDS).join(', ')}`,
    )
  }
  try {
    if (locale) Intl.getCanonicalLocales(locale)
  } catch (cause) {
    refuse(`does not know the locale '${locale}'. Use a tag such as 'en-US'`, cause)
  }
  try {
    if (timeZone) offsetFormatOf(timeZone)
  } catch (cause) {
    refuse(
      `does not know the time zone '${timeZone}'. Use 'UTC', or a name such as 'Europe/Oslo'`,
      cause,
    )
  }
}

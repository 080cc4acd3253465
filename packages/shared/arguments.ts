import { type Key, parsePath, type Selector, SmudgeError, type Store } from '@smudge/core'
import { internalsOf } from './internals.js'

/** A path whose type the hook's signature has already checked. */
export type AnyPath = string | readonly Key[]

/** The keys of a path, so that two spellings of one place compare as equal. */
export function keysOf(path: AnyPath = []): readonly Key[] {
  return Array.isArray(path) ? path : parsePath(path as string)
}

export function isStore(value: unknown): value is Store<unknown> {
  return typeof (value as Store<unknown> | undefined)?.selectBy === 'function'
}

/** Refuses anything but a store, before it can fail somewhere less clear. */
export function assertStore(store: unknown, caller: string): asserts store is Store<unknown> {
  if (!isStore(store)) {
    throw new SmudgeError('bad-argument', `${caller} needs a store. Make one with createStore.`)
  }
}

export function isSelector(value: unknown): value is Selector<unknown> {
  return typeof (value as Selector<unknown> | undefined)?.peek === 'function'
}

/** Refuses anything but a form. */
export function assertForm(form: unknown, caller: string): void {
  if (!isStore(form) || !internalsOf(form).form)
    throw new SmudgeError(
      'bad-argument',
      `${caller} needs a form. Make one with useForm or createForm.`,
    )
}

/** Gives what a context holds. `advice` says how to provide it. */
export function provided<Value>(value: Value | undefined, advice: string): Value {
  if (value) return value
  throw new SmudgeError('bad-argument', `${advice} above this component.`)
}

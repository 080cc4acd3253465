import { type Key, parsePath, SmudgeError, type Store } from '@smudge/core'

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

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

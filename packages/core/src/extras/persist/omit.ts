import type { Key, Store } from '../../index.js'
import type { StoredData } from './collect.js'
import { ABSENT, mapStored } from './map-stored.js'

class Omitted {}

/** Is stored in place of a value that is left out. */
export const OMITTED = new Omitted()

/** Stored data without what `isOmitted` covers, and without the files that `isLeftOut`, which go to `onFile`. */
export function leaveOut<T>(
  store: Store<T>,
  data: StoredData,
  isOmitted: (path: Key[]) => boolean,
  isLeftOut: (value: unknown) => boolean,
  onFile: (file: object, path: Key[]) => void,
): StoredData {
  // A Set's members and a Map's keys have no places of their own.
  const fileIn = (value: unknown): unknown =>
    (value instanceof Set || value instanceof Map ? [...value.keys()] : [value]).find(isLeftOut)
  const marks = data.marks.filter((path) => !isOmitted(path))
  return mapStored(store, { ...data, marks }, ABSENT, ({ path, versions: [base, state] }) => {
    const hide = (value: unknown): unknown => (value === ABSENT ? ABSENT : OMITTED)
    if (isOmitted(path)) return [hide(base), hide(state)]
    const file = [state, base].map(fileIn).find(Boolean)
    if (!file) return undefined
    onFile(file as object, path)
    // An edit that removed or replaced a file can still be stored.
    return [hide(base), fileIn(state) ? OMITTED : state]
  })
}

/** Stored data in which all that was left out, or is omitted now, has the value of `present`. */
export function fillOmitted<T>(
  store: Store<T>,
  data: StoredData,
  present: unknown,
  isOmitted: (path: Key[]) => boolean,
  onFilled?: (path: Key[]) => void,
): StoredData {
  return mapStored(
    store,
    data,
    present,
    ({ path, versions: [base, state], present: now, isInList }) => {
      if (base !== OMITTED && state !== OMITTED && !isOmitted(path)) return undefined
      onFilled?.(path)
      const isRow = isInList && typeof path.at(-1) === 'number'
      if (isRow && base === ABSENT) return [ABSENT, ABSENT]
      return [now, state === OMITTED || isOmitted(path) ? now : state]
    },
  )
}

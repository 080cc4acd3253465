import type { Store } from '../../index.js'

/** A part, and which record was loaded in it when a validation or a submit began. */
export interface LoadedPart {
  readonly part: Store<unknown>
  readonly generation: number
}

export function loadedPart(part: Store<unknown>): LoadedPart {
  return { part, generation: part.generation() }
}

/** Whether that record is still the one that is loaded. */
export function isCurrent({ part, generation }: LoadedPart): boolean {
  return part.generation() === generation
}

import { childAt, hasKey, isPlain, writeChild } from '../common/index.js'
import type { StoredData } from './collect.js'
import type { Versions } from './map-stored.js'

/**
 * Migrates both stored trees. A draft has only its edited parts, so a migration that reaches
 * for another gets a second try, with the rest taken from `filler`. That is in the newer shape, but
 * it is the same in both trees, and only what differs between them is restored.
 */
export function migrateData(
  { baseline, state, conflicts, wholes }: StoredData,
  migrate: (tree: unknown) => object,
  filler: object | undefined,
): StoredData {
  function migrateBoth(trees: Versions): StoredData {
    const [older, newer] = trees.map(migrate) as [object, object]
    return { baseline: older, state: newer, origins: new Map(), marks: [], conflicts, wholes }
  }

  try {
    return migrateBoth([baseline, state])
  } catch (failure) {
    if (!filler) throw failure
    try {
      return migrateBoth(fill([baseline, state], filler))
    } catch {
      throw failure
    }
  }
}

/** Gives both trees the keys of `filler` that neither has. */
function fill(trees: Versions, filler: unknown): Versions {
  const [baseline, state] = trees
  if (!isPlain(baseline) || !isPlain(state) || !isPlain(filler)) return trees
  const filled = [{ ...baseline }, { ...state }] as const
  for (const [key, value] of Object.entries(filler)) {
    if (hasKey(baseline, key) !== hasKey(state, key)) continue
    const own: Versions = [childAt(baseline, key), childAt(state, key)]
    const [before, after] = hasKey(state, key) ? fill(own, value) : [value, value]
    writeChild(filled[0], key, before)
    writeChild(filled[1], key, after)
  }
  return [...filled]
}

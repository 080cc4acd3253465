import type { Memo } from '../../api/internals.js'
import { formatPath, type Key, SmudgeError } from '../../index.js'
import {
  childAt,
  deleteChild,
  isObject,
  isThenable,
  type Keyed,
  shallowCopy,
  startsWith,
  writeChild,
} from '../common/index.js'
import { CheckTree } from './check-tree.js'
import { type Findings, NONE } from './findings.js'
import type { FormScope } from './scope.js'
import { Context, Subject } from './subject.js'

/** Some places inside a value, by their keys. One that has no entries below it is inactive. */
type Places = Map<Key, Places>

/** Which places the option `when` has switched off. All of this is asked in selectors. */
export class Activity {
  private readonly conditions: CheckTree
  /** A run of a schema asks what is inactive, and must outlast a change of the settings. */
  private readonly hasConditions: Memo<boolean>

  constructor(private readonly scope: FormScope) {
    this.hasConditions = scope.internals.memoize(() => scope.settings.value.when.size > 0)
    this.conditions = new CheckTree(
      scope,
      () => [...scope.settings.value.when.keys()],
      (pattern, place) => ({ findings: () => this.ask(pattern, new Subject(scope, place)) }),
    )
  }

  isActive(keys: readonly Key[]): boolean {
    return this.findings(keys, false).length === 0
  }

  /** The outermost inactive places below an active one. */
  inactiveBelow(keys: readonly Key[]): (readonly Key[])[] {
    return this.findings(keys, true).flatMap((one) =>
      startsWith(one.keys, keys) && one.keys.length > keys.length ? [one.keys] : [],
    )
  }

  /** A snapshot of the place at `keys`, without what is inactive in it. */
  without(keys: readonly Key[], snapshot: unknown): unknown {
    const places = this.placesBelow(keys)
    return places.size ? without(snapshot, places) : snapshot
  }

  /** For what `without` gives now, whose lists may have lost rows: turns its paths into the state's. An inactive place has none. */
  pathsToState(keys: readonly Key[]): (path: readonly Key[]) => readonly Key[] | undefined {
    const places = this.placesBelow(keys)
    return (path) => (places.size ? pathInState(path, places) : path)
  }

  private findings(keys: readonly Key[], isDeep: boolean): Findings {
    return this.hasConditions.get()
      ? this.conditions.findings(keys, formatPath(keys), isDeep)
      : NONE
  }

  private placesBelow(keys: readonly Key[]): Places {
    const top: Places = new Map()
    for (const path of this.inactiveBelow(keys)) {
      let places = top
      for (const key of path.slice(keys.length)) {
        if (!places.has(key)) places.set(key, new Map())
        places = places.get(key) as Places
      }
    }
    return top
  }

  /** A condition that throws leaves its place active, so that nothing goes unchecked. */
  private ask(pattern: string, subject: Subject): Findings {
    const { scope } = this
    const keys = subject.keys()
    const path = formatPath(keys)
    if (keys.length && !this.isActive(keys.slice(0, -1))) return NONE
    try {
      const context = new Context(
        scope,
        (input) => subject[input](),
        () => new AbortController().signal,
      )
      const answer = scope.settings.value.when.get(pattern)?.(subject.value(), context)
      if (isThenable(answer))
        throw new SmudgeError('bad-argument', `The "when" of "${path}" must not be async.`, [
          ...keys,
        ])
      return answer ? NONE : [{ keys, path, kind: 'inactive', coversBelow: true }]
    } catch (error) {
      scope.report(error)
      return NONE
    }
  }
}

function without(value: unknown, places: Places): unknown {
  if (!isObject(value)) return value
  const placeOf = (key: Key): Places | undefined => places.get(key) ?? places.get(String(key))
  if (Array.isArray(value))
    return value.flatMap((row, at) =>
      placeOf(at)?.size === 0 ? [] : [without(row, placeOf(at) ?? new Map())],
    )
  if (!places.size) return value
  const copy = shallowCopy(value) as Keyed
  for (const [key, below] of places) {
    if (!below.size) deleteChild(copy, key)
    else if (isObject(childAt(value, key)))
      writeChild(copy, key, without(childAt(value, key), below))
  }
  return copy
}

function pathInState(path: readonly Key[], top: Places): Key[] | undefined {
  let places: Places | undefined = top
  const found: Key[] = []
  for (let key of path) {
    const gone = [...(places ?? [])].flatMap(([own, below]) =>
      typeof own === 'number' && !below.size ? own : [],
    )
    for (const at of gone.sort((a, b) => a - b)) if (typeof key === 'number' && at <= key) key++
    places = places?.get(key)
    if (places?.size === 0) return undefined
    found.push(key)
  }
  return found
}

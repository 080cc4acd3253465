import { formatPath, type Key } from '../../index.js'
import { isObject } from '../common/index.js'
import type { FormScope } from './scope.js'
import type { CheckContext } from './types.js'

export interface Position {
  keys(): readonly Key[]
}

/** The place that is checked. Each of these is read only if the check asks, and so depends on it. */
export class Subject {
  constructor(
    readonly scope: FormScope,
    private readonly position: Position,
  ) {}

  keys(): readonly Key[] {
    return this.position.keys()
  }

  /** For a function. A view lets it depend on just what it reads. */
  value(): unknown {
    return this.scope.store.get(this.keys())
  }

  /** It lacks what is inactive. */
  snapshot(): unknown {
    const { store, activity } = this.scope
    const keys = this.keys()
    return activity.without(keys, store.snapshot(keys))
  }

  parent(): unknown {
    const keys = this.keys()
    return keys.length ? this.scope.store.get(keys.slice(0, -1)) : undefined
  }

  original(): unknown {
    const { store, internals } = this.scope
    return internals.derive(() => store.original(this.keys()))
  }
}

export type Input = Exclude<keyof Subject, 'scope'>

/**
 * What one run has read of its place. It is kept as values, and not as dependencies on a position,
 * so that the run still holds for a row that has shifted.
 */
export class Inputs {
  /** Name, value, name, value… */
  private read: unknown[] = []
  /** Set if the run depends on its position after all, as it does for a held object or a Date. */
  private isFixed = false

  constructor(private readonly subject: Subject) {}

  get(name: Input): unknown {
    const { subject } = this
    const { internals } = subject.scope
    const value = internals.untracked(() => subject[name]())
    if (!this.read.some((one, at) => one === name && !(at % 2)))
      this.read = this.read.concat([name, value])
    if (!isLive(name) || !isObject(value) || (internals.isView(value) && !(value instanceof Date)))
      return value
    this.isFixed = true
    return subject[name]()
  }

  fixIfAny(test: (value: unknown) => boolean): void {
    this.isFixed ||= this.read.some(test)
  }

  /** Whether a place has the same values. A selector that asks depends on them. */
  holdAt(subject: Subject): boolean {
    const { read } = this
    if (this.isFixed && subject !== this.subject) return false
    for (let at = 0; at < read.length; at += 2) {
      const name = read[at] as Input
      const [before, now] = [read[at + 1], subject[name]()]
      if (isLive(name) && isObject(now)) subject.scope.internals.trackMoves(now)
      if (!Object.is(before, now) && (isLive(name) || !subject.scope.internals.equal(before, now)))
        return false
    }
    return true
  }
}

/** Whether an input is a view, as opposed to a snapshot. */
function isLive(name: Input): boolean {
  return name === 'value' || name === 'parent'
}

/** The second argument of a check. Each member is read only when the check asks for it. */
export class Context implements CheckContext {
  constructor(
    private readonly scope: FormScope,
    private readonly read: (input: Input) => unknown,
    private readonly getSignal: () => AbortSignal,
  ) {}

  get parent(): unknown {
    return this.read('parent')
  }

  get state(): unknown {
    return this.scope.store.state
  }

  get original(): unknown {
    return this.read('original')
  }

  get path(): string {
    return formatPath(this.read('keys') as Key[])
  }

  get signal(): AbortSignal {
    return this.getSignal()
  }
}

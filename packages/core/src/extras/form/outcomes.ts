import { signal } from '@preact/signals-core'
import type { Store } from '../../index.js'
import { internalsOf } from '../common/index.js'
import type { Wording } from './findings.js'
import { isCurrent, type LoadedPart, overlap } from './parts.js'

/** How a submit ended. `'idle'` is for one that was cancelled. */
export type Ending = 'idle' | 'invalid' | 'failed' | 'saved'

interface Outcome extends LoadedPart {
  readonly status: Ending
  readonly error: Wording | undefined
}

/** How the latest submits of a form and of its parts have ended. Each counts until `load`. */
export class Outcomes {
  /** The latest last. A part has at most two: its latest, and its latest that was sent. */
  private readonly all = signal<readonly Outcome[]>([])

  add({ part, generation }: LoadedPart, status: Ending, error?: Wording): void {
    const outlasts = (old: Outcome): boolean =>
      old.part !== part || (wasSent(old.status) && !wasSent(status))
    const kept = this.all
      .peek()
      .filter((old) => outlasts(old) && isCurrent(old) && !internalsOf(old.part).isGone())
    this.all.value = [...kept, { part, generation, status, error }]
  }

  statusOf(part: Store<unknown>): Ending {
    return this.around(part).at(-1)?.status ?? 'idle'
  }

  errorOf(part: Store<unknown>): Wording | undefined {
    return this.around(part).findLast(({ status }) => wasSent(status))?.error
  }

  private around(part: Store<unknown>): Outcome[] {
    return this.all.value.filter((one) => isCurrent(one) && overlap(one.part, part))
  }
}

function wasSent(status: Ending): boolean {
  return status === 'failed' || status === 'saved'
}

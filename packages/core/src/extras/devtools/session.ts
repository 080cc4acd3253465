import type { StepReport } from '../../api/internals.js'
import type { Store } from '../../index.js'
import { internalsOf, markedPaths, putContent, type StoreContent } from '../common/index.js'
import { actionName } from './action-name.js'
import { type Connection, MAX_AGE, type MonitorMessage } from './extension.js'

const LABEL = 'devtools'

/** One store's log in the monitor. */
export class Session {
  /** By the number that the monitor shows as `step`. Its own copy is JSON, and has lost too much. */
  readonly #contents = new Map<number, StoreContent>()
  readonly #first: StoreContent
  #lastStep = -1
  #isPaused = false

  constructor(
    private readonly store: Store<unknown>,
    private readonly connection: Connection,
  ) {
    this.#first = this.#content()
    this.#restartLog()
  }

  onStep(report: StepReport): void {
    const { changes, actions, label } = report
    if (this.#isPaused || label === LABEL || changes.length + actions.length === 0) return
    const action = { type: actionName(report), changes }
    this.connection.send(action, this.#record())
  }

  onMessage({ type, payload, state }: MonitorMessage): void {
    if (type !== 'DISPATCH') return
    switch (payload?.type) {
      case 'PAUSE_RECORDING':
        this.#isPaused = !!payload.status
        break
      case 'JUMP_TO_ACTION':
      case 'JUMP_TO_STATE':
        this.#jumpTo(this.#contentShownAs(state))
        break
      case 'ROLLBACK':
        this.#jumpTo(this.#contentShownAs(state))
        this.#restartLog()
        break
      case 'RESET':
        this.#jumpTo(this.#first)
        this.#restartLog()
        break
      case 'COMMIT':
        this.#restartLog()
    }
  }

  #content(): StoreContent {
    const { store } = this
    const [baseline, state] = [store.original(), store.snapshot()]
    return { baseline, state, marks: markedPaths(store), conflicts: store.conflicts() }
  }

  /** Keeps the store's content for a jump, and gives what the monitor is to show of it. */
  #record(): object {
    const step = ++this.#lastStep
    const content = this.#content()
    this.#contents.set(step, content).delete(step - MAX_AGE)
    return { state: content.state, dirty: this.store.dirtyPaths(), step }
  }

  #restartLog(): void {
    this.#contents.clear()
    this.connection.init(this.#record(), { isPaused: this.#isPaused })
  }

  #contentShownAs(json = '{}'): StoreContent | undefined {
    return this.#contents.get(JSON.parse(json).step)
  }

  #jumpTo(content: StoreContent | undefined): void {
    if (!content) return
    const { store } = this
    try {
      store.update(() => putContent(store, content), { label: LABEL })
    } catch (error) {
      internalsOf(store).report(error)
    }
  }
}

import type { StepReport } from '../../api/internals.js'
import { SmudgeError, type Store } from '../../index.js'
import { type Content, putContent, readContent } from '../../seam/content.js'
import { internalsOf } from '../common/index.js'
import { actionName } from './action-name.js'
import { type Connection, MAX_AGE, type MonitorMessage } from './extension.js'

function refusedJump(cause: SmudgeError): SmudgeError {
  const message = `Cannot jump in the DevTools, which rebases the store. ${cause.message}`
  return new SmudgeError(cause.code, message, cause.path, { cause })
}

/** One store's log in the monitor. */
export class Session {
  /** By the number that the monitor shows as `step`. Its own copy is JSON, and has lost too much. */
  private readonly contents = new Map<number, Content>()
  private readonly first: Content
  private lastStep = -1
  private isPaused = false
  /** Neither a jump nor what listeners write in answer to it is logged. */
  private isJumping = false

  constructor(
    private readonly store: Store<unknown>,
    private readonly connection: Connection,
  ) {
    this.first = readContent(internalsOf(this.store))
    this.restartLog()
  }

  onStep(report: StepReport): void {
    const { changes, actions } = report
    if (this.isPaused || this.isJumping || changes.length + actions.length === 0) return
    const isCommit = actions.some(({ type }) => type === 'commit' || type === 'save-success')
    const records = isCommit && !changes.length ? this.store.lastCommit() : changes
    const action = { type: actionName(report), changes: records }
    this.connection.send(action, this.record())
  }

  onMessage({ type, payload, state }: MonitorMessage): void {
    if (type !== 'DISPATCH') return
    switch (payload?.type) {
      case 'PAUSE_RECORDING':
        this.isPaused = !!payload.status
        break
      case 'JUMP_TO_ACTION':
      case 'JUMP_TO_STATE':
        this.jumpTo(this.contentShownAs(state))
        break
      case 'ROLLBACK':
        this.jumpTo(this.contentShownAs(state))
        this.restartLog()
        break
      case 'RESET':
        this.jumpTo(this.first)
        this.restartLog()
        break
      case 'COMMIT':
        this.restartLog()
    }
  }

  /** Keeps the store's content for a jump, and gives what the monitor is to show of it. */
  private record(): object {
    const step = ++this.lastStep
    const content = readContent(internalsOf(this.store))
    this.contents.set(step, content).delete(step - MAX_AGE)
    return { state: this.store.snapshot(), dirty: this.store.dirtyPaths(), step }
  }

  private restartLog(): void {
    this.contents.clear()
    this.connection.init(this.record(), { isPaused: this.isPaused })
  }

  private contentShownAs(json = '{}'): Content | undefined {
    return this.contents.get(JSON.parse(json).step)
  }

  private jumpTo(content: Content | undefined): void {
    if (!content) return
    const { store } = this
    this.isJumping = true
    try {
      store.update(() => putContent(internalsOf(store), content), { label: 'devtools' })
    } catch (error) {
      internalsOf(store).report(error instanceof SmudgeError ? refusedJump(error) : error)
    } finally {
      this.isJumping = false
    }
  }
}

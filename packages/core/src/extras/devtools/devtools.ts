import type { StepReport } from '../../api/internals.js'
import { formatPath, type Key, SmudgeError, type Store } from '../../index.js'
import { type Content, deferDirtyPaths, putContent, readContent } from '../../seam/content.js'
import { checkOption, checkStore, internalsOf, isObject } from '../common/index.js'
import { type Connection, connect, MAX_AGE, type MonitorMessage } from './extension.js'

/** The options of `devtools`. */
export interface DevtoolsOptions {
  /** The store's name in the monitor. By default the extension chooses one. */
  name?: string
}

/**
 * Shows a store in the Redux DevTools extension, and does nothing without it. Returns a function
 * that disconnects.
 */
export function devtools<T>(store: Store<T>, options: DevtoolsOptions = {}): () => void {
  checkStore('devtools', store)
  checkOption('devtools', 'options', isObject(options), 'an object')
  const { name } = options
  checkOption('devtools', 'name', name === undefined || typeof name === 'string', 'a string')
  const connection = connect(name)
  if (!connection) return () => {}

  let session: Session | undefined = new Session(store as Store<unknown>, connection)
  connection.subscribe((message) => session?.onMessage(message))
  const stopObserving = internalsOf(store).observe((report) => session?.onStep(report))
  return () => {
    // Whoever keeps this function must not keep the log.
    session = undefined
    stopObserving()
    connection.unsubscribe()
  }
}

function refusedJump(cause: SmudgeError): SmudgeError {
  const message = `Cannot jump in the DevTools, which rebases the store. ${cause.message}`
  return new SmudgeError(cause.code, message, cause.path, { cause })
}

/** One store's log in the monitor. */
class Session {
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
    // Taken first, a snapshot looks only at what was written since the last one.
    const state = this.store.snapshot()
    const content = readContent(internalsOf(this.store))
    this.contents.set(step, content).delete(step - MAX_AGE)
    const dirtyPaths = deferDirtyPaths(internalsOf(this.store), content)
    return {
      state,
      // The extension reads this when it serialises the step, which need not be during the keystroke.
      get dirty() {
        return dirtyPaths()
      },
      step,
    }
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

/** Names a step by its label, or else by what it did and where. */
function actionName({ label, source, changes, actions }: StepReport): string {
  if (label) return label
  const isEdit = changes.length > 0 && source !== 'rebase'
  const main =
    actions.find(({ type }) => !['conflict', 'mark', 'unconfirmed'].includes(type)) ?? actions[0]
  const what = isEdit || !main ? source : main.type
  const where = formatPath(
    commonStart((changes.length ? changes : [main ?? { path: [] }]).map(({ path }) => path)),
  )
  return where ? `${what} ${where}` : what
}

function commonStart([first = [], ...others]: Key[][]): Key[] {
  const end = first.findIndex((key, at) => others.some((path) => !Object.is(path[at], key)))
  return end < 0 ? first : first.slice(0, end)
}

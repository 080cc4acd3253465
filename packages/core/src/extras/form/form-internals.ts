import type { FieldStatus, FormInternals } from '../../api/internals.js'
import type { Key, Store } from '../../index.js'
import { askForm } from './ask-form.js'
import type { FormContext } from './members.js'
import { sameSettings, toSettings } from './options.js'
import { startRowSubmits } from './row-submits.js'
import { writeSignals } from './write-signals.js'

const NO_STATUS: FieldStatus = { error: undefined, isTouched: false }

function sameStatus(a: FieldStatus, b: FieldStatus): boolean {
  return a.error === b.error && a.isTouched === b.isTouched
}

export function internalsOfForm(part: Store<unknown>, context: FormContext): FormInternals {
  const { state } = context
  const { scope, inputErrors } = state
  return {
    formOf: context.formOf,
    statusOf(path) {
      const statusAt = (keys: Key[]): FieldStatus => ({
        error: state.shownAt(keys),
        isTouched: state.touched.isSetAtOrBelow(keys),
      })
      return askForm(state, part, path, NO_STATUS, statusAt, sameStatus)
    },
    showsAlways: () => scope.settings.peek().show === 'always',
    touch: (path) => writeSignals(() => state.touched.set(part.at(path))),
    mount(name) {
      writeSignals(() => state.countMounted(name, 1))
      return () => writeSignals(() => state.countMounted(name, -1))
    },
    addInputError(path, cause) {
      const message = scope.messageFor(cause)
      writeSignals(() => inputErrors.add([{ part: part.at(path), message, cause }]))
      return {
        message,
        isCurrent: () => inputErrors.has(cause),
        remove() {
          writeSignals(() => inputErrors.remove((error) => error.cause === cause))
          state.startDueChecks()
        },
      }
    },
    startRowSubmits: () => startRowSubmits(state, part),
    setOptions(options) {
      const settings = toSettings(options)
      if (sameSettings(settings, scope.settings.peek())) return
      writeSignals(() => {
        scope.settings.value = settings
      })
      state.startDueChecks()
    },
    setActive(isActive) {
      writeSignals(() => {
        state.slow.isActive.value = isActive
      })
      state.startDueChecks()
    },
  }
}

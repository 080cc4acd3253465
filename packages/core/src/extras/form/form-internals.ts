import type { FieldStatus, FormInternals } from '../../api/internals.js'
import type { Key, Store } from '../../index.js'
import type { Shared } from './members.js'
import { sameSettings, toSettings } from './options.js'
import { readAt } from './read-at.js'
import { saveIfValid } from './validate.js'
import { write } from './write.js'

const NO_STATUS: FieldStatus = { error: undefined, isTouched: false }

function sameStatus(a: FieldStatus, b: FieldStatus): boolean {
  return a.error === b.error && a.isTouched === b.isTouched
}

export function internalsOfForm(part: Store<unknown>, shared: Shared): FormInternals {
  const { state } = shared
  const { scope, inputErrors } = state
  return {
    formOf: shared.formOf,
    statusOf(path) {
      const statusAt = (keys: Key[]): FieldStatus => ({
        error: state.shownAt(keys),
        isTouched: state.touched.isSetAtOrBelow(keys),
      })
      return readAt(state, part, path, NO_STATUS, statusAt, sameStatus)
    },
    showsAlways: () => scope.settings.peek().show === 'always',
    touch: (path) => write(() => state.touched.set(part.at(path))),
    mount(name) {
      write(() => state.countMounted(name, 1))
      return () => write(() => state.countMounted(name, -1))
    },
    addInputError(path, cause) {
      const message = scope.word(cause)
      write(() => inputErrors.add([{ part: part.at(path), message, cause }]))
      return {
        message,
        isCurrent: () => inputErrors.has(cause),
        remove() {
          write(() => inputErrors.remove((error) => error.cause === cause))
          state.startDueChecks()
        },
      }
    },
    saveIfValid: (row, save) => saveIfValid(state, row, save),
    setOptions(options) {
      const settings = toSettings(options)
      if (sameSettings(settings, scope.settings.peek())) return
      write(() => {
        scope.settings.value = settings
      })
      state.startDueChecks()
    },
    setActive(isActive) {
      write(() => {
        state.slow.isActive.value = isActive
      })
      state.startDueChecks()
    },
  }
}

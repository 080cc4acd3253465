import type { RowSubmits } from '../../api/internals.js'
import type { Store } from '../../index.js'
import { internalsOf } from '../common/index.js'
import type { FormState } from './form-state.js'
import { loadedPart } from './loaded-part.js'
import { errorsOf, type Failure, isUnexpected, type Submit, sendSubmit } from './one-submit.js'
import { saveIfValid } from './validate.js'
import { writeSignals } from './write-signals.js'

/** `FormInternals.startRowSubmits`. Errors are shown all at once, as each addition looks at all that are there. */
export function startRowSubmits(state: FormState, list: Store<unknown>): RowSubmits {
  const { scope, serverErrors } = state
  const failures = new Map<Submit, Failure>()
  writeSignals(() => serverErrors.clear(list))
  return {
    async submit(row, save) {
      const submit: Submit = loadedPart(row)
      const onRefusal = (failure: Failure): void => void failures.set(submit, failure)
      try {
        await saveIfValid(state, row, (confirm) =>
          save((send) => {
            confirm()
            return send && ((request) => sendSubmit(scope, submit, { request, send, onRefusal }))
          }),
        )
      } catch (error) {
        if (isUnexpected(submit, error)) onRefusal({ messages: error, cause: error })
        throw error
      }
    },
    showErrors() {
      const errors = [...failures].flatMap(([submit, failure]) =>
        internalsOf(submit.part).isGone() ? [] : errorsOf(scope, submit, failure),
      )
      writeSignals(() => serverErrors.add(errors))
    },
  }
}

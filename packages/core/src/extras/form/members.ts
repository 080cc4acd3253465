import { formatPath, type Key, type Store } from '../../index.js'
import { checkOption, isObject } from '../common/index.js'
import { type AnyPath, askForm } from './ask-form.js'
import { isPending } from './findings.js'
import type { FormState } from './form-state.js'
import { readServerErrors } from './server-errors.js'
import type { Send, Submits } from './submits.js'
import type { FormMembers } from './types.js'
import { validate } from './validate.js'
import { writeSignals } from './write-signals.js'

/** What a form shares with its parts. */
export interface FormContext {
  readonly state: FormState
  readonly submits: Submits
  formOf(part: Store<unknown>): Store<unknown>
}

/** The members that the form of a part has beyond that part. `FormMembers` gives their types. */
export function membersOf(
  part: Store<unknown>,
  context: FormContext,
): Record<keyof FormMembers<unknown>, unknown> {
  const { state, submits } = context
  const read = <Answer>(
    path: AnyPath,
    fallback: Answer,
    question: (keys: Key[], depth: number) => Answer,
  ): Answer => askForm(state, part, path, fallback, question)
  return {
    at: (path: AnyPath) => context.formOf(part.at(path as string)),
    error: (path: AnyPath) =>
      read(path, undefined, (keys) => {
        return (
          state.shownAt(keys) ?? (path === undefined ? state.firstWithoutField(keys) : undefined)
        )
      }),
    errors: (path: AnyPath) =>
      read(path, [], (keys, depth) =>
        state.errors(keys).map((error) => ({
          path: formatPath(error.keys.slice(depth)),
          message: error.message,
        })),
      ),
    isValid: (path: AnyPath) =>
      read(path, true, (keys) => state.findings(keys).every(({ kind }) => kind === 'renewing')),
    isValidating: (path: AnyPath) =>
      read(path, false, (keys) => state.findings(keys).some(isPending)),
    isTouched: (path: AnyPath) => read(path, false, (keys) => state.touched.isSetAtOrBelow(keys)),
    touch: (path: AnyPath = []) => writeSignals(() => state.touched.set(part.at(path))),
    validate: async (...paths: string[]) =>
      validate(state, paths.length ? paths.map((path) => part.at(path)) : [part]),
    setErrors(errors: unknown) {
      const isValid = isObject(errors) || typeof (errors ?? '') === 'string'
      checkOption('setErrors', 'errors', isValid, 'messages by path, a list of issues or a message')
      const issues = readServerErrors(errors instanceof Error ? [errors] : errors)
      submits.setErrors(part, issues)
    },
    handleSubmit(send: Send) {
      checkOption(
        'handleSubmit',
        'send',
        typeof send === 'function',
        'a function that sends the data',
      )
      return (event?: unknown) => submits.submit(part, send, event)
    },
    isSubmitting: () => state.scope.internals.derive(() => submits.isSubmitting(part)),
  }
}

import { type FieldStatus, type FormInternals, INTERNALS } from '../../api/internals.js'
import type { SaveOptions } from '../../api/store.js'
import { formatPath, type Key, type Store } from '../../index.js'
import { checkConfirm, checkOption, checkStore, internalsOf, isObject } from '../common/index.js'
import type { KeptError } from './attached-errors.js'
import { isPending } from './findings.js'
import { type AnyPath, askForm, FormState } from './form-state.js'
import { sameSettings, toSettings } from './options.js'
import { readServerErrors } from './server-errors.js'
import { type Send, Submits, startSubmits } from './submits.js'
import type { Form, FormMembers, FormOptions } from './types.js'
import { validate } from './validate.js'

/** Makes a form of a store's data. The store stays as it is, and nothing needs to be disposed of. */
export function createForm<T, Out = T, Patterns extends string = never>(
  store: Store<T>,
  options: FormOptions<T, Out, Patterns> = {},
): Form<T, Out> {
  checkStore('createForm', store)
  // If `store` is a form itself, this is the store inside it.
  const root = store.select([]).store
  const state = new FormState(root, toSettings(options))
  const forms = new WeakMap<Store<unknown>, Store<unknown>>()
  const formOf = (part: Store<unknown>): Store<unknown> => {
    if (!forms.has(part)) forms.set(part, withFormMembers(part, context))
    return forms.get(part) as Store<unknown>
  }
  const context: FormContext = { state, submits: new Submits(state), formOf }
  return formOf(root) as Form<T, Out>
}

function withFormMembers(part: Store<unknown>, context: FormContext): Store<unknown> {
  const internals = internalsOf(part)
  return {
    ...part,
    ...membersOf(part, context),
    get state() {
      return part.state
    },
    [INTERNALS]: {
      ...internals,
      rowPart(view: unknown) {
        const row = internals.rowPart(view)
        return row && context.formOf(row)
      },
      form: internalsOfForm(part, context),
    },
  } as Store<unknown>
}

/** What a form shares with its parts. */
export interface FormContext {
  readonly state: FormState
  readonly submits: Submits
  formOf(part: Store<unknown>): Store<unknown>
}

/** The members that the form of a part has beyond that part. `FormMembers` gives their types. */
function membersOf(
  part: Store<unknown>,
  context: FormContext,
): Record<Exclude<keyof FormMembers<unknown>, '~parts'>, unknown> {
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
    touch: (path: AnyPath = []) => state.scope.write(() => state.touched.set(part.at(path))),
    validate: async (...paths: string[]) =>
      validate(state, paths.length ? paths.map((path) => part.at(path)) : [part]),
    setErrors(errors: unknown) {
      const isValid = isObject(errors) || typeof (errors ?? '') === 'string'
      checkOption('setErrors', 'errors', isValid, 'messages by path, a list of issues or a message')
      const issues = readServerErrors(errors instanceof Error ? [errors] : errors)
      submits.setErrors(part, issues)
    },
    handleSubmit(send: Send, options?: SaveOptions<unknown>) {
      checkOption(
        'handleSubmit',
        'send',
        typeof send === 'function',
        'a function that sends the data',
      )
      checkConfirm('handleSubmit', options?.confirm)
      return (event?: unknown) => submits.submit(part, send, options, event)
    },
    isSubmitting: () => state.scope.internals.derive(() => submits.isSubmitting(part)),
  }
}

const NO_STATUS: FieldStatus = { error: undefined, isTouched: false }

function sameStatus(a: FieldStatus, b: FieldStatus): boolean {
  return a.error === b.error && a.isTouched === b.isTouched
}

function internalsOfForm(part: Store<unknown>, context: FormContext): FormInternals {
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
    touch: (path) => state.scope.write(() => state.touched.set(part.at(path))),
    mount(name) {
      state.scope.write(() => state.countMounted(name, 1))
      return () => state.scope.write(() => state.countMounted(name, -1))
    },
    addInputError(path, cause) {
      const message = scope.messageFor(cause)
      const error = state.scope.write(() =>
        inputErrors.add([{ part: part.at(path), message }]),
      )[0] as KeptError
      return {
        message,
        isCurrent: () => inputErrors.has(error),
        remove() {
          state.scope.write(() => inputErrors.index.delete(error))
          state.startDueChecks()
        },
      }
    },
    startSubmits: ({ showsInvalid }) => startSubmits(state, part, showsInvalid),
    setOptions(options) {
      const settings = toSettings(options)
      if (sameSettings(settings, scope.settings.peek())) return
      state.scope.write(() => {
        scope.settings.value = settings
      })
      state.startDueChecks()
    },
    setActive(isActive) {
      state.scope.write(() => {
        state.slow.isActive.value = isActive
      })
      state.startDueChecks()
    },
  }
}

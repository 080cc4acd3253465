import { type FieldStatus, type FormInternals, INTERNALS } from '../../api/internals.js'
import { formatPath, type Key, type Store } from '../../index.js'
import { checkConfirm, checkOption, checkStore, internalsOf, isObject } from '../common/index.js'
import type { KeptError } from './attached-errors.js'
import { isPending } from './findings.js'
import { type AnyPath, askForm, FormState } from './form-state.js'
import { sameSettings, toSettings } from './options.js'
import { startSubmits } from './send-submit.js'
import { type Send, type SubmitOptions, Submits } from './submits.js'
import type { Form, FormMembers, FormOptions } from './types.js'
import { focusPlaces, validate } from './validate.js'

/** Makes a form of a store's data. The store stays as it is, and nothing needs to be disposed of. */
export function createForm<
  T,
  Out = T,
  Patterns extends string = never,
  Conditions extends string = never,
>(store: Store<T>, options: FormOptions<T, Out, Patterns, unknown, Conditions> = {}): Form<T, Out> {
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
  const { derive } = state.scope.internals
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
        state.errors(keys).map(({ keys: own, message, cause }) =>
          Object.defineProperty({ path: formatPath(own.slice(depth)), message }, 'cause', {
            value: cause,
          }),
        ),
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
      submits.setErrors(part, errors instanceof Error ? [errors] : errors)
    },
    handleSubmit(send: Send, options?: SubmitOptions) {
      checkOption(
        'handleSubmit',
        'send',
        typeof send === 'function',
        'a function that sends the data',
      )
      checkConfirm('handleSubmit', options?.confirm)
      const isName = ['string', 'undefined'].includes(typeof options?.name)
      checkOption('handleSubmit', 'name', isName, 'a string')
      return (event?: unknown) => submits.submit(part, send, options ?? {}, event)
    },
    isSubmitting: () => derive(() => submits.isSubmitting(part)),
    submitStatus: () =>
      derive(() => (submits.isSubmitting(part) ? 'submitting' : submits.outcomes.statusOf(part))),
    submitError: () =>
      derive(() => {
        const error = submits.outcomes.errorOf(part)
        return error && state.scope.textOf(error)
      }),
    isActive: (path: AnyPath) => read(path, true, (keys) => state.scope.activity.isActive(keys)),
    async focus(path: AnyPath) {
      // A row that was just added has its input only after the next render.
      await Promise.resolve()
      const name = read(path, undefined, (keys) => state.nameOf({ keys }))
      return name !== undefined && focusPlaces(state, { paths: [name] })
    },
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
        inputErrors.add([{ part: part.at(path), cause }]),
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
    startSubmits: ({ showsInvalid }) =>
      startSubmits(state, context.submits.outcomes, part, showsInvalid),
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

import { INTERNALS } from '../../api/internals.js'
import type { Store } from '../../index.js'
import { checkStore, internalsOf } from '../common/index.js'
import { internalsOfForm } from './form-internals.js'
import { FormState } from './form-state.js'
import { type FormContext, membersOf } from './members.js'
import { toSettings } from './options.js'
import { Submits } from './submits.js'
import type { Form, FormOptions } from './types.js'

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

import type { Store, StoreOptions } from '@smudge/core'
import type { Form, FormOptions } from '@smudge/core/form'
import { inject, type MaybeRefOrGetter, provide, toRaw, unref } from 'vue'
import { assertForm, assertStore, provided } from '../../shared/arguments.js'
import {
  type AnyFormOptions,
  activate,
  createInactiveForm,
  type FormValues,
} from '../../shared/form.js'
import { warnOfUnsaved } from '../../shared/unsaved-warning.js'
import { argumentOf, watchInBrowser } from './use-result.js'

/** A form that lives as long as the component, of a store or of initial data. It reads its arguments once. */
export function useForm<
  T,
  Out = T,
  Patterns extends string = never,
  Conditions extends string = never,
>(store: Store<T>, options?: FormOptions<T, Out, Patterns, unknown, Conditions>): Form<T, Out>
export function useForm<
  T extends object,
  Out = T,
  Patterns extends string = never,
  In = unknown,
  Conditions extends string = never,
>(
  initial: T | (() => T),
  options?: FormOptions<FormValues<T, In>, Out, Patterns, In, Conditions> & StoreOptions,
): Form<FormValues<T, In>, Out>
export function useForm(source: object, options: AnyFormOptions = {}): Form<unknown> {
  const form = createInactiveForm(toRaw(unref(source)), options)
  watchInBrowser((onCleanup) => onCleanup(activate(form)))
  return form
}

/** Two functions that hand a form down to a component's descendants, with its types. */
export function createFormContext<T, Out = T>(): {
  provideForm(form: Form<T, Out>): void
  /** The form of the nearest `provideForm`. */
  useForm(): Form<T, Out>
} {
  const key = Symbol('form')
  return {
    provideForm(form) {
      assertForm(form, 'provideForm')
      provide(key, form)
    },
    useForm: () =>
      provided(
        inject<Form<T, Out> | undefined>(key, undefined),
        'useForm found no form. Call provideForm(form)',
      ),
  }
}

/** Has the browser ask before the page unloads while the store is dirty. */
export function useUnsavedWarning<T>(store: MaybeRefOrGetter<Store<T>>): void {
  assertStore(argumentOf(store), 'useUnsavedWarning')
  watchInBrowser((onCleanup) => onCleanup(warnOfUnsaved(() => argumentOf(store))))
}

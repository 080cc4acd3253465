import type { Store, StoreOptions } from '@smudge/core'
import type { Form, FormOptions } from '@smudge/core/form'
import { useEffect, useMemo, useState } from 'react'
import { isStore } from '../../shared/arguments.js'
import {
  type AnyFormOptions,
  activate,
  createInactiveForm,
  type FormValues,
  splitOptions,
} from '../../shared/form.js'
import { internalsOf } from '../../shared/internals.js'

/**
 * A form that lives as long as the component, which it never renders again. Initial data and the store's
 * options are read once. A store is followed, and the form's own options may change at any render.
 */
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
  const given = isStore(source) ? source : undefined
  const [own] = useState(() => (given ? undefined : createInactiveForm(source, options)))
  const form = useMemo(() => (!given && own) || createInactiveForm(source, options), [given])

  // Later options reach the form in an effect.
  const [formOptions] = splitOptions(options)
  useEffect(() => {
    internalsOf(form).form?.setOptions(formOptions)
  }, [form, ...Object.values(formOptions)])
  useEffect(() => activate(form), [form])
  return form
}

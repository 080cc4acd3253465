import { createStore, type Store, type StoreOptions } from '@smudge/core'
import { createForm, type Form, type FormOptions } from '@smudge/core/form'
import { useEffect, useMemo, useState } from 'react'
import { isStore } from './shared/arguments.js'
import { internalsOf } from './shared/internals.js'

type Whole = Date | Blob | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>

type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never

type FieldOf<In, Name> = In extends unknown ? (Name extends keyof In ? In[Name] : never) : never

/** The type of initial data `T`, with each `null` and `[]` filled in from a schema's input `In`. */
export type FormValues<T, In> = unknown extends In
  ? T
  : [T] extends [null | undefined]
    ? T | In
    : T extends Whole | ((...args: never[]) => unknown)
      ? T
      : T extends never[]
        ? ItemOf<In>[]
        : T extends (infer Item)[]
          ? Item[] extends T
            ? FormValues<Item, ItemOf<In>>[]
            : T
          : T extends object
            ? { [Name in keyof T]: FormValues<T[Name], FieldOf<In, Name>> }
            : T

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
export function useForm(
  source: object,
  options: FormOptions<unknown> & StoreOptions = {},
): Form<unknown> {
  const { schema, checks, when, reveal, show, message, ...storeOptions } = options
  const makeStore = (): Store<unknown> =>
    createStore(typeof source === 'function' ? source() : source, storeOptions)
  const given = isStore(source) ? source : undefined
  const [own] = useState(() => (given ? undefined : makeStore()))

  // Later options reach the form in an effect.
  const form = useMemo(() => {
    // A store's options have no place beside a store that exists, and `createForm` says so.
    const made = createForm(
      given ?? own ?? makeStore(),
      given ? options : { schema, checks, when, reveal, show, message },
    )
    // A render may be on a server or be thrown away, and must not start slow checks.
    internalsOf(made).form?.setActive(false)
    return made
  }, [given])

  useEffect(() => {
    internalsOf(form).form?.setOptions({ schema, checks, when, reveal, show, message })
  }, [form, schema, checks, when, reveal, show, message])
  useEffect(() => {
    internalsOf(form).form?.setActive(true)
    return () => internalsOf(form).form?.setActive(false)
  }, [form])
  return form
}

import { createStore, type Store, type StoreOptions } from '@smudge/core'
import { createForm, type Form, type FormOptions } from '@smudge/core/form'
import { isStore } from './arguments.js'
import { internalsOf } from './internals.js'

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

export type AnyFormOptions = FormOptions<unknown> & StoreOptions

/** The options of `useForm`, as those of the form and those of the store that it makes. */
export function splitOptions(options: AnyFormOptions): [FormOptions<unknown>, StoreOptions] {
  const { schema, checks, when, reveal, show, message, ...storeOptions } = options
  return [{ schema, checks, when, reveal, show, message }, storeOptions]
}

/** The form for the arguments of `useForm`. A render may be on a server, so it starts no slow check until it is activated. */
export function createInactiveForm(source: object, options: AnyFormOptions): Form<unknown> {
  const [formOptions, storeOptions] = splitOptions(options)
  const initial = (): object => (typeof source === 'function' ? source() : source)
  // A store's options have no place beside a store that exists, and `createForm` says so.
  const form = isStore(source)
    ? createForm(source, options)
    : createForm(createStore(initial(), storeOptions) as Store<unknown>, formOptions)
  internalsOf(form).form?.setActive(false)
  return form
}

/** Lets slow checks start, until the returned function is called. */
export function activate(form: Form<unknown>): () => void {
  internalsOf(form).form?.setActive(true)
  return () => internalsOf(form).form?.setActive(false)
}

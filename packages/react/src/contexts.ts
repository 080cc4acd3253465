import type { Store } from '@smudge/core'
import type { Form } from '@smudge/core/form'
import { createContext, createElement, type ReactElement, type ReactNode, useContext } from 'react'
import { assertForm, assertStore, provided } from '../../shared/arguments.js'

/** What `createStoreContext` gives. */
export interface StoreContext<T> {
  /** Hands `store` to the components below it. */
  Provider: (props: { store: Store<T>; children?: ReactNode }) => ReactElement
  /** The store of the nearest `Provider`. It does not subscribe to the state. */
  useStore: () => Store<T>
}

/** A `Provider` and a `useStore` hook, for one store per request or per subtree. */
export function createStoreContext<T>(): StoreContext<T> {
  const Context = createContext<Store<T> | undefined>(undefined)
  return {
    Provider({ store, children }) {
      assertStore(store, 'Provider')
      return createElement(Context.Provider, { value: store }, children)
    },
    useStore: () =>
      provided(useContext(Context), 'useStore found no store. Render <Provider store={store}>'),
  }
}

/** A `Provider` and a `useForm` hook, to hand a form down with its types. */
export function createFormContext<T, Out = T>(): {
  /** Hands `form` to the components below it. */
  Provider: (props: { form: Form<T, Out>; children?: ReactNode }) => ReactElement
  /** The form of the nearest `Provider`. It does not subscribe to the state. */
  useForm: () => Form<T, Out>
} {
  const Context = createContext<Form<T, Out> | undefined>(undefined)
  return {
    Provider({ form, children }) {
      assertForm(form, 'Provider')
      return createElement(Context.Provider, { value: form }, children)
    },
    useForm: () =>
      provided(useContext(Context), 'useForm found no form. Render <Provider form={form}>'),
  }
}

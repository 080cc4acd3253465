import { SmudgeError, type Store } from '@smudge/core'
import { createContext, createElement, type ReactElement, type ReactNode, useContext } from 'react'
import { assertStore } from './shared/arguments.js'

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
    useStore() {
      const store = useContext(Context)
      if (store) return store
      throw new SmudgeError(
        'bad-argument',
        'useStore found no store. Render <Provider store={store}> above this component.',
      )
    },
  }
}

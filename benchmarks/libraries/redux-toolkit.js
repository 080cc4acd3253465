import { configureStore, createImmutableStateInvariantMiddleware } from '@reduxjs/toolkit'

export function scan(rows) {
  const store = configureStore({
    reducer: (state = { rows }) => state,
    middleware: () => [createImmutableStateInvariantMiddleware({ warnAfter: Infinity })],
    devTools: false,
  })
  return (index) => {
    try {
      store.dispatch({ type: 'check' })
      return false
    } catch (error) {
      return error.message.includes(`rows.${index}.qty`)
    }
  }
}

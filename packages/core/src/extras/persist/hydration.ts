import type { Store } from '../../index.js'

// The React hooks hydrate from what they find under this symbol. It is in the global registry as
// neither package imports the other, and its shape is `Rendered` in their server-result.ts.
const RENDERED = Symbol.for('smudge.rendered')

/** Notes what the store holds before a restore, which is what a server has rendered. */
export function keepForHydration<T>(store: Store<T>): void {
  const known: unknown[] | undefined = Reflect.get(store, RENDERED)
  if (known?.[0] === store.generation()) return
  const rendered = [store.generation(), store.snapshot(), store.original(), store.isDirty()]
  Reflect.set(store, RENDERED, rendered)
}

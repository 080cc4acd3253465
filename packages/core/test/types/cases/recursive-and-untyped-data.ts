import { createStore, type Store } from '@smudge/core'
import { expectTypeOf } from 'vitest'

type Json = string | number | boolean | null | Json[] | { [key: string]: Json }

interface Folder {
  name: string
  parent?: Folder
  children: Folder[]
}

declare const store: Store<{ title: string; data: Json; root: Folder; extra: unknown }>

expectTypeOf(store.get('title')).toEqualTypeOf<string>()
expectTypeOf(store.get('data')).toEqualTypeOf<Json>()
expectTypeOf(store.get('data.a.0.b')).toEqualTypeOf<Json | undefined>()
expectTypeOf(store.select((state) => state.data).get()).toEqualTypeOf<Json>()
store.set('data.a.0.b', { c: [1, null] })
// @ts-expect-error: a Date is not JSON
store.set('data.a', new Date())
// @ts-expect-error: a typo beside a recursive field
store.get('titel')

expectTypeOf(store.get('root.children.0.children.1.name')).toEqualTypeOf<string>()
store.set(
  'root.parent.parent.parent.parent.parent.parent.parent.parent.parent.parent.parent.parent.children.0.children.0.children.0.children.0.children.0.children.0.name',
  'deep',
)
// @ts-expect-error: a typo, however deep
store.get('root.children.0.children.1.parent.nmae')

expectTypeOf(store.get('extra.anything.0')).toBeUnknown()

const document = createStore<{ [key: string]: Json }>({})
document.set('a.b.c', [1])

const parsed = createStore(JSON.parse('{}'))
expectTypeOf(parsed.get('any.path.0')).toBeAny()
parsed.set('any.path.0', 1)

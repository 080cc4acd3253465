import { createStore, moveRow } from '@smudge/core'
import { createForm } from '@smudge/core/form'
import { expectTypeOf } from 'vitest'

type Node = { id: number; title: string; link?: { url: string }; children: Node[] }
const store = createStore<{ name: string; tags: string[]; children: Node[] }>({
  name: '',
  tags: [],
  children: [],
})

createForm(store, {
  checks: {
    '**.title': (title, { parent }) => {
      expectTypeOf(title).toEqualTypeOf<string>()
      expectTypeOf(parent).toEqualTypeOf<Node>()
    },
    '**.children.*': (node) => void expectTypeOf(node).toEqualTypeOf<Node>(),
    'children.**.link.url': (url) => void expectTypeOf(url).toEqualTypeOf<string>(),
  },
})
// @ts-expect-error no depth has this field
createForm(store, { checks: { '**.titel': () => 'No' } })

moveRow(store.at('children.0'), store.at('children.1.children'), 0)
// @ts-expect-error a node is no tag
moveRow(store.at('children.0'), store.at('tags'))

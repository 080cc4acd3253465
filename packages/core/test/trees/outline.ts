import { createStore, moveRow, rowGroup } from '@smudge/core'

/** Reads `'a(b c) d'` as nodes with those ids. `b=x` gives a node the text `x`. */
export function outline(source: string) {
  const top = { children: [] }
  const open = [top]
  for (const [token, id, text = ''] of source.matchAll(/(\w+)(?:=(\w+))?|[()]/g)) {
    const { children } = open.at(-1)
    if (token === '(') open.push(children.at(-1))
    else if (token === ')') open.pop()
    else children.push({ id, text, children: [] })
  }
  return top
}

/** The inverse of `outline`. */
export function shape({ children }) {
  const one = (node) =>
    node.id + (node.text ? `=${node.text}` : '') + (node.children.length ? `(${shape(node)})` : '')
  return children.map(one).join(' ')
}

export const treeRules = (more = {}) => ({
  fields: { '**.children': { group: rowGroup() }, ...more },
})

export const treeOf = (source: string, more?) => createStore(outline(source), treeRules(more))

/** Each node, with its path and the id of its parent, in the order of the text. */
export function nodesOf({ children, id: parent }, start = []) {
  return children.flatMap((node, at) => {
    const path = [...start, 'children', at]
    return [{ id: node.id, text: node.text, parent, path }, ...nodesOf(node, path)]
  })
}

/** The part of the node with this id, or with none the whole store. */
export function node(store, id?) {
  return id === undefined
    ? store
    : store.at(nodesOf(store.snapshot()).find((one) => one.id === id).path)
}

export function move(store, id, parent?, index?) {
  moveRow(node(store, id), node(store, parent).at('children'), index)
}

/** One of a user's actions, chosen by two numbers. `fresh` gives a name that is used once. */
export function editTree(store, action, [first, second], fresh) {
  const nodes = nodesOf(store.snapshot())
  const [own, parent] = [nodes[first % nodes.length], nodes[second % (nodes.length + 1)]]
  const list = store.at([...(parent?.path ?? []), 'children'])
  if (action === 'add')
    list.state.splice(first % (list.state.length + 1), 0, { id: fresh(), text: '', children: [] })
  else if (!own) return
  else if (action === 'edit') store.set([...own.path, 'text'], fresh())
  else if (action === 'remove') store.delete(own.path)
  else if (!parent || own.path.some((key, at) => key !== parent.path[at]))
    moveRow(store.at(own.path), list, first % 2 ? 0 : undefined)
}

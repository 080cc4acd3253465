import { expect, test } from 'vitest'
import { openEditor } from './editor.js'

const editor = openEditor()

const offered = (call: string) =>
  editor.completions(`
    import type { Store } from '@smudge/core'
    declare const store: Store<{
      note: string
      customer?: { name: string; address: { city: string; zip: string } | null }
      lines: { qty: number; price: number }[]
      pair: [number, string]
      payment: { kind: 'card'; last4: string } | { kind: 'bank'; iban: string }
      users: Record<string, { age: number }>
      stock: Map<'north' | 'south', number>
      hosts: { 'a.b': { up: boolean }; plain: number }
    }>
    declare const index: number
    ${call}`)

const topKeys = ['customer', 'hosts', 'lines', 'note', 'pair', 'payment', 'stock', 'users']

test.each([
  ['', ['', ...topKeys]],
  ['cus', topKeys],
  ['customer.', ['customer.address', 'customer.name']],
  ['customer.address.c', ['customer.address.city', 'customer.address.zip']],
  ['lines.', ['lines.0']],
  ['lines.12.', ['lines.12.price', 'lines.12.qty']],
  ['lines[12].', ['lines[12].price', 'lines[12].qty']],
  ['pair.', ['pair.0', 'pair.1']],
  ['payment.', ['payment.iban', 'payment.kind', 'payment.last4']],
  ['users.ann.', ['users.ann.age']],
  ['stock.', ['stock.north', 'stock.south']],
  ['hosts.', ['hosts.plain', 'hosts["a.b"]']],
  ['hosts["a.b"].', ['hosts["a.b"].up']],
])("after '%s' it offers the next key", (typed, expected) => {
  expect(offered(`store.get('${typed}▮')`)).toEqual(expected)
})

test.each([
  'set',
  'delete',
  'snapshot',
  'status',
  'isDirty',
  'changes',
  'rowChanges',
  'original',
  'commit',
  'revert',
  'markDirty',
  'scan',
  'select',
])('it completes the path of %s', (member) => {
  expect(offered(`store.${member}('customer.▮')`)).toEqual(['customer.address', 'customer.name'])
})

test('it completes the value for a path', () => {
  expect(offered(`store.set('payment.kind', '▮')`)).toEqual(['bank', 'card'])
})

import type { Store } from '@smudge/core'
import { expectTypeOf } from 'vitest'

declare const store: Store<{
  nick?: string
  address?: { city: string; floor?: number }
  manager: { name: string } | null
  status: 'draft' | 'sent'
  payment: { kind: 'card'; last4: string } | { kind: 'bank'; iban: string }
  recipients: string | string[]
  lines?: { qty: number }[]
}>

expectTypeOf(store.get('nick')).toEqualTypeOf<string | undefined>()
expectTypeOf(store.get('address.city')).toEqualTypeOf<string | undefined>()
expectTypeOf(store.get('address.floor')).toEqualTypeOf<number | undefined>()
expectTypeOf(store.get('manager.name')).toEqualTypeOf<string | undefined>()
expectTypeOf(store.get('lines.0.qty')).toEqualTypeOf<number | undefined>()
expectTypeOf(store.rowChanges('lines').added).toEqualTypeOf<{ qty: number }[]>()

store.set('nick', undefined)
store.set('address.city', 'Oslo')
store.set('manager', null)
store.set('manager.name', 'Ann')
// @ts-expect-error: the parent is optional, but the city is not
store.set('address.city', undefined)
// @ts-expect-error: optional is not nullable
store.set('nick', null)
// @ts-expect-error: a typo under an optional parent
store.get('address.ctiy')

expectTypeOf(store.get('status')).toEqualTypeOf<'draft' | 'sent'>()
expectTypeOf(store.get('payment.kind')).toEqualTypeOf<'card' | 'bank'>()
expectTypeOf(store.get('payment.iban')).toEqualTypeOf<string | undefined>()
expectTypeOf(store.get('recipients.0')).toEqualTypeOf<string | undefined>()

for (const path of ['nick', 'address.city'] as const) store.isDirty(path)
// @ts-expect-error: one of the two has a typo
for (const path of ['nick', 'address.ctiy'] as const) store.isDirty(path)

store.set('status', 'sent')
store.set('payment', { kind: 'bank', iban: '' })
store.set('payment.last4', '4242')
// @ts-expect-error: not one of the two
store.set('status', 'lost')
// @ts-expect-error: the fields of one member with the kind of the other
store.set('payment', { kind: 'bank', last4: '' })
// @ts-expect-error: no member has it
store.get('payment.bic')

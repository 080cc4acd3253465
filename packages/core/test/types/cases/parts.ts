import { createStore, type OpenConflict, rowGroup, type Store, saveRows } from '@smudge/core'
import { createForm } from '@smudge/core/form'

interface Line {
  id: number
  qty: number
}
interface Order {
  id: number
  note: string
  address?: { city: string }
  lines: Line[]
}
declare const initial: Order
declare function takesText(field: Store<string>): void
declare function takesOptionalText(field: Store<string | null | undefined>): void

const order = createStore(initial, { key: 'id', fields: { lines: { group: rowGroup() } } })

takesText(order.at('note'))
takesOptionalText(order.at('note'))
takesOptionalText(order.at('address').at('city'))
// @ts-expect-error: it may be missing
takesText(order.at('address.city'))
// @ts-expect-error: it is a number
takesText(order.at('lines.0.qty'))
// @ts-expect-error: there is no such field
order.at('lines.0').at('quantity')

order.at('note').set('', 'text')
// @ts-expect-error: it is text
order.at('note').set('', 1)
order.at('lines.0').delete()
order.at('lines').rowChanges().added satisfies Line[]
order.conflicts('lines.0') satisfies OpenConflict[]

order.rebase({ id: 1 }, { partial: true })
order.refresh(async () => ({ id: 1 }), { partial: true })
order.save(({ accept }) => accept({ id: 1 }, { partial: true }))
// @ts-expect-error: it is not whole
order.rebase({ id: 1 })
// @ts-expect-error: a page's rows are whole
order.at('lines').rebase([{ id: 1 }], { partial: true })
// @ts-expect-error: a group is made by rowGroup
createStore(initial, { fields: { lines: { group: {} } } })

const failures = await saveRows(order.at('lines'), {
  update: ({ value, accept }) => accept({ ...value, qty: value.qty + 1 }),
  // @ts-expect-error: a row has no such field
  remove: ({ value }) => value.uuid,
})
failures[0]?.row satisfies Store<Line> | undefined
for (const { row } of await saveRows(createForm(order).at('lines'), {})) row.errors()

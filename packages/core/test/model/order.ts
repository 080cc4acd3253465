import fc from 'fast-check'

export const newOrder = () => ({
  note: 'a',
  due: new Date(0),
  address: { city: 'Oslo', zip: '1' } as Record<string, string>,
  lines: [0, 1, 2, 3, 4].map((id) => ({ id, qty: 1, tags: ['x', 'y'] })),
  notes: [{ text: 'one' }, { text: 'two' }, { text: 'three' }],
  stock: new Map([[1, { count: 1 }]]),
  roles: new Set(['a']),
})

type Order = ReturnType<typeof newOrder>

const pick = <Row>(list: Row[], at: number) => list[at % list.length]
const moveRow = (list: unknown[], from: number, to: number) =>
  list.splice(to % (list.length || 1), 0, ...list.splice(from % (list.length || 1), 1))

/** Ways to edit an order, live or plain. `a` and `b` choose places; `fresh` is never used twice. */
const edits: Record<string, (order: Order, a: number, b: number, fresh: number) => unknown> = {
  note: (order, _a, _b, fresh) => Object.assign(order, { note: `n${fresh}` }),
  due: (order, _a, _b, fresh) => Object.assign(order, { due: new Date(fresh) }),
  setKey: (order, a, _b, fresh) => Object.assign(order.address, { [`k/${a % 3}~`]: `v${fresh}` }),
  dropKey: (order, a) => delete order.address[pick(Object.keys(order.address), a)],
  qty: (order, a, _b, fresh) => Object.assign(pick(order.lines, a) ?? {}, { qty: fresh }),
  addLine: (order, a, _b, id) => order.lines.splice(a % 7, 0, { id, qty: 1, tags: [] }),
  dropLines: (order, a, b) => order.lines.splice(a % 5, 1 + (b % 2)),
  moveLine: (order, a, b) => moveRow(order.lines, a, b),
  reverse: (order) => order.lines.reverse(),
  addTag: (order, a, b, fresh) => pick(order.lines, a)?.tags.splice(b % 3, 0, `t${fresh}`),
  dropTag: (order, a, b) => pick(order.lines, a)?.tags.splice(b % 2, 1),
  text: (order, a, _b, fresh) => Object.assign(pick(order.notes, a) ?? {}, { text: `t${fresh}` }),
  addNote: (order, a, _b, fresh) => order.notes.splice(a % 4, 0, { text: `t${fresh}` }),
  dropNote: (order, a) => order.notes.splice(a % 3, 1),
  moveNote: (order, a, b) => moveRow(order.notes, a, b),
  stock: (order, a, _b, fresh) => order.stock.set(a % 3, { count: fresh }),
  dropStock: (order, a) => order.stock.delete(a % 3),
  role: (order, a) => order.roles.delete(`r${a % 2}`) || order.roles.add(`r${a % 2}`),
}

/** A few edits that are made together. */
export const anyStep = fc.array(
  fc.tuple(fc.constantFrom(...Object.keys(edits)), fc.nat(20), fc.nat(20)),
  { minLength: 1, maxLength: 3 },
)

let lastFresh = 100

export function perform(order, step: [string, number, number][]): void {
  for (const [name, a, b] of step) edits[name](order, a, b, ++lastFresh)
}

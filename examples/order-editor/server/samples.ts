import type { Line, Order } from '../src/order/schema.ts'

const products = [
  { item: 'Espresso beans, 1 kg', qty: 12, price: 18.5 },
  { item: 'Oat milk, case of 6', qty: 8, price: 11.4 },
  { item: 'Paper cups, 500', qty: 4, price: 32 },
  { item: 'Filter papers, 200', qty: 6, price: 4.75 },
  { item: 'Earl Grey, 100 bags', qty: 3, price: 9.9 },
]

function order(id: string, customer: string, lines: Omit<Line, 'id'>[]): Order {
  return {
    id,
    version: 1,
    customer,
    due: '2030-03-14',
    shipping: 'standard',
    discount: 5,
    signature: false,
    note: 'Deliver to the side door.',
    packing: { pallets: 2 },
    lines: lines.map((line, index) => ({ id: index + 1, ...line })),
  }
}

/** The orders that the server starts with. */
export function sampleOrders(): Order[] {
  const batches = Array.from({ length: 10_000 / products.length }, (_, batch) =>
    products.map((product) => ({ ...product, item: `${product.item} · lot ${batch + 1}` })),
  )
  return [
    order('1042', 'Harbour Street Café', products),
    order('1043', 'Northern Rail Catering', batches.flat()),
  ]
}

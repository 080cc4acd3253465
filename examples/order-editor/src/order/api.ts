import type { Change } from '@smudge/core'
import type { ServerErrors } from '@smudge/core/form'
import { toJsonPatch } from '@smudge/core/patch'
import type { Order } from './schema.js'

/** How the demo asks the server to misbehave. */
export interface Trouble {
  slow?: boolean
  failing?: boolean
}

/** The order was changed by someone else since it was read. */
export class StaleOrderError extends Error {
  constructor(readonly current: Order) {
    super('Someone else changed this order first.')
  }
}

/** The server's own rules refuse the order. */
export class InvalidOrderError extends Error {
  constructor(readonly errors: ServerErrors) {
    super('The server refused the order.')
  }
}

export async function getOrder(id: string): Promise<Order> {
  return readOrder(await fetch(`/api/orders/${encodeURIComponent(id)}`))
}

export async function patchOrder(
  { id, version }: Order,
  changes: Change[],
  { slow, failing }: Trouble = {},
): Promise<Order> {
  const query = new URLSearchParams({ slow: String(!!slow), failing: String(!!failing) })
  const response = await fetch(`/api/orders/${encodeURIComponent(id)}?${query}`, {
    method: 'PATCH',
    // A patch names lines by position, so it is only right for the version that it was made from.
    headers: { 'content-type': 'application/json-patch+json', 'if-match': `"${version}"` },
    body: JSON.stringify(toJsonPatch(changes)),
  })
  if (response.status === 412) throw new StaleOrderError(await getOrder(id))
  if (response.status === 422) throw new InvalidOrderError((await response.json()).errors)
  return readOrder(response)
}

async function readOrder(response: Response): Promise<Order> {
  if (!response.ok) throw new Error(await response.text())
  const order = await response.json()
  return { ...order, due: new Date(order.due) }
}

import type { SaveRequest } from '@smudge/core'
import type { ServerErrors } from '@smudge/core/form'
import { toJsonPatch } from '@smudge/core/patch'
import type { Order } from './schema.js'

/** How the demo asks the server to misbehave. */
export interface Trouble {
  slow?: boolean
  failing?: boolean
  /** It does what it is asked, and then cuts the connection. */
  losing?: boolean
}

/** The server has answered with an error. */
export class HttpError extends Error {
  constructor(
    message: string,
    readonly status: number,
    readonly errors?: ServerErrors,
  ) {
    super(message)
  }
}

/** The order was changed by someone else since it was read. */
export class StaleOrderError extends Error {
  constructor(readonly current: Order) {
    super('Someone else changed this order first.')
  }
}

export async function getOrder(id: string): Promise<Order> {
  return readOrder(await fetch(`/api/orders/${encodeURIComponent(id)}`))
}

export async function patchOrder(
  { value: { id, version }, changes, idempotencyKey }: SaveRequest<Order>,
  { slow = false, failing = false, losing = false }: Trouble = {},
): Promise<Order> {
  const query = `slow=${slow}&failing=${failing}&losing=${losing}`
  const response = await fetch(`/api/orders/${encodeURIComponent(id)}?${query}`, {
    method: 'PATCH',
    headers: {
      'content-type': 'application/json-patch+json',
      // A patch names lines by position, so it is only right for the version that it was made from.
      'if-match': `"${version}"`,
      'idempotency-key': `"${idempotencyKey}"`,
    },
    body: JSON.stringify(toJsonPatch(changes)),
  })
  if (response.status === 412) throw new StaleOrderError(await getOrder(id))
  if (response.status === 422)
    throw new HttpError('The server refused the order.', 422, (await response.json()).errors)
  return readOrder(response)
}

async function readOrder(response: Response): Promise<Order> {
  if (!response.ok) throw new HttpError(await response.text(), response.status)
  const order = await response.json()
  return { ...order, due: new Date(order.due) }
}

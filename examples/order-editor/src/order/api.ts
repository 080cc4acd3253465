import type { SaveRequest } from '@smudge/core'
import { toJsonPatch } from '@smudge/core/patch'
import type { Order } from './schema.js'

const TIME_LIMIT_MS = 20_000

/** How the demo asks the server to misbehave. */
export interface Trouble {
  slow?: boolean
  failing?: boolean
  /** It does what it is asked, and then cuts the connection. */
  losing?: boolean
}

export function getOrder(id: string): Promise<Order> {
  return fetchOrder(encodeURIComponent(id))
}

export function patchOrder(
  { value: { id, version }, changes, idempotencyKey }: SaveRequest<Order>,
  { slow = false, failing = false, losing = false }: Trouble = {},
): Promise<Order> {
  return fetchOrder(`${encodeURIComponent(id)}?slow=${slow}&failing=${failing}&losing=${losing}`, {
    method: 'PATCH',
    headers: {
      'content-type': 'application/json-patch+json',
      // A patch names lines by position, so it is only right for the version that it was made from.
      'if-match': `"${version}"`,
      'idempotency-key': `"${idempotencyKey}"`,
    },
    body: JSON.stringify(toJsonPatch(changes)),
  })
}

/** It fails by throwing a `Response`, which has the status 0 if no readable reply came in time. */
async function fetchOrder(path: string, request?: RequestInit): Promise<Order> {
  const signal = AbortSignal.timeout(TIME_LIMIT_MS)
  const response = await fetch(`/api/orders/${path}`, { ...request, signal }).catch(noReply)
  if (!response.ok) throw response
  return response.json().catch(noReply)
}

function noReply(): never {
  throw Response.error()
}

/** Plain words for a failed request, in place of the browser's own or a proxy's error page. */
export function explainFailure(failure: unknown): string {
  if (!(failure instanceof Response)) return 'Something went wrong.'
  if (failure.status === 0) return 'No reply came from the server.'
  if (failure.status === 404) return 'There is no such order.'
  return `The server answered with error ${failure.status}.`
}

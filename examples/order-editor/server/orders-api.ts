import type { IncomingMessage, ServerResponse } from 'node:http'
import { json } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import jsonPatch, { type Operation } from 'fast-json-patch'
import { z } from 'zod'
import { detailsSchema, lineSchema, type Order } from '../src/order/schema.ts'
import { sampleOrders } from './samples.ts'

const orderSchema = detailsSchema.extend({
  due: z.iso.datetime(),
  packing: z.object({ pallets: z.int().min(0) }),
  // Only the server knows the stock.
  lines: z.array(lineSchema.extend({ qty: lineSchema.shape.qty.max(500, '500 in stock') })),
})

type Reply = [status: number, body: Order | string | { errors: unknown[] }]

const ALLOWED = ['GET', 'HEAD', 'PATCH']

const etagOf = (order: Order) => `"${order.version}"`

/** `GET /:id` and `PATCH /:id` (JSON Patch), over orders kept in memory. It knows no Smudge. */
export function createOrdersApi(): (request: IncomingMessage, response: ServerResponse) => void {
  const orders = new Map(sampleOrders().map((order) => [order.id, order]))
  let lastLineId = 100_000

  function patched(order: Order, patch: Operation[]): Order {
    const next: Order = jsonPatch.applyPatch(jsonPatch.deepClone(order), patch, true).newDocument
    orderSchema.parse(next)
    for (const line of next.lines) if (typeof line.id === 'string') line.id = ++lastLineId
    return { ...next, id: order.id, version: order.version + 1 }
  }

  async function answer(request: IncomingMessage): Promise<Reply> {
    const { pathname, searchParams } = new URL(request.url ?? '/', 'http://localhost')
    const patch = await json(request).catch(() => undefined)
    if (searchParams.get('slow') === 'true') await sleep(2000)
    if (searchParams.get('failing') === 'true') return [503, 'The server is unavailable.']

    const order = orders.get(pathname.slice(1))
    if (!order) return [404, 'There is no such order.']
    if (!ALLOWED.includes(request.method ?? '')) return [405, 'Use GET or PATCH.']
    const wanted = request.headers['if-match']?.split(',').map((tag) => tag.trim())
    const isCurrent = wanted?.some((tag) => tag === '*' || tag === etagOf(order))
    if (isCurrent === false) return [412, 'The order has changed.']
    if (request.method !== 'PATCH') return [200, order]
    if (!wanted) return [428, 'Say in If-Match which version the patch is for.']
    if (patch === undefined) return [400, 'The patch is not JSON.']
    const next = patched(order, patch as Operation[])
    orders.set(next.id, next)
    return [200, next]
  }

  return async (request, response) => {
    const [status, body] = await answer(request).catch(
      (error): Reply => [422, { errors: error.issues ?? [error.message] }],
    )
    const isText = typeof body === 'string'
    response.writeHead(status, {
      'content-type': isText ? 'text/plain; charset=utf-8' : 'application/json',
      'cache-control': 'no-store',
      ...(status === 405 && { allow: ALLOWED.join(', ') }),
      ...(status === 200 && { etag: etagOf(body as Order) }),
    })
    response.end(isText ? body : JSON.stringify(body))
  }
}

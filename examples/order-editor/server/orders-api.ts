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

const REMEMBERED_KEYS = 1000

const etagOf = (order: Order) => `"${order.version}"`

/** `GET /:id` and `PATCH /:id` (JSON Patch), over orders kept in memory. It knows no Smudge. */
export function createOrdersApi(): (request: IncomingMessage, response: ServerResponse) => void {
  const orders = new Map(sampleOrders().map((order) => [order.id, order]))
  let lastLineId = 100_000
  const answered = new Map<string, { patch: string; reply: Reply }>()

  function patched(order: Order, patch: Operation[]): Order {
    const next: Order = jsonPatch.applyPatch(jsonPatch.deepClone(order), patch, true).newDocument
    orderSchema.parse(next)
    for (const line of next.lines) if (typeof line.id === 'string') line.id = ++lastLineId
    return { ...next, id: order.id, version: order.version + 1 }
  }

  function answer(request: IncomingMessage, id: string, patch: unknown): Reply {
    const order = orders.get(id)
    if (!order) return [404, 'There is no such order.']
    if (!ALLOWED.includes(request.method ?? '')) return [405, 'Use GET or PATCH.']
    const wanted = request.headers['if-match']?.split(',').map((tag) => tag.trim())
    const isCurrent = wanted?.some((tag) => tag === '*' || tag === etagOf(order))
    if (isCurrent === false) return [412, 'The order has changed.']
    if (request.method !== 'PATCH') return [200, order]
    if (!wanted) return [428, 'Say in If-Match which version the patch is for.']
    if (patch === undefined) return [400, 'The patch is not JSON.']
    try {
      const next = patched(order, patch as Operation[])
      orders.set(next.id, next)
      return [200, next]
    } catch (error) {
      return [
        422,
        { errors: error instanceof z.ZodError ? error.issues : [(error as Error).message] },
      ]
    }
  }

  /** A request that repeats an `Idempotency-Key` changes nothing, and gets the first one's reply. */
  function answerOnce(request: IncomingMessage, id: string, patch: unknown): Reply {
    const header = request.headers['idempotency-key']
    if (!header || request.method !== 'PATCH') return answer(request, id, patch)
    const [key, text] = [`${id} ${header}`, JSON.stringify(patch)]
    const first = answered.get(key) ?? { patch: text, reply: answer(request, id, patch) }
    answered.set(key, first)
    if (answered.size > REMEMBERED_KEYS) answered.delete(answered.keys().next().value as string)
    return first.patch === text ? first.reply : [400, 'That key was used for another patch.']
  }

  return async (request, response) => {
    const url = new URL(`http://localhost/${request.url?.slice(1)}`)
    const wants = (trouble: string) => url.searchParams.get(trouble) === 'true'
    const patch = await json(request).catch(() => undefined)
    if (wants('slow')) await sleep(2000)
    const [status, body]: Reply = wants('failing')
      ? [503, 'The server is unavailable.']
      : answerOnce(request, url.pathname.slice(1), patch)
    if (wants('losing')) return void response.destroy()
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

import type { IncomingMessage, ServerResponse } from 'node:http'
import { json } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { z } from 'zod'
import { detailsSchema, lineSchema, type Order } from '../src/order/schema.ts'
import { applyPatch } from './apply-patch.ts'
import { sampleOrders } from './samples.ts'

const orderSchema = detailsSchema.extend({
  packing: z.object({ pallets: z.int().min(0) }),
  // Only the server knows the stock.
  lines: z.array(lineSchema.extend({ qty: lineSchema.shape.qty.max(500, 'Only 500 in stock') })),
})

/** An error, as RFC 9457 has it. */
type Problem = { detail: string } | { errors: z.core.$ZodIssue[] }

type Reply = [status: number, body: Order | Problem]

const ALLOWED = ['GET', 'HEAD', 'PATCH']

const REMEMBERED_KEYS = 1000

const etagOf = (order: Order) => `"${order.version}"`

/** `GET /:id` and `PATCH /:id` (JSON Patch), over orders kept in memory. It knows no Smudge. */
export function createOrdersApi(): (request: IncomingMessage, response: ServerResponse) => void {
  const orders = new Map(sampleOrders().map((order) => [order.id, order]))
  let lastLineId = 100_000
  const answered = new Map<string, { patch: string; reply: Reply }>()

  function update(order: Order, patch: unknown): Reply {
    const next = applyPatch(order, patch) as Order | undefined
    if (!next) return [422, { detail: 'The changes do not fit the order.' }]
    const { error } = orderSchema.safeParse(next)
    if (error) return [422, { errors: error.issues }]
    for (const line of next.lines) if (typeof line.id === 'string') line.id = ++lastLineId
    const saved = { ...next, id: order.id, version: order.version + 1 }
    orders.set(saved.id, saved)
    return [200, saved]
  }

  function answer(request: IncomingMessage, id: string, patch: unknown): Reply {
    const order = orders.get(id)
    if (!order) return [404, { detail: 'There is no such order.' }]
    if (!ALLOWED.includes(request.method ?? '')) return [405, { detail: 'Use GET or PATCH.' }]
    const wanted = request.headers['if-match']?.split(',').map((tag) => tag.trim())
    const isCurrent = wanted?.some((tag) => tag === '*' || tag === etagOf(order))
    if (isCurrent === false) return [412, { detail: 'The order has changed.' }]
    if (request.method !== 'PATCH') return [200, order]
    if (!wanted) return [428, { detail: 'Say in If-Match which version the patch is for.' }]
    if (patch === undefined) return [400, { detail: 'The patch is not JSON.' }]
    return update(order, patch)
  }

  /** A request that repeats an `Idempotency-Key` changes nothing, and gets the first one's reply. */
  function answerOnce(request: IncomingMessage, id: string, patch: unknown): Reply {
    const header = request.headers['idempotency-key']
    if (!header || request.method !== 'PATCH') return answer(request, id, patch)
    const [key, text] = [`${id} ${header}`, JSON.stringify(patch)]
    const first = answered.get(key) ?? { patch: text, reply: answer(request, id, patch) }
    answered.set(key, first)
    if (answered.size > REMEMBERED_KEYS) answered.delete(answered.keys().next().value as string)
    return first.patch === text
      ? first.reply
      : [400, { detail: 'That key was used for another patch.' }]
  }

  return async (request, response) => {
    const url = new URL(`http://localhost/${request.url?.slice(1)}`)
    const wants = (trouble: string) => url.searchParams.get(trouble) === 'true'
    const patch = await json(request).catch(() => undefined)
    if (wants('slow')) await sleep(2000)
    const [status, body]: Reply = wants('failing')
      ? [503, { detail: 'The server is unavailable.' }]
      : answerOnce(request, url.pathname.slice(1), patch)
    if (wants('losing')) return void response.destroy()
    response.writeHead(status, {
      'content-type': status === 200 ? 'application/json' : 'application/problem+json',
      'cache-control': 'no-store',
      ...(status === 405 && { allow: ALLOWED.join(', ') }),
      ...(status === 200 && { etag: etagOf(body as Order) }),
    })
    response.end(JSON.stringify(body))
  }
}

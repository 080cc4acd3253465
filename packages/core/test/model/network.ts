import { expect } from 'vitest'
import { deferred } from '../support.js'

/** An error as the recipes throw it. */
export const httpError = (status) => Object.assign(new Error(`HTTP ${status}`), { status })

/** Requests and replies on their way. Any of them may arrive next, or never. */
export class Network {
  wire = []
  /** What the server has answered, by idempotency key. */
  answers = new Map()

  /** Without `honoursKeys`, the server drops a request once its client has given up. */
  constructor(private readonly honoursKeys: boolean) {}

  call(handle, { idempotencyKey, value } = {} as never) {
    const client = deferred()
    const exchange = { client, handle, key: idempotencyKey, body: JSON.stringify(value) }
    this.wire.push(exchange)
    return client.promise
  }

  /** Decides the fate of one request or reply. */
  advance(pick, fate = 'deliver') {
    const [exchange] = this.wire.splice(pick % (this.wire.length || 1), 1)
    if (!exchange) return
    const { client, answer } = exchange
    if (fate === 'lose' || fate === 'time out') {
      client.reject(fate === 'lose' ? new TypeError('Failed to fetch') : httpError(504))
      if (fate === 'time out' && this.honoursKeys && !answer) this.wire.push(exchange)
    } else if (answer?.error) client.reject(answer.error)
    else if (answer) client.resolve(structuredClone(answer.reply))
    else this.wire.push({ ...exchange, answer: this.answer(exchange, fate) })
  }

  private answer({ handle, key, body }, fate) {
    const known = this.answers.get(key)
    if (known) {
      expect(known.body, 'one key, two requests').toBe(body)
      return known
    }
    if (fate === 'throttle') return { error: httpError(429) }
    const status = key && { refuse: 422, crash: 500 }[fate]
    const answer = status ? { error: httpError(status) } : { reply: structuredClone(handle()) }
    if (key && this.honoursKeys) this.answers.set(key, { ...answer, body })
    return answer
  }
}

import { Redis as RedisExtension } from '@hocuspocus/extension-redis'
import type { afterLoadDocumentPayload } from '@hocuspocus/server'
import { Redis } from 'ioredis'

/** Passes edits between the servers that use one Redis. While it is down, each works alone. */
export class RedisRelay extends RedisExtension {
  constructor(url: string) {
    // With a limit on retries, a long outage would end the process.
    super({ createClient: () => new Redis(url, { maxRetriesPerRequest: null }) })
    for (const client of [this.pub, this.sub]) {
      client.on('error', ({ message }) => console.error(`Cannot reach Redis (${message})`))
    }
  }

  override async afterLoadDocument(payload: afterLoadDocumentPayload): Promise<void> {
    await super.afterLoadDocument(payload)
    // Redis keeps no messages, so after an outage the servers must compare their documents again.
    this.sub.on('ready', () => super.afterLoadDocument(payload))
  }

  /** Takes no lock, since each server saves for itself. */
  override async onStoreDocument(): Promise<void> {}
}

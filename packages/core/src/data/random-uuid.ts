/** A version 4 UUID. `crypto.randomUUID` needs a secure context, and Hermes has no `crypto` at all. */
export function randomUuid(): string {
  const bytes = globalThis.crypto?.getRandomValues(new Uint8Array(36))
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (kind, at: number) => {
    const digit = (bytes?.[at] ?? Math.random() * 16) & 15
    return (kind === 'x' ? digit : (digit & 3) | 8).toString(16)
  })
}

import { HocuspocusProvider } from '@hocuspocus/provider'
import { createStore } from '@smudge/core'
import type { Doc } from 'yjs'

const SERVER_URL = import.meta.env.VITE_BOARD_URL ?? 'ws://127.0.0.1:1234'
const RETRY_MS = 1000

export const connection = createStore({
  wantsOnline: sessionStorage.getItem('wantsOnline') !== 'false',
  isOnline: false,
  people: 1,
})

/** Keeps `doc` connected to the server whenever the user wants to be online. */
export function connectWhenWanted(doc: Doc): void {
  let disconnect = connection.state.wantsOnline ? connect(doc) : undefined
  connection.select('wantsOnline').subscribe((wantsOnline) => {
    sessionStorage.setItem('wantsOnline', String(wantsOnline))
    disconnect?.()
    disconnect = wantsOnline ? connect(doc) : undefined
  })
}

/**
 * Connects until the function that it gives is called. Each attempt has a new provider: a used one
 * misses a `connect` while it closes, and does not report that it has synced after a stall.
 */
function connect(doc: Doc): () => void {
  let provider: HocuspocusProvider
  let retry: number | undefined

  function open(): void {
    provider = new HocuspocusProvider({
      url: SERVER_URL,
      name: 'board',
      document: doc,
      onSynced: () => connection.set('isOnline', true),
      onAwarenessChange: ({ states }) => connection.set('people', states.length),
    })
    provider.on('disconnect', reopenSoon).on('close', reopenSoon)
    // The others ignore a client until its clock passes that of its last connection.
    provider.awareness?.meta.set(doc.clientID, { clock: Date.now(), lastUpdated: Date.now() })
    provider.setAwarenessField('isHere', true)
  }

  function close(): void {
    clearTimeout(retry)
    provider.destroy()
    connection.set('isOnline', false)
  }

  function reopenSoon(): void {
    close()
    retry = window.setTimeout(open, RETRY_MS)
  }

  open()
  return close
}

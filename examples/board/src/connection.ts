import { HocuspocusProvider } from '@hocuspocus/provider'
import { createStore, type Store } from '@smudge/core'
import { bindYjs } from '@smudge/core/yjs'
import { IndexeddbPersistence } from 'y-indexeddb'
import { Doc } from 'yjs'

export const connection = createStore({ isOnline: false, wantsOnline: true, people: 1 })

/** Shares a store through the server, and keeps it in this browser for when there is none. */
export async function share<T>(store: Store<T>): Promise<void> {
  const doc = new Doc()
  await new IndexeddbPersistence('board', doc).whenSynced
  const hasCopy = doc.share.size > 0

  const provider = new HocuspocusProvider({
    url: import.meta.env.VITE_BOARD_URL ?? 'ws://127.0.0.1:1234',
    name: 'board',
    document: doc,
    onSynced: () => connection.set('isOnline', true),
    onDisconnect: () => connection.set('isOnline', false),
    onAwarenessChange: ({ states }) => connection.set('people', states.length),
  })
  // The others hear of a client only once it has said something about itself.
  provider.setAwarenessField('isHere', true)
  const socket = provider.configuration.websocketProvider
  connection
    .select('wantsOnline')
    .subscribe((wantsOnline) => (wantsOnline ? socket.connect() : socket.disconnect()))

  // An empty document gets the store's data, so first find out whether it really is empty.
  if (!hasCopy) await new Promise((resolve) => provider.on('synced', resolve))
  bindYjs(store, doc)
}

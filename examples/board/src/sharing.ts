import { bindYjs } from '@smudge/core/yjs'
import { IndexeddbPersistence } from 'y-indexeddb'
import { Doc } from 'yjs'
import { board } from './board.js'
import { connection, connectWhenWanted } from './connection.js'
import { keepLostTitle } from './lost-titles.js'

/** Shares the board through the server, and keeps it in this browser for when there is none. */
export async function shareBoard(): Promise<void> {
  const doc = new Doc()
  await new IndexeddbPersistence('board', doc).whenSynced
  const hasCopy = doc.share.size > 0
  connectWhenWanted(doc)

  // An empty document gets the store's data, so first find out whether it really is empty.
  if (!hasCopy) {
    connection.set('wantsOnline', true)
    await new Promise((resolve) => connection.select('isOnline').subscribe(resolve))
  }
  bindYjs(board, doc, { onOverwrite: keepLostTitle })
}

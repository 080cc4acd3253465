import { createStore } from '@smudge/core'
import type { YjsOptions } from '@smudge/core/yjs'
import { useSelector } from '@smudge/react'
import type { MouseEvent, ReactNode } from 'react'
import { board, findCard } from './board.js'
import { focusCard } from './focus.js'

/** By card id: my title, and the one that somebody else wrote at the same time and that won. */
const lostTitles = createStore<Record<string, { mine: string; theirs: string }>>({})

export const keepLostTitle: YjsOptions['onOverwrite'] = ({ path, local, remote }) => {
  const [, column, , index, field] = path
  const card = board.state.columns[Number(column)]?.cards[Number(index)]
  if (!card || field !== 'title') return
  lostTitles.state[card.id] = { mine: String(local), theirs: String(remote) }
}

/** Offers my lost titles back, one at a time. */
export function LostTitles(): ReactNode {
  const lost = useSelector(lostTitles, () => lostTitles.snapshot())
  const [offer, ...waiting] = useSelector(board, () =>
    Object.entries(lost).filter(([id]) => findCard(id)),
  )
  if (!offer) return null
  const [id, { mine, theirs }] = offer

  function settle(event: MouseEvent, winner: 'mine' | 'theirs'): void {
    // The second click of a double click would settle the next offer unread.
    if (event.detail > 1) return
    if (winner === 'mine') findCard(id)?.set('title', mine)
    lostTitles.delete([id])
    if (waiting.length === 0) focusCard(id)
  }

  return (
    <aside aria-label="Overwritten title">
      <p role="alert">
        Somebody replaced your <q>{mine}</q> with <q>{theirs}</q>.
        {waiting.length > 0 && ` ${waiting.length} more after this.`}
      </p>
      <button type="button" onClick={(event) => settle(event, 'mine')}>
        Use mine
      </button>
      <button type="button" onClick={(event) => settle(event, 'theirs')}>
        Keep theirs
      </button>
    </aside>
  )
}

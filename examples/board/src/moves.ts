import { moveRow } from '@smudge/core'
import { flushSync } from 'react-dom'
import { announce } from './announcer.js'
import { board, cardsIn, findCard } from './board.js'
import { focusCard } from './focus.js'

export interface Step {
  right: number
  down: number
}

/** Moves a card to a neighbouring place, if there is one. */
export function stepCard(id: string, { right, down }: Step): void {
  for (const [at, column] of board.snapshot().columns.entries()) {
    const index = column.cards.findIndex((card) => card.id === id)
    if (index >= 0) moveCard(id, at + right, index + down)
  }
}

/** Puts a card before the card with `targetId`, or last in the column with that id. */
export function dropCard(id: string, targetId: string): void {
  for (const [at, column] of board.snapshot().columns.entries()) {
    const others = column.cards.map((card) => card.id).filter((other) => other !== id)
    const index = [...others, column.id].indexOf(targetId)
    if (index >= 0) moveCard(id, at, index)
  }
}

function moveCard(id: string, columnIndex: number, wantedIndex: number): void {
  const card = findCard(id)
  const column = board.state.columns[columnIndex]
  if (!card || !column || wantedIndex < 0) return
  const last = column.cards.filter((other) => other.id !== id).length
  const index = Math.min(wantedIndex, last)
  flushSync(() => moveRow(card, cardsIn(columnIndex), index))
  focusCard(id)
  announce(`${card.state.title} is in ${column.name}, ${index + 1} of ${last + 1}`)
}

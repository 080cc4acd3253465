import { flushSync } from 'react-dom'

/** Gives a card's handle the focus, and brings the card into view. */
export function focusCard(id: string): void {
  const card = document.getElementById(id)
  card?.querySelector<HTMLElement>('.handle')?.focus()
  card?.scrollIntoView({ block: 'nearest' })
}

/**
 * Makes a change that may move or remove the card that has the focus. The focus follows that card,
 * or else goes to a neighbour, or else to the heading of its column.
 */
export function keepFocus(change: () => void): void {
  const card = document.activeElement?.closest('article')
  const neighbour = card?.nextElementSibling ?? card?.previousElementSibling
  const heading = card?.closest('section')?.querySelector('h2')
  flushSync(change)
  if (!card || document.activeElement !== document.body) return
  // In another column, the card is another element.
  const successor = document.getElementById(card.id) ?? neighbour
  if (successor) focusCard(successor.id)
  else heading?.focus()
}

import { flushSync } from 'react-dom'

export function focusCard(id: string): void {
  handleOf(document.getElementById(id))?.focus()
}

/**
 * Makes a change that may move or remove the card that has the focus. The focus follows that card
 * into view, or else goes to a neighbour, or else to the heading of its column.
 */
export function keepFocus(change: () => void): void {
  const focused = document.activeElement
  const card = focused?.closest('article')
  const neighbour = card?.nextElementSibling ?? card?.previousElementSibling
  const heading = card?.closest('section')?.querySelector('h2')
  flushSync(change)
  if (!card) return
  // In another column, the card is another element.
  const successor = handleOf(document.getElementById(card.id) ?? neighbour) ?? heading
  if (document.activeElement !== focused) successor?.focus()
  document.activeElement?.scrollIntoView({ block: 'nearest' })
}

function handleOf(card: Element | null | undefined): HTMLElement | null | undefined {
  return card?.querySelector<HTMLElement>('.handle')
}

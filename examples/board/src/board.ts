import { createStore, findRow, moveRow, rowGroup } from '@smudge/core'
import { createHistory } from '@smudge/core/history'

export interface Card {
  id: string
  title: string
}

export interface Column {
  id: string
  name: string
  cards: Card[]
}

function column(id: string, name: string, ...titles: string[]): Column {
  return { id, name, cards: titles.map((title, at) => ({ id: `${id}-${at}`, title })) }
}

// The first board has fixed ids, so that two people who open it at once make the same one.
const columns = [
  column('todo', 'To do', 'Print the menus', 'Hire a second barista', 'Order the sign'),
  column('doing', 'Doing', 'Paint the terrace', 'Taste the house blend'),
  column('done', 'Done', 'Sign the lease'),
]

/** The group makes a card the same card in every column. */
export const board = createStore(
  { columns },
  { fields: { 'columns.*.cards': { group: rowGroup() } } },
)

/** What other people do is no step of this history. */
export const history = createHistory(board)

export interface Spot {
  droppableId: string
  index: number
}

export function moveCard(id: string, to: Spot): void {
  // Somebody else may have moved or removed cards during the drag, so this one is found by its id.
  const [card] = board.state.columns.flatMap(
    (_, at) => findRow(board.at(`columns.${at}.cards`), id) ?? [],
  )
  const cards = findRow(board.at('columns'), to.droppableId)?.at('cards')
  if (!card || !cards) return
  const others = cards.state.filter((other) => other.id !== id)
  moveRow(card, cards, Math.min(to.index, others.length))
}

import { createStore, findRow, rowGroup, type Store } from '@smudge/core'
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

/** Other people move and remove cards at any time, so a card is looked up when it is needed. */
export function findCard(id: string): Store<Card> | undefined {
  return board.state.columns.flatMap((_, at) => findRow(cardsIn(at), id) ?? [])[0]
}

export function cardsIn(column: number): Store<Card[]> {
  return board.at(`columns.${column}.cards`)
}

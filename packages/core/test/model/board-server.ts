import { isDeepStrictEqual } from 'node:util'

export const listsOf = (board) => [board.archive, ...board.columns.map(({ cards }) => cards)]
export const cardsOf = (board) => listsOf(board).flat()

const card = (id) => ({ id, name: `card${id}`, text: '' })

/** Each write says what it expects to find, as with an ETag, and gives `undefined` if it is refused. */
export class BoardServer {
  board = {
    title: '',
    owner: { id: 1, name: 'person1', text: '' },
    columns: [
      { id: 1, cards: [card(1), card(2)] },
      { id: 2, cards: [card(3)] },
    ],
    archive: [card(4)],
  }
  ids = 100

  read = () => structuredClone(this.board)

  /** The list of a column's id, or the archive. */
  list = (column) =>
    column ? this.board.columns.find(({ id }) => id === column)?.cards : this.board.archive

  putBoard(expected, value) {
    if (!isDeepStrictEqual(expected, this.board)) return undefined
    this.board = structuredClone(value)
    for (const one of cardsOf(this.board)) if (typeof one.id !== 'number') one.id = ++this.ids
    return this.read()
  }

  putField(name, expected, value) {
    if (!isDeepStrictEqual(expected, this.board[name])) return undefined
    this.board[name] = structuredClone(value)
    return value
  }

  createCard(column, value) {
    const created = { ...value, id: typeof value.id === 'number' ? value.id : ++this.ids }
    if (cardsOf(this.board).some(({ id }) => id === created.id)) return undefined
    return this.list(column)?.push(created) && { ...created }
  }

  removeCard(expected) {
    for (const list of listsOf(this.board)) {
      const at = list.findIndex((one) => isDeepStrictEqual(one, expected))
      if (at >= 0) return list.splice(at, 1)[0]
    }
    return undefined
  }

  putCard(expected, value) {
    const found = cardsOf(this.board).find((one) => isDeepStrictEqual(one, expected))
    return found && { ...Object.assign(found, value) }
  }

  moveCard(column, expected, value) {
    return this.list(column) && this.removeCard(expected) && this.createCard(column, value)
  }
}

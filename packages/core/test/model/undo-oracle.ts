import assert from 'node:assert/strict'

// What the manual promises of undo, in terms of facts about a board: each text, and what each card
// and column is in. Every record has a `name` that never changes, though its `id` may.

export const newBoard = () => ({
  title: '',
  columns: [
    { id: 1, name: 'A', text: '', cards: [card('a', 1), card('b', 2)] },
    { id: 2, name: 'B', text: '', cards: [card('c', 3)] },
  ],
  archive: [card('d', 4)],
})

const card = (name, id) => ({ id, name, text: '' })
const pick = (list, at) => list[at % (list.length || 1)]
const take = (list, at) => list.splice(at % (list.length || 1), 1)
const listsOf = (board) => [board.archive, ...board.columns.map(({ cards }) => cards)]
export const cardsOf = (board) => listsOf(board).flatMap((list) => [...list])

/** Ways to edit a board, live or plain. `a`, `b` and `c` choose places, and `fresh` is never used twice. */
export const edits = {
  title: (board, { fresh }) => Object.assign(board, { title: fresh }),
  text: (board, { a, fresh }) => Object.assign(pick(cardsOf(board), a) ?? {}, { text: fresh }),
  heading: (board, { a, fresh }) => Object.assign(pick(board.columns, a) ?? {}, { text: fresh }),
  add: (board, { a, b, fresh }) => pick(listsOf(board), a).splice(b % 3, 0, card(fresh, fresh)),
  remove: (board, { a, b }) => take(pick(listsOf(board), a), b),
  move(board, { a, b, c }) {
    const taken = take(pick(listsOf(board), a), b)
    pick(listsOf(board), c).splice(b % 3, 0, ...taken)
  },
  reverse: (board, { a }) => pick(listsOf(board), a).reverse(),
  reverseColumns: (board) => board.columns.reverse(),
  addColumn(board, { a, b, fresh }) {
    const cards = b % 2 ? take(pick(listsOf(board), a), b) : []
    board.columns.splice(a % 3, 0, { id: fresh, name: fresh, text: '', cards })
  },
  removeColumn: (board, { a }) => take(board.columns, a),
}

function factsOf(board) {
  const facts = new Map([['board.text', board.title]])
  const note = ({ name, text }, parent) => {
    assert.ok(!facts.has(`${name}.in`), `${name} is there twice`)
    facts.set(`${name}.in`, parent).set(`${name}.text`, text)
  }
  for (const one of board.archive) note(one, 'board')
  for (const column of board.columns) {
    note(column, 'board')
    for (const one of column.cards) note(one, column.name)
  }
  return facts
}

const nameOf = (fact) => fact.split('.')[0]

/** The facts that differ. The text of a record that is on one side only is not among them. */
function differences(before, after) {
  const isOnBoth = (fact) => before.has(fact) && after.has(fact)
  return [...new Set([...before.keys(), ...after.keys()])].filter(
    (fact) => before.get(fact) !== after.get(fact) && (fact.endsWith('.in') || isOnBoth(fact)),
  )
}

/** Follows one history, and fails when an undo or a redo does anything but take back one step of mine. */
export class UndoOracle {
  /**
   * A step has, by fact, the value to go back to, and whether that is `certain`, `cancelled` or
   * `contested`. Others' changes may have left nothing of a step, so there are several possible worlds.
   */
  worlds = [{ undo: [], redo: [] }]
  /** By fact: the values of others' that lost to an edit of mine. */
  lost = new Map()
  /** The text that each record had when it was last seen. */
  lastTexts = new Map()

  /** I have changed the board in one step. */
  noteMine(before, after) {
    if (JSON.stringify(before) === JSON.stringify(after)) return
    const step = this.stepBetween(factsOf(before), factsOf(after))
    this.worlds = this.worlds.map(({ undo }) => ({ undo: [...undo, step], redo: [] }))
  }

  /** Somebody else changed their board `from` one version `to` the next, and so mine from `before` to `after`. */
  noteTheirs(...boards) {
    const [from, to, before, after] = boards.map(factsOf)
    const theirs = differences(from, to)
    const won = differences(before, after)
    for (const fact of theirs) {
      if (!won.includes(fact)) this.lost.set(fact, [...(this.lost.get(fact) ?? []), to.get(fact)])
    }
    const changed = [...theirs, ...won]
    const isGone = (name) =>
      changed.includes(`${name}.in`) && !(to.has(`${name}.in`) && after.has(`${name}.in`))
    const parentsOf = (name) => [from, to, before, after].map((facts) => facts.get(`${name}.in`))
    const writtenInto = new Set([
      ...changed.flatMap((fact) => [nameOf(fact), ...parentsOf(nameOf(fact))]),
      ...reordered(boards[0], boards[1]),
    ])
    const shifted = new Set(reordered(boards[0], boards[1], true))
    const steps = [...new Set(this.worlds.flatMap(({ undo, redo }) => [...undo, ...redo]))]
    const valuesOf = (fact) =>
      steps.filter((step) => step.has(fact)).map((step) => step.get(fact).value)
    for (const step of steps) {
      const cameWith = (column) => step.has(`${column}.in`) && writtenInto.has(column)
      for (const [fact, own] of step) {
        const name = nameOf(fact)
        const isPlace = fact.endsWith('.in')
        const isContested =
          changed.includes(fact) ||
          isGone(name) ||
          (isPlace && (isGone(own.value) || shifted.has(name))) ||
          (isPlace && own.value === undefined && writtenInto.has(name)) ||
          (isPlace && own.value === undefined && cameWith(own.last))
        // A card whose old column they removed goes on to wherever it was before.
        if (isPlace && isGone(own.value))
          this.lost.set(fact, [...(this.lost.get(fact) ?? []), ...valuesOf(fact)])
        if (won.includes(fact)) own.state = 'cancelled'
        else if (isContested && own.state === 'certain') own.state = 'contested'
      }
    }
  }

  /** `direction` was called, and has returned `result`. */
  check(direction, result, ...boards) {
    const [before, after] = boards.map(factsOf)
    const opposite = direction === 'undo' ? 'redo' : 'undo'
    const back = this.stepBetween(before, after)
    assert.equal(
      result,
      JSON.stringify(boards[0]) !== JSON.stringify(boards[1]),
      'it says what it did',
    )
    const worlds = this.worlds.flatMap((world) => {
      const found = []
      for (let stack = world[direction]; ; stack = stack.slice(0, -1)) {
        const step = stack.at(-1)
        if (!step) return result ? found : [{ ...world, [direction]: [] }]
        const due = dueFacts(step, before)
        if (result && this.explains(step, due, before, after)) {
          found.push({ [direction]: stack.slice(0, -1), [opposite]: [...world[opposite], back] })
          // A write is also taken back in a record that leaves by the same undo.
          for (const [fact, { value }] of step)
            if (fact.endsWith('.text') && !after.has(fact)) this.lastTexts.set(fact, value)
        }
        // A step is passed over only if nothing of it is certain to be left.
        if (due.length) return found
      }
    })
    assert.ok(worlds.length, `${direction} went from ${JSON.stringify(boards)}`)
    const sameAs = (a) => (b) =>
      ['undo', 'redo'].every(
        (one) => a[one].length === b[one].length && a[one].every((step, at) => step === b[one][at]),
      )
    this.worlds = worlds.filter((world, at) => worlds.findIndex(sameAs(world)) === at)
  }

  explains(step, due, before, after) {
    const isAllowed = (fact) => {
      const own = step.get(fact)
      const isMine = own && own.state !== 'cancelled' && own.value === after.get(fact)
      return isMine || this.lost.get(fact)?.includes(after.get(fact))
    }
    const isDone = (fact) =>
      after.get(fact) === step.get(fact).value || this.goesToTheirs(fact, after)
    return differences(before, after).every(isAllowed) && due.every(isDone)
  }

  /** An undo that ends my edits of a record also lets their removal, or their move, take effect. */
  goesToTheirs(fact, after) {
    const place = `${nameOf(fact)}.in`
    return [fact, place].some((one) => this.lost.get(one)?.includes(after.get(one)))
  }

  stepBetween(before, after) {
    const entryFor = (fact) => [
      fact,
      { value: before.get(fact), last: after.get(fact), state: 'certain' },
    ]
    const step = new Map(differences(before, after).map(entryFor))
    for (const [fact, value] of before) if (fact.endsWith('.text')) this.lastTexts.set(fact, value)
    // A record that comes back with another text was also written to, which shows if it has to stay.
    for (const [fact, value] of this.lastTexts)
      if (!before.has(fact) && after.has(fact)) step.set(fact, { value, state: 'contested' })
    return step
  }
}

/** The facts that a step must change, since nobody else has a say in them. */
function dueFacts(step, facts) {
  const isCertain = (fact) => step.get(fact)?.state === 'certain'
  const willBeThere = (name) =>
    name === 'board' ||
    (step.has(`${name}.in`)
      ? isCertain(`${name}.in`) && step.get(`${name}.in`).value
      : facts.has(`${name}.in`))
  const hasLeft = (fact) =>
    isCertain(fact) && (step.get(fact).value === undefined || willBeThere(step.get(fact).value))
  return [...step.keys()].filter((fact) => {
    const { value, last, state } = step.get(fact)
    if (state !== 'certain' || facts.get(fact) === value) return false
    if (fact.endsWith('.text')) return facts.has(fact)
    // A record that is there is not inserted again.
    if (last === undefined && facts.has(fact)) return false
    // A card cannot go back to a column that is gone, and a column stays while it has a card.
    if (value !== undefined) return willBeThere(value)
    return [...facts].every(
      ([other, parent]) => !other.endsWith('.in') || parent !== nameOf(fact) || hasLeft(other),
    )
  })
}

/** The columns whose cards have another order or, with `wantsRows`, all rows of the lists that have. */
function reordered(before, after, wantsRows = false) {
  const namesIn = (board) =>
    [
      ['board', board.archive],
      ['columns', board.columns],
      ...board.columns.map(({ name, cards }) => [name, cards]),
    ].map(([list, rows]) => [list, rows.map(({ name }) => name)])
  const now = new Map(namesIn(after))
  return namesIn(before).flatMap(([list, old]) => {
    const rows = now.get(list) ?? []
    const isSame =
      `${old.filter((name) => rows.includes(name))}` ===
      `${rows.filter((name) => old.includes(name))}`
    return isSame ? [] : wantsRows ? rows : [list]
  })
}

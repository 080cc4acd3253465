import { useDroppable } from '@dnd-kit/core'
import type { Store } from '@smudge/core'
import { useRows, useSelector } from '@smudge/react'
import { type ReactNode, useState } from 'react'
import type { Column } from './board.js'
import { CardView } from './card-view.js'

export function ColumnView({ column }: { column: Store<Column> }): ReactNode {
  const { id, name } = useSelector(column, ({ id, name }) => ({ id, name }))
  const cards = useRows(column, 'cards')
  const movedHere = useSelector(column, () =>
    column.rowChanges('cards').moved?.map(({ after }) => after.id),
  )
  const drop = useDroppable({ id })
  return (
    <section id={id} aria-label={name} ref={drop.setNodeRef} data-target={drop.isOver}>
      <h2 tabIndex={-1}>
        {name} <span>{cards.length}</span>
      </h2>
      <div>
        {cards.map(({ key, part }) => (
          <CardView key={key} card={part} movedHere={movedHere} />
        ))}
      </div>
      <NewCard column={column} name={name} />
    </section>
  )
}

function NewCard({ column, name }: { column: Store<Column>; name: string }): ReactNode {
  const [title, setTitle] = useState('')
  function add(event: { preventDefault(): void }): void {
    event.preventDefault()
    // Two people must never choose the same id.
    if (title.trim()) column.state.cards.push({ id: crypto.randomUUID(), title })
    setTitle('')
  }
  return (
    <form onSubmit={add}>
      <input
        aria-label={`Add a card to ${name}`}
        placeholder="+ Add a card"
        value={title}
        onChange={(event) => setTitle(event.target.value)}
      />
    </form>
  )
}

import { useDraggable, useDroppable } from '@dnd-kit/core'
import type { Store } from '@smudge/core'
import { useField, useSelector } from '@smudge/react'
import { GripVertical, Trash2 } from 'lucide-react'
import type { KeyboardEvent, MouseEvent, ReactNode } from 'react'
import { announce } from './announcer.js'
import type { Card } from './board.js'
import { focusCard, keepFocus } from './focus.js'
import { IconButton } from './icon-button.js'
import { type Step, stepCard } from './moves.js'

const stepByKey: Record<string, Step> = {
  ArrowLeft: { right: -1, down: 0 },
  ArrowRight: { right: 1, down: 0 },
  ArrowUp: { right: 0, down: -1 },
  ArrowDown: { right: 0, down: 1 },
}

interface Props {
  card: Store<Card>
  /** The ids of the cards that I have moved to this column. */
  movedHere: string[] | undefined
}

export function CardView({ card, movedHere }: Props): ReactNode {
  const id = useSelector(card, 'id')
  const isNew = useSelector(card, () => card.status() === 'added')
  const title = useField(card, 'title')
  const drag = useDraggable({ id })
  const drop = useDroppable({ id })
  const marks = [
    isNew && 'You added this',
    movedHere?.includes(id) && 'You moved this',
    !isNew && title.isDirty && `Was “${title.original}”`,
  ].filter(Boolean)

  function moveOnArrow(event: KeyboardEvent): void {
    const step = stepByKey[event.key]
    if (!step || event.altKey || event.metaKey) return
    event.preventDefault()
    stepCard(id, step)
  }

  function finishOnEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return
    event.preventDefault()
    focusCard(id)
  }

  function remove(event: MouseEvent): void {
    // The second click of a double click lands on the card that took the place of the first.
    if (event.detail > 1) return
    keepFocus(() => card.delete())
    announce(`Removed ${title.value}`)
  }

  return (
    <article
      id={id}
      className="card"
      ref={(element) => {
        drag.setNodeRef(element)
        drop.setNodeRef(element)
      }}
      data-mine={marks.length > 0}
      data-dragging={drag.isDragging}
      data-target={drop.isOver}
    >
      <IconButton
        icon={GripVertical}
        label={`Move ${title.value}`}
        className="icon handle"
        aria-describedby="how-to-move"
        {...drag.listeners}
        onKeyDown={moveOnArrow}
      />
      <textarea
        className="title"
        aria-label="Title"
        rows={1}
        enterKeyHint="done"
        {...title.props}
        onKeyDown={finishOnEnter}
      />
      <IconButton icon={Trash2} label={`Remove ${title.value}`} onClick={remove} />
      {marks.length > 0 && <p>{marks.join(' · ')}</p>}
    </article>
  )
}

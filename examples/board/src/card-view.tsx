import { Draggable } from '@hello-pangea/dnd'
import type { Store } from '@smudge/core'
import { useField, useSelector } from '@smudge/react'
import { GripVertical, Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Card } from './board.js'
import { IconButton } from './icon-button.js'

interface Props {
  card: Store<Card>
  index: number
  /** The ids of the cards that I have moved to this column. */
  movedHere: string[] | undefined
}

export function CardView({ card, index, movedHere }: Props): ReactNode {
  const id = useSelector(card, (state) => state.id)
  const isNew = useSelector(card, () => card.status() === 'added')
  const title = useField(card, 'title')
  const marks = [
    isNew && 'You added this',
    movedHere?.includes(id) && 'You moved this',
    !isNew && title.isDirty && `Was “${title.original}”`,
  ].filter(Boolean)
  return (
    <Draggable draggableId={id} index={index}>
      {({ innerRef, draggableProps, dragHandleProps }, { isDragging }) => (
        <article
          ref={innerRef}
          {...draggableProps}
          data-mine={marks.length > 0}
          data-dragging={isDragging}
        >
          {/* biome-ignore lint/a11y/useAriaPropsSupportedByRole: the handle's props give it a role */}
          <span className="icon" aria-label={`Move ${title.value}`} {...dragHandleProps}>
            <GripVertical size={16} />
          </span>
          <textarea aria-label="Title" rows={1} {...title.props} />
          <IconButton icon={Trash2} label={`Remove ${title.value}`} onClick={() => card.delete()} />
          {marks.length > 0 && <p>{marks.join(' · ')}</p>}
        </article>
      )}
    </Draggable>
  )
}

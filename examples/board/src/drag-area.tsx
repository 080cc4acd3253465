import {
  type CollisionDetection,
  DndContext,
  type DragEndEvent,
  DragOverlay,
  PointerSensor,
  useDndContext,
  useSensor,
  useSensors,
} from '@dnd-kit/core'
import { useSelector } from '@smudge/react'
import { GripVertical } from 'lucide-react'
import type { ReactNode } from 'react'
import { board, findCard } from './board.js'
import { dropCard } from './moves.js'

/**
 * The card below the pointer in the nearest column, or that column if there is none.
 * It measures the page each time, since other people change the board during a drag.
 */
const findTarget: CollisionDetection = ({ pointerCoordinates: pointer }) => {
  if (!pointer) return []
  const [nearest] = Array.from(document.querySelectorAll('section'), (column) => {
    const { left, right, top, bottom } = column.getBoundingClientRect()
    const dx = Math.max(left - pointer.x, 0, pointer.x - right)
    const dy = Math.max(top - pointer.y, 0, pointer.y - bottom)
    return { column, dx, dy }
  }).sort((a, b) => a.dx - b.dx || a.dy - b.dy)
  if (!nearest) return []
  const below = Array.from(nearest.column.querySelectorAll('article')).find((card) => {
    const { top, height } = card.getBoundingClientRect()
    return top + height / 2 > pointer.y
  })
  return [{ id: (below ?? nearest.column).id }]
}

function onDragEnd({ active, over }: DragEndEvent): void {
  if (over) dropCard(String(active.id), String(over.id))
}

// dnd-kit would read ids aloud. A move announces itself.
const silent = () => undefined
const accessibility = {
  announcements: {
    onDragStart: silent,
    onDragOver: silent,
    onDragEnd: silent,
    onDragCancel: silent,
  },
}
const afterShortPull = { activationConstraint: { distance: 4 } }

export function DragArea({ children }: { children: ReactNode }): ReactNode {
  return (
    <DndContext
      sensors={useSensors(useSensor(PointerSensor, afterShortPull))}
      collisionDetection={findTarget}
      accessibility={accessibility}
      onDragEnd={onDragEnd}
    >
      {children}
      <DragOverlay dropAnimation={null}>
        <CarriedCard />
      </DragOverlay>
    </DndContext>
  )
}

function CarriedCard(): ReactNode {
  const { active } = useDndContext()
  const title = useSelector(board, () => findCard(String(active?.id))?.state.title)
  if (title === undefined) return null
  return (
    <div className="card carried">
      <span className="icon">
        <GripVertical size={16} />
      </span>
      <span className="title">{title}</span>
    </div>
  )
}

import '@fontsource-variable/inter'
import './styles.css'
import { DragDropContext, type DropResult } from '@hello-pangea/dnd'
import { devtools } from '@smudge/core/devtools'
import { useRows } from '@smudge/react'
import { type ReactNode, StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { board, moveCard } from './board.js'
import { ColumnView } from './column-view.js'
import { share } from './connection.js'
import { Toolbar } from './toolbar.js'

function onDragEnd({ draggableId, destination }: DropResult): void {
  if (destination) moveCard(draggableId, destination)
}

function Columns(): ReactNode {
  const columns = useRows(board, 'columns')
  return (
    <main>
      <DragDropContext onDragEnd={onDragEnd}>
        {columns.map(({ key, part }) => (
          <ColumnView key={key} column={part} />
        ))}
      </DragDropContext>
    </main>
  )
}

await share(board)
devtools(board, { name: 'Board' })

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <Toolbar />
    <Columns />
    <footer>
      Open this page twice to edit side by side. To move a card by keyboard, focus its handle and
      press <kbd>Space</kbd>, the arrow keys, and <kbd>Space</kbd>.
    </footer>
  </StrictMode>,
)

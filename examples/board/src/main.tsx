import '@fontsource-variable/inter'
import './styles.css'
import { devtools } from '@smudge/core/devtools'
import { useRows } from '@smudge/react'
import { type ReactNode, StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { Announcer } from './announcer.js'
import { board } from './board.js'
import { ColumnView } from './column-view.js'
import { DragArea } from './drag-area.js'
import { LostTitles } from './lost-titles.js'
import { shareBoard } from './sharing.js'
import { undoOrRedo } from './shortcuts.js'
import { Toolbar } from './toolbar.js'

function Columns(): ReactNode {
  return useRows(board, 'columns').map(({ key, part }) => <ColumnView key={key} column={part} />)
}

await shareBoard()
devtools(board, { name: 'Board' })
window.addEventListener('keydown', undoOrRedo)

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <Toolbar />
    <LostTitles />
    <main>
      <DragArea>
        <Columns />
      </DragArea>
      <Announcer />
    </main>
    <footer>
      Open this page twice to edit side by side.{' '}
      <span id="how-to-move">
        Drag a card by its handle, or press <kbd>↑</kbd> <kbd>↓</kbd> there to reorder it and{' '}
        <kbd>←</kbd> <kbd>→</kbd> to change its column.
      </span>
    </footer>
  </StrictMode>,
)

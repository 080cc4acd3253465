import { useUnsavedWarning } from '@smudge/react'
import type { Editor } from '../editor/editor.js'
import { Changes } from './changes.js'
import { Controls } from './controls.js'
import { Details } from './details.js'
import { EditorContext } from './editor-context.js'
import { Lines } from './lines.js'
import { Notices } from './notices.js'
import { Packing } from './packing.js'
import { Toolbar } from './toolbar.js'
import { Totals } from './totals.js'
import { useShortcuts } from './use-shortcuts.js'

export function App({ editor, onOpen }: { editor: Editor; onOpen: (order: string) => void }) {
  useUnsavedWarning(editor.form)
  useShortcuts(editor)

  return (
    <EditorContext value={editor}>
      <Toolbar />
      <main>
        <div className="column" key={editor.id}>
          <Details />
          <Lines />
          <div className="pair">
            <Packing />
            <Totals />
          </div>
        </div>
        <div className="column">
          <Changes />
          <Controls onOpen={onOpen} />
        </div>
      </main>
      <Notices />
    </EditorContext>
  )
}

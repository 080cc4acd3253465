import { useForm, useUnsavedWarning } from '@smudge/react'
import { useEffect, useMemo } from 'react'
import type { Editor } from '../editor/editor.js'
import { countedSchema } from '../editor/meter.js'
import { createSaving } from '../editor/saving.js'
import { detailsSchema, lineSchema } from '../order/schema.js'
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

// With a schema for each field and each line, a key runs just one of them.
const checks = { ...detailsSchema.shape, 'lines.*': countedSchema(lineSchema) }

export function App({ opened, onOpen }: { opened: Editor; onOpen: (order: string) => void }) {
  const form = useForm(opened.store, { checks, show: 'always' })
  const editor = useMemo(
    () => ({ ...opened, form, saving: createSaving(form, opened.draft) }),
    [opened, form],
  )
  useEffect(editor.saving.startAutosave, [editor])
  useUnsavedWarning(form)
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
        <Notices />
      </main>
    </EditorContext>
  )
}

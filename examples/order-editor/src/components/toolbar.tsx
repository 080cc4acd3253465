import { useSelector } from '@smudge/react'
import { Redo2, Undo2 } from 'lucide-react'
import { useCountedRender } from '../editor/meter.js'
import logo from '../styles/logo.svg'
import { Button } from './button.js'
import { useEditor } from './editor-context.js'
import { SaveProblem } from './save-problem.js'

const statusLabels = { saving: 'Saving…', dirty: 'Unsaved changes', clean: 'All saved' }

export function Toolbar() {
  const editor = useEditor()
  const { id, form, history, saving, undo, discard } = editor
  const { isSaving, isUnsaved, canUndo, canRedo, canDiscard } = useSelector(form, () => ({
    isSaving: form.isSaving(),
    isUnsaved: saving.isUnsaved.get(),
    canUndo: editor.canUndo(),
    canRedo: history.canRedo(),
    canDiscard: editor.canDiscard(),
  }))
  const status = isSaving ? 'saving' : isUnsaved ? 'dirty' : 'clean'
  useCountedRender()

  return (
    <header className="toolbar">
      <img src={logo} alt="Smudge" width={30} height={30} />
      <h1>Order {id}</h1>
      <p role="status" className={`status ${status}`}>
        {statusLabels[status]}
      </p>
      <SaveProblem />
      <div className="actions">
        <Button icon={Undo2} label="Undo" disabled={!canUndo} onClick={undo} />
        <Button icon={Redo2} label="Redo" disabled={!canRedo} onClick={() => history.redo()} />
        <Button disabled={!canDiscard} onClick={discard}>
          Discard
        </Button>
        <Button id="save" className="primary" disabled={status !== 'dirty'} onClick={saving.save}>
          Save
        </Button>
      </div>
    </header>
  )
}

import { useDirty, useSelector } from '@smudge/react'
import { Redo2, Undo2 } from 'lucide-react'
import { useCountedRender } from '../editor/meter.js'
import logo from '../styles/logo.svg'
import { Button } from './button.js'
import { useEditor } from './editor-context.js'

const statusLabels = { saving: 'Saving…', dirty: 'Unsaved changes', clean: 'All saved' }

export function Toolbar() {
  const { id, form, history, saving, discard } = useEditor()
  const isDirty = useDirty(form)
  const isUnconfirmed = useSelector(form, () => form.isUnconfirmed())
  const { isSaving, canUndo, canRedo } = useSelector(
    form,
    () => ({ isSaving: form.isSaving(), canUndo: history.canUndo(), canRedo: history.canRedo() }),
    [history],
  )
  const status = isSaving ? 'saving' : isDirty || isUnconfirmed ? 'dirty' : 'clean'
  useCountedRender()

  return (
    <header className="toolbar">
      <img src={logo} alt="Smudge" width={30} height={30} />
      <h1>Order {id}</h1>
      <p role="status" className={`status ${status}`}>
        {statusLabels[status]}
      </p>
      <div className="actions">
        <Button icon={Undo2} label="Undo" disabled={!canUndo} onClick={() => history.undo()} />
        <Button icon={Redo2} label="Redo" disabled={!canRedo} onClick={() => history.redo()} />
        <Button disabled={!isDirty} onClick={discard}>
          Discard
        </Button>
        <Button className="primary" disabled={status !== 'dirty'} onClick={saving.save}>
          Save
        </Button>
      </div>
    </header>
  )
}

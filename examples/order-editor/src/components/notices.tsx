import { useSelector } from '@smudge/react'
import { formatValue } from '../order/format.js'
import { Button } from './button.js'
import { useEditor } from './editor-context.js'

const formatSide = (value: unknown) => (value === undefined ? 'removed' : formatValue(value))

/** What needs the user's attention: failures, and conflicts to settle. */
export function Notices() {
  const { saving, draft, conflicts } = useEditor()
  const saveError = useSelector(saving.progress, 'error')
  const draftError = useSelector(draft.state, 'error')
  const open = useSelector(conflicts.open)

  return (
    <div className="notices">
      {[saveError, draftError].filter(Boolean).map((error) => (
        <p key={error} className="notice error" role="alert">
          {error}
        </p>
      ))}
      {open.map((conflict) => (
        <section
          key={conflict.id}
          className="notice conflict"
          aria-label={`Conflict: ${conflict.label}`}
        >
          <p role="alert">
            You both changed <b>{conflict.label}</b>. Yours: <q>{formatSide(conflict.local)}</q>,
            theirs: <q>{formatSide(conflict.remote)}</q>
          </p>
          <div className="actions">
            <Button onClick={() => conflicts.settle(conflict, 'mine')}>Keep mine</Button>
            <Button onClick={() => conflicts.settle(conflict, 'theirs')}>Take theirs</Button>
          </div>
        </section>
      ))}
    </div>
  )
}

import { formatPath, type OpenConflict } from '@smudge/core'
import { useSelector } from '@smudge/react'
import { formatValue } from '../order/format.js'
import type { Line, Order } from '../order/schema.js'
import { Button } from './button.js'
import { useEditor } from './editor-context.js'

const formatSide = (value: unknown) => (value === undefined ? 'removed' : formatValue(value))

/** A line is named by its item, since its position may change. */
function labelOf({ path, local, remote }: OpenConflict, order: Order): string {
  const [field, index, cell] = path
  if (field !== 'lines' || typeof index !== 'number') return formatPath(path)
  return cell ? `${String(cell)} of ${order.lines[index]?.item}` : ((local ?? remote) as Line).item
}

/** What needs the user's attention: failures, and conflicts to settle. */
export function Notices() {
  const { store, form, draft } = useEditor()
  const saveError = useSelector(form, () => form.error())
  const draftError = useSelector(draft.state, 'error')
  const open = useSelector(store, (order) =>
    store.conflicts().map((conflict) => ({ ...conflict, label: labelOf(conflict, order) })),
  )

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
            <Button onClick={() => store.resolve(conflict, 'local')}>Keep mine</Button>
            <Button onClick={() => store.resolve(conflict, 'remote')}>Take theirs</Button>
          </div>
        </section>
      ))}
    </div>
  )
}

import type { OpenConflict } from '@smudge/core'
import { useSelector } from '@smudge/react'
import { describeConflict, formatValue } from '../order/format.js'
import { Button } from './button.js'
import { useEditor } from './editor-context.js'

/** What needs the user's attention, other than a failed save. */
export function Notices() {
  const hasDraftFailed = useSelector(useEditor().draft.state, 'hasFailed')
  return (
    <aside className="notices" aria-label="Notices">
      {hasDraftFailed && (
        <p className="notice error" role="alert">
          This browser could not keep or restore a draft. Save before you leave.
        </p>
      )}
      <FirstConflict />
    </aside>
  )
}

/** One at a time, since there may be thousands. The buttons stay, and so does the focus. */
function FirstConflict() {
  const { form } = useEditor()
  const open = useSelector(form, (order) => {
    const [conflict, ...others] = form.conflicts()
    return conflict && { conflict, label: describeConflict(conflict, order), more: others.length }
  })
  if (!open) return null
  const { conflict, label, more } = open

  function settle(side: 'local' | 'remote'): void {
    form.resolve(conflict, side)
    if (!form.conflicts().length) document.getElementById('save')?.focus()
  }

  return (
    <section id="conflict" className="notice conflict" aria-label="Conflict" tabIndex={-1}>
      <p role="alert">
        You both changed <b>{label}</b>. <Sides conflict={conflict} />
        {more > 0 && ` ${more.toLocaleString()} more to settle after this.`}
      </p>
      <div className="actions">
        <Button once onClick={() => settle('local')}>
          Keep mine
        </Button>
        <Button once onClick={() => settle('remote')}>
          Take theirs
        </Button>
      </div>
    </section>
  )
}

function Sides({ conflict: { kind, path, local, remote } }: { conflict: OpenConflict }) {
  if (kind === 'order') return 'You sorted them differently.'
  if (kind === 'removed')
    return local ? 'You edited it, and they removed it.' : 'You removed it, and they edited it.'
  const field = path.join('.')
  return (
    <>
      Yours: <q>{formatValue(local, field)}</q>, theirs: <q>{formatValue(remote, field)}</q>.
    </>
  )
}

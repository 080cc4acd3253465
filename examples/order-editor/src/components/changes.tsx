import type { Edit } from '@smudge/core'
import { toJsonPatch } from '@smudge/core/patch'
import { useSelector } from '@smudge/react'
import { RotateCcw } from 'lucide-react'
import { useRef } from 'react'
import { meter, useCountedRender } from '../editor/meter.js'
import { describeEdit, formatCount, formatValue } from '../order/format.js'
import { Button } from './button.js'
import { useEditor } from './editor-context.js'

export function Changes() {
  const { edits, records } = useSelector(useEditor().selectors.changes)
  const list = useRef<HTMLUListElement>(null)
  const more = edits.count - edits.first.length
  const patch = toJsonPatch([...records.first]).map(
    (operation) => `\n  ${JSON.stringify(operation)}`,
  )
  const patchEnd = records.count > records.first.length ? ',\n  …' : ''
  useCountedRender()

  function takeBack(edit: Edit): void {
    edit.revert()
    list.current?.focus()
  }

  return (
    <section className="inspector" aria-label="What changed">
      <h2>{edits.count ? formatCount(edits.count, 'change') : 'No changes'}</h2>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <ul className="changes" tabIndex={0} aria-label="Changes" ref={list}>
        {edits.first.map((edit) => (
          <EditItem key={edit.id} edit={edit} onTakeBack={() => takeBack(edit)} />
        ))}
        {more > 0 && <li className="faint">and {more.toLocaleString()} more</li>}
        {!edits.count && (
          <li className="faint">Edit anything. Type it back, and it is clean again.</li>
        )}
      </ul>
      <h2>JSON Patch to send</h2>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <pre tabIndex={0}>{records.count ? `[${patch}${patchEnd}\n]` : '[]'}</pre>
      <Meter />
    </section>
  )
}

function EditItem({ edit, onTakeBack }: { edit: Edit; onTakeBack: () => void }) {
  const words = describeEdit(edit)
  return (
    <li>
      <span className={`tag ${edit.kind}`}>{edit.kind}</span>
      <span className="words" title={words}>
        {words}
      </span>
      {edit.kind === 'edited' && (
        <span className="values">
          <del>{formatValue(edit.before, edit.pattern)}</del>
          <ins>{formatValue(edit.after, edit.pattern)}</ins>
        </span>
      )}
      <Button
        icon={RotateCcw}
        label={`Take back: ${edit.kind} ${words}`}
        once
        onClick={onTakeBack}
      />
    </li>
  )
}

function Meter() {
  const { renders, selectorRuns } = useSelector(meter)
  return (
    <>
      <h2>The last step took</h2>
      <dl className="meter">
        <div>
          <dt>component renders</dt>
          <dd>{renders.toLocaleString()}</dd>
        </div>
        <div>
          <dt>runs of our selectors</dt>
          <dd>{selectorRuns.toLocaleString()}</dd>
        </div>
      </dl>
    </>
  )
}

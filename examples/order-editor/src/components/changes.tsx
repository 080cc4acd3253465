import { type Change, formatPath } from '@smudge/core'
import { toJsonPatch } from '@smudge/core/patch'
import { useSelector } from '@smudge/react'
import { meter, useCountedRender } from '../editor/meter.js'
import { formatCount, formatValue } from '../order/format.js'
import { useEditor } from './editor-context.js'

export function Changes() {
  const { count, first } = useSelector(useEditor().selectors.changes)
  const operations = toJsonPatch([...first]).map((operation) => `\n  ${JSON.stringify(operation)}`)
  const more = count - first.length
  useCountedRender()

  return (
    <section className="inspector" aria-label="What changed">
      <h2>{count ? formatCount(count, 'change') : 'No changes'}</h2>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <ul className="changes" tabIndex={0} aria-label="Changes">
        {first.map((change, step) => (
          <ChangeItem key={step} change={change} />
        ))}
        {more > 0 && <li className="faint">and {more.toLocaleString()} more</li>}
        {!count && <li className="faint">Edit anything. Type it back, and it is clean again.</li>}
      </ul>
      <h2>JSON Patch to send</h2>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <pre tabIndex={0}>{count ? `[${operations}${more ? ',\n  …' : ''}\n]` : '[]'}</pre>
      <Meter />
    </section>
  )
}

function ChangeItem({ change }: { change: Change }) {
  return (
    <li>
      <span className={`tag ${change.type}`}>{change.type}</span>
      <code>{formatPath(change.path)}</code>
      <span className="values">
        {'from' in change && `from ${formatPath(change.from)}`}
        {'before' in change && <del>{formatValue(change.before)}</del>}
        {'after' in change && <ins>{formatValue(change.after)}</ins>}
      </span>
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

import { useSelector } from '@smudge/react'
import { useCountedRender } from '../editor/meter.js'
import { formatMoney } from '../order/format.js'
import { useEditor } from './editor-context.js'

export function Totals() {
  const { lines, discount, shipping, total } = useSelector(useEditor().selectors.totals)
  useCountedRender()

  return (
    <section className="card" aria-label="Totals">
      <dl className="totals">
        <dt>Lines</dt>
        <dd>{formatMoney(lines)}</dd>
        <dt>Discount</dt>
        <dd>{formatMoney(0 - discount)}</dd>
        <dt>Shipping</dt>
        <dd>{formatMoney(shipping)}</dd>
        <dt className="grand">Total</dt>
        <dd className="grand">{formatMoney(total)}</dd>
      </dl>
    </section>
  )
}

import { useSelector } from '@smudge/react'
import { ArrowDownAZ, BadgePercent, Plus } from 'lucide-react'
import { byItem } from '../editor/line-display.js'
import { useCountedRender } from '../editor/meter.js'
import { formatCount } from '../order/format.js'
import { Button } from './button.js'
import { useEditor } from './editor-context.js'
import { LineList } from './line-list.js'
import { LineSearch } from './line-search.js'
import { Skippable } from './skippable.js'

export function Lines() {
  const { form, display, addLine, discountAllLines } = useEditor()
  const count = useSelector(form, () => display.shown.get().count())
  const total = useSelector(form, display.all.count)
  useCountedRender()

  return (
    <section className="card lines" aria-labelledby="lines">
      <div className="card-head">
        <h2 id="lines">
          {count < total && `${count.toLocaleString()} of `}
          {formatCount(total, 'line')}
        </h2>
        <Button icon={ArrowDownAZ} onClick={() => form.state.lines.sort(byItem)}>
          Sort
        </Button>
        <Button icon={BadgePercent} once onClick={() => discountAllLines(10)}>
          10% off all
        </Button>
        <Button icon={Plus} onClick={addLine}>
          Add line
        </Button>
      </div>
      <LineSearch />
      <Skippable what="the lines">
        <div className="line headings" aria-hidden>
          <span>#</span>
          <span>Item</span>
          <span>Quantity</span>
          <span>Price</span>
          <span>Amount</span>
        </div>
        <LineList />
      </Skippable>
    </section>
  )
}

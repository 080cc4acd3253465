import { moveRow, type Store } from '@smudge/core'
import { useSelector } from '@smudge/react'
import { ArrowDown, ArrowUp, Trash2 } from 'lucide-react'
import { memo } from 'react'
import { counted, useCountedRender } from '../editor/meter.js'
import { lineCents } from '../editor/selectors.js'
import { formatMoney } from '../order/format.js'
import type { Line } from '../order/schema.js'
import { Button } from './button.js'
import { useEditor } from './editor-context.js'
import { Field } from './field.js'

interface LineRowProps {
  line: Store<Line>
  /** Its position in the order, however the lines are shown. */
  index: number
  canMoveUp: boolean
  canMoveDown: boolean
}

export const LineRow = memo(function LineRow({
  line,
  index,
  canMoveUp,
  canMoveDown,
}: LineRowProps) {
  const { form } = useEditor()
  const isNew = useSelector(line, () => line.status() === 'added', [])
  const name = `line ${index + 1}`
  useCountedRender()

  function moveBy(step: number): void {
    moveRow(line, form.at('lines'), index + step)
  }

  return (
    <div className="line" data-new={isNew}>
      <span className="position">{isNew ? 'new' : index + 1}</span>
      <Field field={line.at('item')} label={`Item of ${name}`} />
      <Field field={line.at('qty')} label={`Quantity of ${name}`} as="number" />
      <Field field={line.at('price')} label={`Price of ${name}`} as="number" />
      <Amount line={line} />
      <div className="actions">
        <Button
          icon={ArrowUp}
          label={`Move ${name} up`}
          disabled={!canMoveUp}
          once
          onClick={() => moveBy(-1)}
        />
        <Button
          icon={ArrowDown}
          label={`Move ${name} down`}
          disabled={!canMoveDown}
          once
          onClick={() => moveBy(1)}
        />
        <Button icon={Trash2} label={`Remove ${name}`} once onClick={() => line.delete()} />
      </div>
    </div>
  )
})

function Amount({ line }: { line: Store<Line> }) {
  const cents = useSelector(line, counted(lineCents), [])
  useCountedRender()
  return <span className="amount">{formatMoney(cents)}</span>
}

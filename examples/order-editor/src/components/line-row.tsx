import { useSelector } from '@smudge/react'
import { ArrowDown, ArrowUp, Trash2 } from 'lucide-react'
import { memo } from 'react'
import { counted, useCountedRender } from '../editor/meter.js'
import { lineCents } from '../editor/selectors.js'
import { formatMoney } from '../order/format.js'
import { errorsOf, lineSchema } from '../order/schema.js'
import { Button } from './button.js'
import { useEditor } from './editor-context.js'
import { Field } from './field.js'

interface LineRowProps {
  index: number
  isLast: boolean
  onRemove: (index: number) => void
}

export const LineRow = memo(function LineRow({ index, isLast, onRemove }: LineRowProps) {
  const { store } = useEditor()
  const path = `lines.${index}` as const
  const { errors, isNew } = useSelector(
    store,
    counted(() => ({
      errors: errorsOf(lineSchema, store.snapshot(path)),
      isNew: store.status(path) === 'added',
    })),
    [path],
  )
  const name = `line ${index + 1}`
  useCountedRender()

  function moveBy(step: number): void {
    store.update(({ lines }) => lines.splice(index + step, 0, ...lines.splice(index, 1)))
  }

  return (
    <div className="line" data-new={isNew}>
      <span className="position">{isNew ? 'new' : index + 1}</span>
      <Field path={`${path}.item`} label={`Item of ${name}`} error={errors.item} />
      <Field path={`${path}.qty`} label={`Quantity of ${name}`} as="number" error={errors.qty} />
      <Field path={`${path}.price`} label={`Price of ${name}`} as="number" error={errors.price} />
      <Amount index={index} />
      <div className="actions">
        <Button
          icon={ArrowUp}
          label={`Move ${name} up`}
          disabled={!index}
          onClick={() => moveBy(-1)}
        />
        <Button
          icon={ArrowDown}
          label={`Move ${name} down`}
          disabled={isLast}
          onClick={() => moveBy(1)}
        />
        <Button icon={Trash2} label={`Remove ${name}`} onClick={() => onRemove(index)} />
      </div>
    </div>
  )
})

function Amount({ index }: { index: number }) {
  const { store } = useEditor()
  const cents = useSelector(
    store,
    counted(() => lineCents(store.get(`lines.${index}`))),
    [index],
  )
  useCountedRender()
  return <span className="amount">{formatMoney(cents / 100)}</span>
}

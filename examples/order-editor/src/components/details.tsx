import { useSelector } from '@smudge/react'
import { useCountedRender } from '../editor/meter.js'
import { shippingMethods } from '../order/schema.js'
import { useEditor } from './editor-context.js'
import { Field } from './field.js'

export function Details() {
  const errors = useSelector(useEditor().selectors.errors)
  useCountedRender()

  return (
    <section className="card" aria-labelledby="details">
      <h2 id="details">Details</h2>
      <div className="details">
        <Field path="customer" label="Customer" error={errors.customer} />
        <Field path="due" label="Delivery date" as="date" error={errors.due} />
        <Field path="shipping" label="Shipping">
          {Object.entries(shippingMethods).map(([value, { label }]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </Field>
        <Field path="note" label="Note" error={errors.note} />
        <Field path="discount" label="Discount, %" as="number" error={errors.discount} />
        <Field path="signature" label="Needs a signature" as="checkbox" />
      </div>
    </section>
  )
}

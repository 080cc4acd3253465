import { useCountedRender } from '../editor/meter.js'
import { shippingMethods } from '../order/schema.js'
import { useEditor } from './editor-context.js'
import { Field } from './field.js'

export function Details() {
  const { form } = useEditor()
  useCountedRender()

  return (
    <section className="card" aria-labelledby="details">
      <h2 id="details">Details</h2>
      <div className="details">
        <Field field={form.at('customer')} label="Customer" />
        <Field field={form.at('due')} label="Delivery date" as="date" />
        <Field field={form.at('shipping')} label="Shipping">
          {Object.entries(shippingMethods).map(([value, { label }]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </Field>
        <Field field={form.at('note')} label="Note" />
        <Field field={form.at('discount')} label="Discount, %" as="number" />
        <Field field={form.at('signature')} label="Needs a signature" as="checkbox" />
      </div>
    </section>
  )
}

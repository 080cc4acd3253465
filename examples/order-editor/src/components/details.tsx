import { useSelector } from '@smudge/react'
import { useCountedRender } from '../editor/meter.js'
import { shippingMethods } from '../order/schema.js'
import { useEditor } from './editor-context.js'
import { Field } from './field.js'

export function Details() {
  const { store, selectors } = useEditor()
  const errors = useSelector(selectors.errors)
  useCountedRender()

  return (
    <section className="card" aria-labelledby="details">
      <h2 id="details">Details</h2>
      <div className="details">
        <Field field={store.at('customer')} label="Customer" error={errors.customer} />
        <Field field={store.at('due')} label="Delivery date" as="date" error={errors.due} />
        <Field field={store.at('shipping')} label="Shipping">
          {Object.entries(shippingMethods).map(([value, { label }]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </Field>
        <Field field={store.at('note')} label="Note" error={errors.note} />
        <Field
          field={store.at('discount')}
          label="Discount, %"
          as="number"
          error={errors.discount}
        />
        <Field field={store.at('signature')} label="Needs a signature" as="checkbox" />
      </div>
    </section>
  )
}

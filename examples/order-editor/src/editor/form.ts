import { SmudgeError, type Store } from '@smudge/core'
import { createForm, type Form } from '@smudge/core/form'
import { explainFailure } from '../order/api.js'
import { detailsSchema, lineSchema, type Order } from '../order/schema.js'
import { countedSchema } from './meter.js'

export function createOrderForm(store: Store<Order>, reveal: (path: string) => void): Form<Order> {
  return createForm(store, {
    // With a schema for each field and each line, a key runs just one of them.
    checks: {
      ...detailsSchema.shape,
      'lines.*': countedSchema(lineSchema),
      // A save would send my side of each conflict, so they hold it back as errors do.
      '': () => store.conflicts().length > 0 && 'Settle the conflicts first.',
    },
    show: 'always',
    message: (cause) => (cause instanceof Response ? explainFailure(cause) : undefined),
    reveal,
  })
}

/** The fields whose input holds text that the store cannot, such as `abc` for a quantity. */
export function unreadablePaths(form: Form<Order>): string[] {
  return form
    .errors()
    .filter(({ cause }) => cause instanceof SmudgeError && cause.code === 'bad-input')
    .map(({ path }) => path)
}

/** Has those inputs show the store's values again. No value changes, so it is no step to undo. */
export function dropUnreadableText(form: Form<Order>): void {
  const fields = unreadablePaths(form).map((path) => form.at(path))
  form.update(() => {
    for (const field of fields) {
      const value = field.snapshot()
      field.revert()
      field.set('', value)
    }
  })
}

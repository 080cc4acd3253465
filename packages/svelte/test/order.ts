import { createStore } from '@smudge/core'
import { createFormContext } from '@smudge/svelte'

export const { provideForm, useForm: useOrder } = createFormContext()

export const newOrder = () =>
  createStore({
    note: '<b>',
    isRush: true,
    size: 'm',
    lines: [1, 2, 3].map((id) => ({ id, qty: id })),
  })

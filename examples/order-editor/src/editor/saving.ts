import { createStore, type SaveRequest } from '@smudge/core'
import type { Form } from '@smudge/core/form'
import { autosave, observe } from '@smudge/core/rxjs'
import { of, switchMap } from 'rxjs'
import { type InvalidOrderError, patchOrder, StaleOrderError } from '../order/api.js'
import type { Order } from '../order/schema.js'
import type { Draft } from './draft.js'

/** Saves an order, on demand or after each pause in typing. */
export function createSaving(form: Form<Order>, draft: Draft) {
  const switches = createStore({ autosave: false, slow: false, failing: false, status: 'off' })

  async function send({ value, changes, accept }: SaveRequest<Order>) {
    try {
      if (form.conflicts().length) throw new Error('Settle the conflicts first.')
      accept(await patchOrder(value, changes, switches.snapshot()))
      // A draft from before the save would add its new lines again after a reload.
      return await draft.flush()
    } catch (error) {
      if (error instanceof StaleOrderError) form.rebase(error.current)
      const { message, errors } = error as InvalidOrderError
      return { ok: false, error: `Not saved. ${message}`, errors }
    }
  }

  async function save(): Promise<void> {
    const { version } = form.state
    if (!form.isDirty() || (await form.handleSubmit(send)())) return
    if (!form.isValid()) form.setErrors('Not saved. Correct the marked fields first.')
    // Another client's changes were merged in. If none clashed, the new patch can go at once.
    else if (form.state.version !== version && !form.conflicts().length) await save()
  }

  function startAutosave(): () => void {
    // A submit would move the focus while the user types.
    const sendIfValid: typeof send = async (request) =>
      form.isValid() ? send(request) : Promise.reject(new Error('The order has errors.'))
    const subscription = observe(switches.select('autosave'))
      .pipe(
        switchMap((on) =>
          on ? autosave(form, sendIfValid, { debounceMs: 700, retry: 2 }) : of({ status: 'off' }),
        ),
      )
      .subscribe(({ status }) => switches.set('status', status))
    return () => subscription.unsubscribe()
  }

  return { switches, save, startAutosave }
}

export type Saving = ReturnType<typeof createSaving>

import { createStore, type SaveRequest } from '@smudge/core'
import type { Form } from '@smudge/core/form'
import { autosave, observe } from '@smudge/core/rxjs'
import { of, switchMap } from 'rxjs'
import { HttpError, patchOrder, StaleOrderError } from '../order/api.js'
import type { Order } from '../order/schema.js'
import type { Draft } from './draft.js'

const NO_REPLY = 'No reply came, so the server may have this save. Save again to be sure.'

const notSaved = (reason: string) => ({ ok: false, error: `Not saved. ${reason}` })

/** Saves an order, on demand or after each pause in typing. */
export function createSaving(form: Form<Order>, draft: Draft) {
  const switches = createStore({
    autosave: false,
    slow: false,
    failing: false,
    losing: false,
    status: 'off',
  })
  let lastKey: string | undefined

  // A failure without a status is a refusal. With one, Smudge judges whether the server may have the save.
  async function send(request: SaveRequest<Order>) {
    const isRepeat = request.idempotencyKey === lastKey
    if (!isRepeat && form.conflicts().length) return notSaved('Settle the conflicts first.')
    lastKey = request.idempotencyKey
    try {
      request.accept(await patchOrder(request, switches.snapshot()))
      // "All saved" must not show before an async storage has dropped the draft.
      return await draft.flush()
    } catch (error) {
      if (error instanceof HttpError) return { ...notSaved(error.message), ...error }
      if (!(error instanceof StaleOrderError)) return { ok: false, status: 0, error: NO_REPLY }
      // This server answers a repeat as it did the first time, so its 412 is a true refusal.
      form.rebase(error.current)
      return notSaved(error.message)
    }
  }

  async function save(): Promise<void> {
    const { version } = form.state
    if (!form.isDirty() && !form.isUnconfirmed()) return
    if (await form.handleSubmit(send, { confirm: 'resend' })()) return
    if (!form.isValid()) form.setErrors('Not saved. Correct the marked fields first.')
    // Another client's changes were merged in. If none clashed, the new patch can go at once.
    else if (form.state.version !== version && !form.conflicts().length) await save()
  }

  function startAutosave(): () => void {
    const options = { debounceMs: 700, retry: 2, validate: true, confirm: 'resend' } as const
    const subscription = observe(switches.select('autosave'))
      .pipe(switchMap((on) => (on ? autosave(form, send, options) : of({ status: 'off' }))))
      .subscribe(({ status }) => switches.set('status', status))
    return () => subscription.unsubscribe()
  }

  return { switches, save, startAutosave }
}

export type Saving = ReturnType<typeof createSaving>

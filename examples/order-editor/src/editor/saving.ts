import { createStore, type SaveRequest } from '@smudge/core'
import type { Form } from '@smudge/core/form'
import { autosave, observe } from '@smudge/core/rxjs'
import { of, switchMap } from 'rxjs'
import { getOrder, patchOrder } from '../order/api.js'
import type { Order } from '../order/schema.js'
import type { Draft } from './draft.js'
import { unreadablePaths } from './form.js'
import { preferences } from './preferences.js'

/** Saves an order, on demand or after each pause in typing. */
export function createSaving(form: Form<Order>, draft: Draft) {
  const state = createStore({
    autosaveStatus: 'off',
    /** The form's `submitError` outlasts a discard. This says whether it is about the present edits. */
    hasFailed: false,
  })
  const isUnsaved = form.select(
    () => form.isDirty() || form.isUnconfirmed() || unreadablePaths(form).length > 0,
  )
  isUnsaved.subscribe((unsaved) => {
    if (!unsaved) state.set('hasFailed', false)
  })

  async function send(request: SaveRequest<Order>) {
    try {
      request.accept(await patchOrder(request, preferences.snapshot('trouble')))
      // "All saved" must not show before an async storage has dropped the draft.
      return await draft.flush()
    } catch (failure) {
      state.set('hasFailed', true)
      if (!(failure instanceof Response && failure.status === 412)) throw failure
      form.rebase(await getOrder(request.value.id))
      // This server answers a repeat as it did the first time, so its 412 is a true refusal.
      return { ok: false, error: 'Someone else saved first. Their changes are merged in now.' }
    }
  }

  async function save(): Promise<void> {
    if (!isUnsaved.get()) return
    const { version } = form.state
    let isSaved = await form.handleSubmit(send, { confirm: 'resend' })()
    // A request from before a reload is not sent again. Any later save ends the doubt about it.
    if (isSaved && form.isUnconfirmed()) isSaved = await form.handleSubmit(send)()
    // Another client's changes were merged in. If none clashed, the new patch can go at once.
    if (!isSaved && form.state.version !== version && form.isValid()) await save()
  }

  const options = { debounceMs: 700, retry: 2, validate: true, confirm: 'resend' } as const
  observe(preferences.select('autosave'))
    .pipe(switchMap((isOn) => (isOn ? autosave(form, send, options) : of({ status: 'off' }))))
    .subscribe(({ status }) => state.set('autosaveStatus', status))

  return { state, isUnsaved, save }
}

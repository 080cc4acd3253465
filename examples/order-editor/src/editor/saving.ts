import { createStore, type SaveRequest, type Selector, type Store } from '@smudge/core'
import { autosave, observe } from '@smudge/core/rxjs'
import { of, switchMap } from 'rxjs'
import { patchOrder, StaleOrderError } from '../order/api.js'
import type { Order } from '../order/schema.js'
import type { Draft } from './draft.js'

/** Saves an order, on demand or after each pause in typing. */
export function createSaving(store: Store<Order>, isValid: Selector<boolean>, draft: Draft) {
  const switches = createStore({ autosave: false, slow: false, failing: false })
  const progress = createStore({ autosave: 'off', error: '' })

  async function send({ value, changes, accept }: SaveRequest<Order>): Promise<void> {
    progress.set('error', '')
    try {
      if (store.conflicts().length) throw new Error('Settle the conflicts first.')
      if (!isValid.get()) throw new Error('Correct the marked fields first.')
      accept(await patchOrder(value, changes, switches.snapshot()))
      // A draft from before the save would add its new lines again after a reload.
      await draft.flush()
    } catch (error) {
      if (error instanceof StaleOrderError) store.rebase(error.current)
      progress.set('error', `Not saved. ${(error as Error).message}`)
      throw error
    }
  }

  async function save(): Promise<void> {
    if (!store.isDirty()) return
    try {
      await store.save(send)
    } catch (error) {
      // Their changes are merged in by now. If none clashed, the new patch can go at once.
      if (error instanceof StaleOrderError && !store.conflicts().length) {
        progress.set('error', '')
        await save()
      }
    }
  }

  // With nothing left to save, a failure to save is no longer news.
  store.select(() => store.isDirty()).subscribe((isDirty) => isDirty || progress.set('error', ''))

  const autosaving = observe(switches.select('autosave'))
    .pipe(
      switchMap((on) =>
        on ? autosave(store, send, { debounceMs: 700, retry: 2 }) : of({ status: 'off' }),
      ),
    )
    .subscribe(({ status }) => progress.set('autosave', status))

  return { switches, progress, save, stop: () => autosaving.unsubscribe() }
}

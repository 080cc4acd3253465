import { createStore } from '@smudge/core'
import { getOrder, patchOrder } from '../order/api.js'

/** Edits the note and the first quantity, as someone at another desk would. */
export async function editAsOtherClient(id: string): Promise<void> {
  const theirs = createStore(await getOrder(id))
  theirs.update((order) => {
    order.note = `Use loading bay ${order.version + 1}.`
    const [first] = order.lines
    if (first) first.qty = (first.qty ?? 0) + 10
  })
  await theirs.save((request) => patchOrder(request))
}

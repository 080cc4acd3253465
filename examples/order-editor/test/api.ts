import { inject } from 'vitest'

export const url = inject('url')

export const request = (init, id = 1042) => fetch(`${url}api/orders/${id}`, init)

export const onServer = async (id = 1042) => (await request({}, id)).json()

/** Patches the first version of the small order. */
export const patchAsOtherClient = (patch, headers = {}) =>
  request({
    method: 'PATCH',
    headers: { 'if-match': '"1"', ...headers },
    body: JSON.stringify(patch),
  })

/** Makes the small order long enough to scroll, for a test that needs no 10,000 lines. */
export function lengthenOrder() {
  const value = { id: 'new', item: 'Sugar', qty: 1, price: 2 }
  return patchAsOtherClient(Array(50).fill({ op: 'add', path: '/lines/-', value }))
}

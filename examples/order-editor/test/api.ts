import { beforeEach, inject } from 'vitest'

export const url = inject('url')

beforeEach(() => fetch(`${url}reset`))

export const request = (init, id = 1042) => fetch(`${url}api/orders/${id}`, init)

export const onServer = async (id = 1042) => (await request({}, id)).json()

/** Patches the first version of the small order. */
export const patchAsOtherClient = (patch, headers = {}) =>
  request({
    method: 'PATCH',
    headers: { 'if-match': '"1"', ...headers },
    body: JSON.stringify(patch),
  })

import { expect, test } from 'vitest'
import { onServer, patchAsOtherClient, request } from './api.js'

test('the server refuses a bad patch and keeps the order', async () => {
  const before = await onServer()
  const note = { op: 'replace', path: '/note', value: 'x' }
  const patches = [
    {},
    [null],
    [note, { op: 'remove', path: '/nothing' }],
    [{ ...note, value: 1 }],
    [{ op: 'replace', path: '/due', value: '0025-03-14' }],
    [{ op: 'move', from: '/lines/5', path: '/lines/0' }],
    [{ op: 'move', from: '/lines/0', path: '/lines/5' }],
  ]
  for (const patch of patches) {
    expect((await patchAsOtherClient(patch)).status).toBe(422)
  }
  expect(await onServer()).toEqual(before)
})

test('the server answers with ETag and Allow, and minds If-Match', async () => {
  const send = (method, match?, body = '[]') =>
    request({
      method,
      headers: match ? { 'if-match': match } : {},
      body: method === 'PATCH' ? body : undefined,
    })
  const etag = (await send('GET')).headers.get('etag')
  const refusals = [
    send('PATCH'),
    send('PATCH', '"0"'),
    send('PATCH', `W/${etag}`),
    send('PATCH', etag, '['),
  ]
  expect((await Promise.all(refusals)).map(({ status }) => status)).toEqual([428, 412, 412, 400])
  const saved = await send('PATCH', `"0", ${etag}`)
  expect([saved.status, saved.headers.get('etag')]).toEqual([
    200,
    (await send('HEAD')).headers.get('etag'),
  ])
  expect((await send('PATCH', etag)).status).toBe(412)
  const other = await send('DELETE')
  expect([other.status, other.headers.get('allow')]).toEqual([405, 'GET, HEAD, PATCH'])
})

test('the server does a request with an Idempotency-Key once', async () => {
  const send = (path) => patchAsOtherClient([{ op: 'remove', path }], { 'idempotency-key': '"a"' })
  const [first, again, other] = [
    await send('/lines/0'),
    await send('/lines/0'),
    await send('/lines/1'),
  ]
  expect([await again.json(), other.status]).toEqual([await first.json(), 400])
  expect((await onServer()).lines).toHaveLength(4)
})

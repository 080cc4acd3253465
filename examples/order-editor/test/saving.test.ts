import { expect, test } from 'vitest'
import { openEditor } from './browser.js'

/** Chromium itself logs each response that has an error status. */
function forgiveStatus(logged, status) {
  const lines = logged.splice(0)
  logged.push(...lines.filter((line) => !line.includes(`responded with a status of ${status}`)))
  expect(logged.length).toBeLessThan(lines.length)
}

/** Keeps the next save from reaching the server until the returned function is called. */
async function holdNextSave(page) {
  let release: () => void
  const released = new Promise((resolve) => {
    release = resolve
  })
  await page.route('**/api/orders/*', (route) => released.then(() => route.continue()), {
    times: 1,
  })
  return release
}

async function patchAsOtherClient(api, patch) {
  const headers = { 'if-match': '"1"' }
  return fetch(`${api}/1042`, { method: 'PATCH', headers, body: JSON.stringify(patch) })
}

test('typing in a new line during a slow save keeps the text, the focus and the line', async () => {
  const { page, field, click, status, patch, onServer } = await openEditor()
  await field('Slow server').check()
  await click('Add line')
  await page.keyboard.type('Sug')
  const release = await holdNextSave(page)
  await page.keyboard.press('Control+s')
  await expect.poll(status).toBe('Saving…')
  await page.keyboard.type('ar')
  release()
  await expect.poll(status).toBe('Unsaved changes')
  await page.keyboard.type('!')
  expect(await patch()).toEqual([{ op: 'replace', path: '/lines/5/item', value: 'Sugar!' }])
  expect((await onServer()).lines.slice(5)).toEqual([
    { id: 100_001, item: 'Sug', qty: 1, price: 0 },
  ])
})

test('a failed save says so and loses nothing, and the next one sends it all', async () => {
  const { page, field, click, status, save, onServer, logged } = await openEditor()
  await field('Failing server').check()
  await field('Customer').fill('Dockside Deli')
  await click('Save')
  expect(await page.getByRole('alert').textContent()).toBe('Not saved. The server is unavailable.')
  await expect.poll(status).toBe('Unsaved changes')
  await field('Failing server').uncheck()
  await field('Note').fill('Ring twice.')
  await save()
  expect(await onServer()).toMatchObject({ customer: 'Dockside Deli', note: 'Ring twice.' })
  expect(await page.getByRole('alert').count()).toBe(0)
  forgiveStatus(logged, 503)
})

test('conflicts are settled either way, also after their line has moved', async () => {
  const { page, field, click, save, onServer } = await openEditor()
  const conflict = (name) => page.getByRole('region', { name: `Conflict: ${name}` })
  await field('Note').fill('Mine.')
  await field('Quantity of line 1').fill('99')
  await click('Edit as another client')
  await conflict('note').waitFor()
  await click('Save')
  await page.getByText('Settle the conflicts first').waitFor()
  await click('Move line 1 down')
  await conflict('note').getByText('Keep mine').click()
  await conflict('qty of Espresso').getByText('Take theirs').click()
  await save()
  const { note, lines } = await onServer()
  expect([note, lines[0].qty, lines[1].qty]).toEqual(['Mine.', 8, 22])
})

test('a removed line that the other client edited can be taken back', async () => {
  const { field, click, status } = await openEditor()
  await click('Remove line 1')
  await click('Edit as another client')
  await click('Take theirs')
  expect([await field('Quantity of line 1').inputValue(), await status()]).toEqual([
    '22',
    'All saved',
  ])
})

test('a save that comes second merges first, and so patches the right line', async () => {
  const { field, api, save, onServer, logged } = await openEditor()
  await field('Quantity of line 3').fill('77')
  await patchAsOtherClient(api, [{ op: 'remove', path: '/lines/0' }])
  await save()
  expect((await onServer()).lines.map(({ qty }) => qty)).toEqual([8, 77, 6, 3])
  forgiveStatus(logged, 412)
})

test('the server refuses a bad patch and keeps the order', async () => {
  const { api, onServer } = await openEditor()
  const before = await onServer()
  const note = { op: 'replace', path: '/note', value: 'x' }
  for (const patch of [{}, [note, { op: 'remove', path: '/nothing' }], [{ ...note, value: 1 }]]) {
    expect((await patchAsOtherClient(api, patch)).status).toBe(422)
  }
  expect(await onServer()).toEqual(before)
})

test('autosave shows its status, outlives a failure, and stops when switched off', async () => {
  const { field, onServer, logged } = await openEditor()
  const status = () => field('Autosave status').textContent()
  await field('Note').fill('First.')
  await field('Autosave').check()
  await expect.poll(async () => (await onServer()).note).toBe('First.')
  await expect.poll(status).toBe('saved')
  await field('Failing server').check()
  await field('Note').fill('Second.')
  await expect.poll(status).toBe('failed')
  await field('Failing server').uncheck()
  await field('Note').fill('Third.')
  await expect.poll(status).toBe('saved')
  expect((await onServer()).note).toBe('Third.')
  await field('Autosave').uncheck()
  expect(await status()).toBe('off')
  forgiveStatus(logged, 503)
})

test('the server answers with ETag and Allow, and minds If-Match', async () => {
  const { api } = await openEditor()
  const send = (method, match?, body = '[]') =>
    fetch(`${api}/1042`, {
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

test("the server's 422 is shown at its line, though the lines were sorted meanwhile", async () => {
  const { page, field, click, items, status, save, logged } = await openEditor()
  await field('Quantity of line 2').fill('501')
  const release = await holdNextSave(page)
  await click('Save')
  await click('Sort')
  release()
  await page.getByText('500 in stock').waitFor()
  expect((await items())[3]).toBe('Oat milk, case of 6')
  const refused = page.locator('[name="lines.3.qty"][aria-invalid=true]')
  await refused.waitFor()
  expect([await page.locator('.problem').count(), await status()]).toEqual([1, 'Unsaved changes'])
  // The user has moved on since the submit, so its refusal leaves the focus alone.
  expect(await page.locator(':focus').textContent()).toContain('Sort')
  await refused.fill('50')
  expect(await page.locator('.problem').count()).toBe(0)
  await save()
  forgiveStatus(logged, 422)
})

test('a lost reply is no refusal, and saving again adds the line once', async () => {
  const { page, field, click, save, onServer, logged } = await openEditor()
  await field('Lose replies').check()
  await click('Add line')
  await page.keyboard.type('Sugar')
  await click('Save')
  expect(await page.getByRole('alert').textContent()).toContain('the server may have this save')
  await field('Lose replies').uncheck()
  await field('Quantity of line 6').fill('4')
  await save()
  expect((await onServer()).lines.slice(5)).toMatchObject([{ item: 'Sugar', qty: 4 }])
  expect(logged.splice(0)).toEqual([expect.stringContaining('net::ERR_')])
})

test('the server does a request with an Idempotency-Key once', async () => {
  const { api, onServer } = await openEditor()
  const headers = { 'if-match': '"1"', 'idempotency-key': '"a"' }
  const send = (path) =>
    fetch(`${api}/1042`, {
      method: 'PATCH',
      headers,
      body: JSON.stringify([{ op: 'remove', path }]),
    })
  const [first, again, other] = [
    await send('/lines/0'),
    await send('/lines/0'),
    await send('/lines/1'),
  ]
  expect([await again.json(), other.status]).toEqual([await first.json(), 400])
  expect((await onServer()).lines).toHaveLength(4)
})

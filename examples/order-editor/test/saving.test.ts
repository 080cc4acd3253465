import { expect, test } from 'vitest'
import { onServer, patchAsOtherClient } from './api.js'
import { holdNextSave, openEditor, ownClock } from './browser.js'

test('typing in a new line during a slow save keeps the text, the focus and the line', async () => {
  const { page, status, click, patch } = await openEditor()
  await click('Add line')
  await page.keyboard.type('Sug')
  const held = await holdNextSave(page, () => page.keyboard.press('Control+s'))
  await expect.poll(status).toBe('Saving…')
  await page.keyboard.type('ar')
  await held.continue()
  await expect.poll(status).toBe('Unsaved changes')
  await page.keyboard.type('!')
  expect(await patch()).toEqual([{ op: 'replace', path: '/lines/5/item', value: 'Sugar!' }])
  expect((await onServer()).lines.slice(5)).toEqual([
    { id: 100_001, item: 'Sug', qty: 1, price: 0 },
  ])
})

test('a failed save says why while typing goes on, and the next one sends it all', async () => {
  const { page, field, status, click, problem, retype, save, forgive } = await openEditor()
  await field('Failing server').check()
  await retype('Customer', 'Dockside Deli')
  await click('Save')
  const reason = 'Saving failed. The server is unavailable. It is safe to save again.'
  await expect.poll(problem).toBe(reason)
  await expect.poll(status).toBe('Unsaved changes')
  await field('Failing server').uncheck()
  await retype('Note', 'Ring twice.')
  expect(await problem()).toBe(reason)
  await save()
  expect(await onServer()).toMatchObject({ customer: 'Dockside Deli', note: 'Ring twice.' })
  expect(await page.getByRole('alert').count()).toBe(0)
  forgive('status of 503')
})

test('conflicts are settled either way, also after their line has moved', async () => {
  const { page, button, click, problem, retype, save } = await openEditor()
  await retype('Note', 'Mine.')
  await retype('Quantity of line 1', '99')
  await click('Edit as another client')
  await page.getByText('You both changed Quantity of Espresso').waitFor()
  await click('Save')
  await expect.poll(problem).toBe('Not saved. Settle the conflicts first.')
  await click('Move line 1 down')
  await button('Take theirs').dblclick()
  await page.getByText('You both changed Note').waitFor()
  await click('Keep mine')
  expect(await problem()).toBe('')
  await save()
  const { note, lines } = await onServer()
  expect([note, lines[0].qty, lines[1].qty]).toEqual(['Mine.', 8, 22])
})

test('a removed line that the other client edited can be taken back', async () => {
  const { field, status, click } = await openEditor()
  await click('Remove line 1')
  await click('Edit as another client')
  await click('Take theirs')
  expect([await field('Quantity of line 1').inputValue(), await status()]).toEqual([
    '22',
    'All saved',
  ])
})

test('a save that comes second merges first, and so patches the right line', async () => {
  const { retype, save, forgive } = await openEditor()
  await retype('Quantity of line 3', '77')
  await patchAsOtherClient([{ op: 'remove', path: '/lines/0' }])
  await save()
  expect((await onServer()).lines.map(({ qty }) => qty)).toEqual([8, 77, 6, 3])
  forgive('status of 412')
})

test('autosave says why it failed until it succeeds, and stops when switched off', async () => {
  const { page, field, problem, retype, forgive } = await openEditor(ownClock)
  const autosaveStatus = () => field('Autosave status').textContent()
  await page.clock.install()
  await retype('Note', 'First.')
  await field('Autosave').check()
  await expect.poll(async () => (await onServer()).note).toBe('First.')
  await expect.poll(autosaveStatus).toBe('saved')
  await field('Failing server').check()
  await retype('Note', 'Second.')
  await expect.poll(() => page.clock.fastForward(2000).then(autosaveStatus)).toBe('failed')
  expect(await problem()).toContain('The server is unavailable.')
  await field('Failing server').uncheck()
  await retype('Note', 'Third.')
  await expect.poll(autosaveStatus).toBe('saved')
  expect([(await onServer()).note, await problem()]).toEqual(['Third.', ''])
  await field('Autosave').uncheck()
  expect(await autosaveStatus()).toBe('off')
  forgive('status of 503')
})

test("the server's 422 is shown at its line, though the lines were sorted meanwhile", async () => {
  const { page, status, click, problem, items, retype, save, forgive } = await openEditor()
  await retype('Quantity of line 2', '501')
  const held = await holdNextSave(page, () => click('Save'))
  await click('Sort')
  await held.continue()
  await expect.poll(problem).toBe('Not saved. Only 500 in stock')
  expect((await items())[3]).toBe('Oat milk, case of 6')
  const refused = page.locator('[name="lines.3.qty"][aria-invalid=true]')
  await refused.waitFor()
  expect([await page.locator('.problem').count(), await status()]).toEqual([1, 'Unsaved changes'])
  // The user has moved on since the submit, so its refusal leaves the focus alone.
  expect(await page.locator(':focus').textContent()).toContain('Sort')
  await retype('Quantity of line 4', '50')
  expect(await page.locator('.problem').count()).toBe(0)
  await save()
  forgive('status of 422')
})

test('a lost reply is no refusal, and saving again adds the line once', async () => {
  const { page, field, click, problem, retype, save, forgive } = await openEditor()
  await field('Lose replies').check()
  await click('Add line')
  await page.keyboard.type('Sugar')
  await click('Save')
  await expect
    .poll(problem)
    .toBe('Saving failed. No reply came from the server. It is safe to save again.')
  await field('Lose replies').uncheck()
  await retype('Quantity of line 6', '4')
  await save()
  expect((await onServer()).lines.slice(5)).toMatchObject([{ item: 'Sugar', qty: 4 }])
  forgive('net::ERR_')
})

test('autosave waits for a conflict to be settled, and then goes on', async () => {
  const { field, status, click, problem, retype, forgive } = await openEditor()
  await field('Autosave').check()
  await patchAsOtherClient([{ op: 'replace', path: '/note', value: 'Theirs.' }])
  await retype('Note', 'Mine.')
  await expect.poll(problem).toBe('Not saved. Settle the conflicts first.')
  expect((await onServer()).note).toBe('Theirs.')
  await click('Keep mine')
  await expect.poll(status).toBe('All saved')
  expect([(await onServer()).note, await problem()]).toEqual(['Mine.', ''])
  forgive('status of 412')
})

test('the refusal of edits that were discarded is not shown for later ones', async () => {
  const { click, problem, retype, forgive } = await openEditor()
  await retype('Quantity of line 1', '501')
  await click('Save')
  await expect.poll(problem).toContain('Only 500 in stock')
  await click('Discard')
  await retype('Note', 'New.')
  expect(await problem()).toBe('')
  forgive('status of 422')
})

test("a proxy's error page and a dead network are told in plain words", async () => {
  const { page, click, problem, retype, forgive } = await openEditor()
  const errorPage = { status: 502, contentType: 'text/html', body: '<h1>Bad Gateway</h1>' }
  await page.route('**/api/**', (route) => route.fulfill(errorPage))
  await retype('Note', 'New.')
  await click('Save')
  await expect
    .poll(problem)
    .toBe('Saving failed. The server answered with error 502. It is safe to save again.')
  await page.route('**/api/**', (route) => route.abort())
  await click('Edit as another client')
  await page.getByText('That did not work. No reply came from the server.').waitFor()
  page.on('dialog', (dialog) => dialog.accept())
  await page.reload()
  await page.getByText('The order could not be opened. No reply came from the server.').waitFor()
  forgive('Failed to load resource')
})

test('a request that hangs is given up after 20 seconds', async () => {
  const { page, status, click, problem, retype, save } = await openEditor(ownClock)
  await page.clock.install()
  await retype('Note', 'New.')
  await holdNextSave(page, () => click('Save'))
  expect(await status()).toBe('Saving…')
  await page.clock.fastForward(20_000)
  await expect.poll(problem).toContain('No reply came')
  await save()
  expect((await onServer()).note).toBe('New.')
})

test('switching orders keeps Autosave on and a save running, which adds its line once', async () => {
  const { page, field, status, click, items, switchTo } = await openEditor()
  await click('Add line')
  await page.keyboard.type('Sugar')
  const held = await holdNextSave(page, () => field('Autosave').check())
  await switchTo(1043)
  expect([await field('Autosave').isChecked(), await status()]).toEqual([true, 'All saved'])
  await switchTo(1042)
  expect(await status()).toBe('Saving…')
  await held.continue()
  await expect.poll(status).toBe('All saved')
  expect([(await items()).length, (await onServer()).lines.length]).toEqual([6, 6])
})

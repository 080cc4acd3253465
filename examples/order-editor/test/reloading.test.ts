import { expect, test } from 'vitest'
import { onServer, request } from './api.js'
import { holdNextSave, openEditor } from './browser.js'

function acceptDialogs(page) {
  const seen = []
  page.on('dialog', (dialog) => {
    seen.push(dialog.type())
    return dialog.accept()
  })
  return seen
}

const inLocalStorage = (page) => page.evaluate(() => localStorage.getItem('order-1042') ?? '')

async function inIndexedDb(page) {
  const { origins } = await page.context().storageState({ indexedDB: true })
  return JSON.stringify(origins[0]?.indexedDB ?? [])
}

test('leaving asks first only while there are unsaved changes', async () => {
  const { page, field, save } = await openEditor()
  const dialogs = acceptDialogs(page)
  await field('Note').pressSequentially('!')
  await page.reload()
  expect(dialogs).toEqual(['beforeunload'])
  await save()
  await page.reload()
  expect(dialogs).toHaveLength(1)
})

test.each(['localStorage', 'IndexedDB'])(
  'a reload in the middle of an edit finds it again in %s, still dirty',
  async (storage) => {
    const { page, field, status, click, items, patch, save } = await openEditor({
      query: `?storage=${storage}`,
    })
    acceptDialogs(page)
    await field('Delivery date').pressSequentially('04012030')
    await click('Remove line 2')
    await click('Add a pallet')
    await page.getByText('Caught by a scan').waitFor()
    await click('Add line')
    await page.keyboard.type('Half a wo')
    const before = await patch()
    // A browser may drop an IndexedDB write that starts while the page unloads.
    if (storage === 'IndexedDB') await expect.poll(() => inIndexedDb(page)).toContain('Half a wo')
    await page.reload()

    expect([await status(), await patch()]).toEqual(['Unsaved changes', before])
    expect(await page.locator('.pallets .loaded').count()).toBe(3)
    expect((await inLocalStorage(page)).includes('Half a wo')).toBe(storage === 'localStorage')
    await save()
    await page.reload()
    expect([await status(), (await items()).length]).toEqual(['All saved', 5])
  },
)

test('a draft moves from one storage to the other', async () => {
  const { page, field, retype } = await openEditor()
  acceptDialogs(page)
  await retype('Note', 'Moved.')
  await expect.poll(() => inLocalStorage(page)).toContain('Moved.')
  await field('Keep the draft in').selectOption('IndexedDB')
  await expect.poll(() => inIndexedDb(page)).toContain('Moved.')
  expect(await inLocalStorage(page)).toBe('')
  await page.reload()
  expect(await field('Note').inputValue()).toBe('Moved.')
})

test('each order keeps its own draft', async () => {
  const { page, field, status, retype, switchTo } = await openEditor()
  await retype('Note', 'For the small order.')
  await switchTo(1043)
  expect(await status()).toBe('All saved')
  acceptDialogs(page)
  await page.reload()
  await switchTo(1042)
  expect(await field('Note').inputValue()).toBe('For the small order.')
})

test('a second tab has a draft of its own', async () => {
  const { page, retype } = await openEditor()
  await retype('Note', 'First tab.')
  const second = await page.context().newPage()
  await second.goto(page.url())
  await second.getByLabel('Customer', { exact: true }).press('2')
  for (const tab of [page, second]) {
    acceptDialogs(tab)
    await tab.reload()
    await tab.locator('h1').waitFor()
  }
  const changesIn = async (tab) => JSON.parse(await tab.locator('pre').textContent())
  expect([await changesIn(page), await changesIn(second)]).toMatchObject([
    [{ path: '/note' }],
    [{ path: '/customer' }],
  ])
})

test.each(['before', 'after'])(
  'a new line is stored once if its save arrives %s the page has reloaded',
  async (when) => {
    const { page, click, items, retype, save, forgive } = await openEditor()
    acceptDialogs(page)
    await click('Add line')
    await page.keyboard.type('Sugar')
    const sent = (await holdNextSave(page, () => click('Save'))).request()
    const arrive = () =>
      request({ method: 'PATCH', headers: sent.headers(), body: sent.postData() })
    if (when === 'before') await arrive()
    await page.reload()
    await retype('Note', 'Later.')
    if (when === 'after') await arrive()
    await save()
    const { note, lines } = await onServer()
    expect([(await items()).slice(5), lines.length, note]).toEqual([['Sugar'], 6, 'Later.'])
    if (when === 'after') forgive('status of 412')
  },
)

test('a save that is in doubt across a reload is settled by the next, also after Discard', async () => {
  const { page, status, click, retype, save } = await openEditor()
  acceptDialogs(page)
  await retype('Note', 'Never sent.')
  await holdNextSave(page, () => click('Save'))
  await page.reload()
  await click('Discard')
  expect(await status()).toBe('Unsaved changes')
  await save()
  expect((await onServer()).note).toBe('Deliver to the side door.')
})

test('a new line is stored once though a second tab is opened and saved', async () => {
  const { page, click, save, forgive } = await openEditor()
  await click('Add line')
  await page.keyboard.type('Sugar')
  await expect.poll(() => inLocalStorage(page)).toContain('Sugar')
  const [second] = await Promise.all([
    page.waitForEvent('popup'),
    page.evaluate(() => void open(location.href)),
  ])
  await second.getByLabel('Customer', { exact: true }).press('2')
  await second.keyboard.press('Control+s')
  await second.getByText('All saved').waitFor()
  await save()
  expect((await onServer()).lines.slice(5)).toMatchObject([{ item: 'Sugar' }])
  forgive('status of 412')
})

test('a storage that is full is told in plain words, and saving still works', async () => {
  const { page, retype, save } = await openEditor()
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Quota', 'QuotaExceededError')
    }
  })
  await retype('Note', 'New.')
  expect(await page.getByRole('alert').textContent()).toContain('could not keep or restore a draft')
  await save()
})

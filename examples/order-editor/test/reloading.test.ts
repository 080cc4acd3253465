import { expect, test } from 'vitest'
import { openEditor } from './browser.js'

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
    const editor = await openEditor({ query: `?storage=${storage}` })
    const { page, field, click, patch, status, save } = editor
    acceptDialogs(page)
    await field('Delivery date').fill('2030-04-01')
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
    expect([await status(), (await editor.items()).length]).toEqual(['All saved', 5])
  },
)

test('a draft moves from one storage to the other', async () => {
  const { page, field } = await openEditor()
  acceptDialogs(page)
  await field('Note').fill('Moved.')
  await expect.poll(() => inLocalStorage(page)).toContain('Moved.')
  await field('Keep the draft in').selectOption('IndexedDB')
  await expect.poll(() => inIndexedDb(page)).toContain('Moved.')
  expect(await inLocalStorage(page)).toBe('')
  await page.reload()
  expect(await field('Note').inputValue()).toBe('Moved.')
})

test('each order keeps its own draft', async () => {
  const { page, field, status } = await openEditor()
  await field('Note').fill('For the small order.')
  await field('10,000 lines').click()
  await page.getByRole('heading', { name: 'Order 1043' }).waitFor()
  expect(await status()).toBe('All saved')
  await field('10,000 lines').click()
  await page.getByRole('heading', { name: 'Order 1042' }).waitFor()
  expect(await field('Note').inputValue()).toBe('For the small order.')
})

test('a reload during a slow save stores a new line once', async () => {
  const { page, field, click, save, items, onServer } = await openEditor()
  acceptDialogs(page)
  await field('Slow server').check()
  await click('Add line')
  await page.keyboard.type('Sugar')
  await Promise.all([page.waitForRequest((request) => request.method() === 'PATCH'), click('Save')])
  await page.reload()
  await expect.poll(async () => (await onServer()).version).toBe(2)
  await field('Note').pressSequentially('!')
  await click('Edit as another client')
  await click('Keep mine')
  await save()
  expect([(await items()).slice(5), (await onServer()).lines.length]).toEqual([['Sugar'], 6])
})

test('a second tab has a draft of its own', async () => {
  const { page, field } = await openEditor()
  await field('Note').fill('First tab.')
  const second = await page.context().newPage()
  await second.goto(page.url())
  await second.getByLabel('Customer', { exact: true }).fill('Second tab')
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

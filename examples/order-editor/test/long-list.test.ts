import { expect, test } from 'vitest'
import { lengthenOrder, onServer } from './api.js'
import { desktop, isInSight, large, nextFrames, openEditor, phone } from './browser.js'

test('a keystroke among 10,000 lines runs no more than among five', async () => {
  const { page, click, items, retype, save, switchTo } = await openEditor()
  async function costOfKeystroke() {
    await retype('Quantity of line 2', '2')
    await nextFrames(page)
    await page.keyboard.type('5')
    await nextFrames(page)
    return (await page.locator('.meter dd').allTextContents()).map(Number)
  }
  // The field, its amount, the totals and the changes; and for selectors, the line's check too.
  expect(await costOfKeystroke()).toEqual([4, 5])
  await switchTo(1043)
  expect(await costOfKeystroke()).toEqual([4, 5])
  expect((await items()).length).toBeLessThan(30)

  await click('Add line')
  await page.locator('[name="lines.10000.item"]:focus').waitFor()
  await page.keyboard.type('Sugar')
  await save()
  const { lines } = await onServer(1043)
  expect([lines[1].qty, lines[10_000].item]).toEqual([25, 'Sugar'])
})

test('lines are filtered and sorted for display, and typing in one loses no key', async () => {
  const { page, field, status, items, patch } = await openEditor(large)
  await field('Find lines').pressSequentially('lot 7')
  await field('Show lines').selectOption('item')
  await page.getByRole('heading', { name: '555 of 10,000 lines' }).waitFor()
  expect((await items()).slice(0, 2)).toEqual(
    [7, 70].map((lot) => `Earl Grey, 100 bags · lot ${lot}`),
  )
  expect(await status()).toBe('All saved')
  expect(await field('Move line 35 down').getAttribute('aria-disabled')).toBe('true')

  await field('Item of line 35').press('Control+a')
  await page.keyboard.type('Tea towels')
  expect(await patch()).toEqual([{ op: 'replace', path: '/lines/34/item', value: 'Tea towels' }])
  await expect.poll(async () => (await items()).at(-1)).toBe('Tea towels')
  await expect
    .poll(() => page.locator('.scroller').evaluate((list) => list.scrollTop))
    .toBeGreaterThan(30_000)
})

test('Sort puts lot 2 before lot 10, and the sorted order is saved in seconds', async () => {
  const { click, save } = await openEditor(large)
  await click('Sort')
  await save()
  const lots = (await onServer(1043)).lines.slice(0, 2000).map(({ item }) => item)
  expect(lots).toEqual(lots.map((_, index) => `Earl Grey, 100 bags · lot ${index + 1}`))
})

test.each([desktop, phone])(
  "at $viewport.width pixels, a save brings a far line's error into sight, the server's too",
  async (screen) => {
    const { page, field, click, focused, retype, scrollLines, forgive } = await openEditor({
      ...large,
      ...screen,
    })
    const name = 'Quantity of line 10000'
    async function expectInSight(error) {
      await expect.poll(focused).toBe('lines.9999.qty')
      await nextFrames(page)
      const parts = [field(name), page.locator('.problem', { hasText: error })]
      expect(await Promise.all(parts.map(isInSight))).toEqual([true, true])
    }
    await scrollLines(1)
    await retype(name, '0')
    await field('Find lines').pressSequentially('oat')
    await scrollLines(0)
    await click('Save')
    await expectInSight('At least 1')

    await retype(name, '501')
    await field('Customer').click()
    await scrollLines(0.5)
    await click('Save')
    await expectInSight('Only 500 in stock')

    await field('Customer').click()
    await scrollLines(0)
    await click('Show me')
    await expectInSight('Only 500 in stock')
    forgive('status of 422')
  },
)

test('text that is no number stays in a line that is scrolled away', async () => {
  await lengthenOrder()
  const { field, click, focused, retype, scrollLines } = await openEditor()
  await retype('Quantity of line 1', 'abc')
  await field('Customer').click()
  await scrollLines(1)
  await click('Save')
  await expect.poll(focused).toBe('lines.0.qty')
  expect(await field('Quantity of line 1').inputValue()).toBe('abc')
})

test('a button of a line that is half in sight takes a click', async () => {
  await lengthenOrder()
  const { page, button, patch } = await openEditor()
  await page.locator('.scroller').evaluate((list) => list.scrollTo(0, 28))
  const { x, y, width, height } = await button('Remove line 1').boundingBox()
  await page.mouse.move(x + width / 2, y + height - 4)
  await page.mouse.down()
  await nextFrames(page)
  await page.mouse.up()
  expect(await patch()).toEqual([{ op: 'remove', path: '/lines/0' }])
})

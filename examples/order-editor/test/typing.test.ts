import { expect, test } from 'vitest'
import { openEditor } from './browser.js'

test('typing in the middle keeps the caret, and typing it back is clean', async () => {
  const { page, field, status } = await openEditor()
  await field('Customer').press('Home')
  await page.keyboard.press('ArrowRight')
  await page.keyboard.type('XY')
  expect(await field('Customer').evaluate((i) => [i.value, i.selectionStart])).toEqual([
    'HXYarbour Street Café',
    3,
  ])
  expect(await status()).toBe('Unsaved changes')
  await page.keyboard.press('Backspace')
  await page.keyboard.press('Backspace')
  expect(await status()).toBe('All saved')
})

test('an input method composes in place, in text and in a number', async () => {
  const { page, field, patch } = await openEditor()
  const devtools = await page.context().newCDPSession(page)
  async function compose(steps, result) {
    for (const text of steps) {
      const caret = { selectionStart: text.length, selectionEnd: text.length }
      await devtools.send('Input.imeSetComposition', { text, ...caret })
    }
    await devtools.send('Input.insertText', { text: result })
  }
  await field('Customer').fill('ab')
  await page.keyboard.press('ArrowLeft')
  await compose(['n', 'に', 'にほ', 'にほん'], '日本')
  await field('Discount, %').clear()
  await compose(['１', '１２'], '１２')
  expect((await patch()).map(({ value }) => value)).toEqual(['a日本b', 12])
})

test.each(['de-DE', 'en-US'])('1,5 typed in %s is never stored as 15', async (locale) => {
  const { page, field, patch, save, onServer } = await openEditor({ locale })
  await field('Discount, %').clear()
  const stored = []
  for (const key of '1,5') {
    await page.keyboard.type(key)
    stored.push((await patch())[0].value)
  }
  expect([await field('Discount, %').inputValue(), stored]).toEqual(['1,5', [1, 1, 1.5]])
  await save()
  expect((await onServer()).discount).toBe(1.5)
})

test.each([
  ['de-DE', 1.25],
  ['en-US', 1250],
])('1,250 typed in %s is %d', async (locale, value) => {
  const { field, patch } = await openEditor({ locale })
  await field('Price of line 1').fill('1,250')
  expect(await patch()).toEqual([{ op: 'replace', path: '/lines/0/price', value }])
})

test.each([
  ['Asia/Tokyo', '2030-03-15', '2031-03-19T23:30:00.000Z'],
  ['Pacific/Honolulu', '2030-03-14', '2031-03-20T23:30:00.000Z'],
])('in %s a date shows its local day and keeps its time', async (timezoneId, day, saved) => {
  const { field, save, onServer } = await openEditor({ timezoneId })
  expect(await field('Delivery date').inputValue()).toBe(day)
  await field('Delivery date').pressSequentially('03202031')
  await save()
  expect((await onServer()).due).toBe(saved)
  expect(await field('Delivery date').inputValue()).toBe('2031-03-20')
})

test('markup that is typed stays text everywhere', async () => {
  const { page, field, save, click } = await openEditor()
  const markup = '<img id="injected" src="x"><b>bold</b>'
  await field('Note').fill(markup)
  await save()
  await field('Note').fill(`${markup}!`)
  expect(await page.locator('ins').textContent()).toBe(`${markup}!`)
  expect(await page.getByText(`was ${markup}`).count()).toBe(1)
  await click('Edit as another client')
  expect(await page.getByRole('alert').textContent()).toContain(markup)
  expect(await page.locator('#injected').count()).toBe(0)
})

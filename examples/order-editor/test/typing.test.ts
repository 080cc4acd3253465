import { expect, test } from 'vitest'
import { onServer } from './api.js'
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
  const { page, patch, retype } = await openEditor()
  const devtools = await page.context().newCDPSession(page)
  async function compose(steps, result) {
    for (const text of steps) {
      const caret = { selectionStart: text.length, selectionEnd: text.length }
      await devtools.send('Input.imeSetComposition', { text, ...caret })
    }
    await devtools.send('Input.insertText', { text: result })
  }
  await retype('Customer', 'ab')
  await page.keyboard.press('ArrowLeft')
  await compose(['n', 'に', 'にほ', 'にほん'], '日本')
  await retype('Discount, %', '')
  await compose(['１', '１２'], '１２')
  expect((await patch()).map(({ value }) => value)).toEqual(['a日本b', 12])
})

test.each([
  ['de-DE', 1.25],
  ['en-US', 1250],
])('in %s, 1,5 is never stored as 15, and 1,250 is %d', async (locale, price) => {
  const { page, field, patch, retype, save } = await openEditor({ profile: { locale } })
  await retype('Discount, %', '')
  const stored = []
  for (const key of '1,5') {
    await page.keyboard.type(key)
    stored.push((await patch())[0].value)
  }
  expect([await field('Discount, %').inputValue(), stored]).toEqual(['1,5', [1, 1, 1.5]])
  await retype('Price of line 1', '1,250')
  await save()
  const { discount, lines } = await onServer()
  expect([discount, lines[0].price]).toEqual([1.5, price])
})

test.each(['Asia/Tokyo', 'Pacific/Honolulu'])(
  'the delivery day is the same in %s',
  async (timezoneId) => {
    const { page, field, save } = await openEditor({ profile: { timezoneId } })
    expect(await field('Delivery date').inputValue()).toBe('2030-03-14')
    await field('Delivery date').pressSequentially('03202031')
    expect(await page.locator('.date .hint').textContent()).toBe('was Mar 14, 2030')
    await save()
    expect((await onServer()).due).toBe('2031-03-20')
  },
)

test('the year 25 is not saved', async () => {
  const { field, click, errors, focused } = await openEditor()
  await field('Delivery date').pressSequentially('032025')
  await click('Save')
  await expect.poll(focused).toBe('due')
  expect([await errors(), (await onServer()).version]).toEqual([
    ['Enter a year from 2000 to 2099'],
    1,
  ])
})

test('text that is no number is unsaved, and Discard takes it back', async () => {
  const { field, status, click, retype } = await openEditor()
  await retype('Quantity of line 1', 'abc')
  expect(await status()).toBe('Unsaved changes')
  await click('Discard')
  expect([await field('Quantity of line 1').inputValue(), await status()]).toEqual([
    '12',
    'All saved',
  ])
})

test('undo takes back text that is no number first, and then the edits before it', async () => {
  const { page, field, click, errors, retype } = await openEditor()
  const values = () =>
    Promise.all(['Note', 'Quantity of line 1'].map((name) => field(name).inputValue()))
  await field('Note').press('!')
  await retype('Quantity of line 1', '7abc')
  const [note] = await values()
  await page.keyboard.press('Control+z')
  expect([await values(), await errors()]).toEqual([[note, '7'], []])
  await page.keyboard.press('Control+z')
  expect(await values()).toEqual([note, '12'])

  await click('Add line')
  await retype('Price of line 6', 'x')
  await click('Undo')
  expect([await field('Price of line 6').inputValue(), await values()]).toEqual(['0', [note, '12']])
})

test('a number that is too large is an error, and gives no sum', async () => {
  const { page, field, errors } = await openEditor()
  await field('Price of line 1').fill('9'.repeat(14))
  await page.keyboard.type('9')
  expect(await errors()).toEqual(['At most 99999'])
  expect(await page.locator('.totals dd').allTextContents()).toEqual(['—', '—', '€12.00', '—'])
})

test('markup that is typed stays text everywhere', async () => {
  const { page, click, retype, save } = await openEditor()
  const markup = '<img id="injected" src="x"><b>bold</b>'
  await retype('Note', markup)
  await save()
  await retype('Note', `${markup}!`)
  expect(await page.locator('ins').textContent()).toBe(`${markup}!`)
  expect(await page.getByText(`was ${markup}`).count()).toBe(1)
  await click('Edit as another client')
  expect(await page.getByRole('alert').textContent()).toContain(markup)
  expect(await page.locator('#injected').count()).toBe(0)
})

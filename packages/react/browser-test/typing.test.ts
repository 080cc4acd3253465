import { describe, expect, test } from 'vitest'
import { mount } from './mount.js'

const german = { locale: 'de-DE' }

describe.each(['input', 'TextField'])('in an %s', (control) => {
  test.each(['en-US', 'de-DE', 'fr-FR'])(
    'numbers are read as they are meant, in %s',
    async (locale) => {
      const { retype, stored, input } = await mount({ control, x: 0 }, { locale })
      const texts = ['1.250.000', '12,34,567', "1'234.50", '$12', '١٢٣', '–5', '１２。５', '1,5 €']
      const values = []
      for (const text of texts) {
        await retype(text)
        expect(await input.inputValue()).toBe(text)
        values.push(await stored())
      }
      expect(values).toEqual([1250000, 1234567, 1234.5, 12, 123, -5, 12.5, 1.5])
    },
  )

  test('the caret stays in place through typing, a paste and an input method', async () => {
    const { page, input, stored } = await mount({ control, x: 'ab', isForm: true })
    const devtools = await page.context().newCDPSession(page)
    await input.focus()
    for (const key of ['Control+a', 'Control+c', 'Home', 'ArrowRight', 'X', 'Control+v'])
      await page.keyboard.press(key)
    for (const text of ['n', 'に', 'にほん']) {
      const caret = { selectionStart: text.length, selectionEnd: text.length }
      await devtools.send('Input.imeSetComposition', { text, ...caret })
    }
    await devtools.send('Input.insertText', { text: '日本' })
    expect([await stored(), await input.evaluate((one) => one.selectionStart)]).toEqual([
      'aXab日本b',
      6,
    ])
  })
})

test.each([
  ['a store', {}],
  ['a form', { isForm: true }],
  ['a form that the browser does not validate', { isForm: true, noValidate: true }],
])('12o0 is not sent from %s', async (_, settings) => {
  const { page, retype, sent } = await mount({ x: 0, ...settings })
  await retype('12o0\n')
  expect(await sent()).toEqual([])
  for (const key of ['Backspace', 'Backspace', '0', 'Enter']) await page.keyboard.press(key)
  expect(await sent()).toEqual([120])
})

test('under a form, bad text stays after blur as an error, until a revert', async () => {
  const { page, input, retype, error } = await mount({ x: null, as: 'number', isForm: true })
  await retype('x')
  await page.keyboard.press('Tab')
  expect([await input.inputValue(), await error()]).toEqual(['x', 'Enter a number.'])
  await page.evaluate(() => window.store.revert())
  expect([await input.inputValue(), await error()]).toEqual(['', ''])
  expect(await input.evaluate((one) => one.validity.valid)).toBe(true)
})

test('1.500 in a German browser is 1500 with a locale, and a question without', async () => {
  const told = await mount({ x: 0.25, isForm: true, locale: 'de' }, german)
  expect(await told.input.inputValue()).toBe('0,25')
  await told.retype('1.500\n')
  expect(await told.sent()).toEqual([1500])
  const untold = await mount({ x: 0, isForm: true, noValidate: true }, german)
  await untold.retype('1.500\n')
  expect([await untold.sent(), await untold.error()]).toEqual([
    [],
    'This can be read as 1.5 or as 1500. Type 1,5 or 1500.',
  ])
})

test('1.5 is typed while a transition to another path is suspended', async () => {
  const { page, retype, stored } = await mount({ x: 0 })
  await page.evaluate(() => window.suspendOn('y'))
  await retype('')
  await page.keyboard.type('1.5', { delay: 50 })
  expect(await stored()).toBe(1.5)
})

test.each([
  ['', undefined, 'red ', 'red', 'hat'],
  [0, 'number', '1', '1.00', '5'],
  ['red', undefined, 'red ', 'red', 'hat'],
])('over %j, a tidying server does not disturb typing', async (x, as, first, reply, rest) => {
  const { page, input, retype, stored, isDirty } = await mount({ x, as })
  await retype(first)
  await page.evaluate((x) => window.store.save(({ accept }) => accept({ x, y: 0 })), reply)
  expect([await input.inputValue(), await stored(), await isDirty()]).toEqual([first, reply, false])
  await page.keyboard.type(rest)
  expect(`${await stored()}`).toBe(first + rest)
})

test.each([
  [{ control: 'textarea', x: 'a\r\nb' }, 'c', 'a\nb'],
  [{ x: '09:30:00', attributes: { type: 'time' } }, '09:31', '09:30'],
  [{ x: '#AABBCC', attributes: { type: 'color' } }, '#000000', '#aabbcc'],
])('%j is clean once it is changed back', async (field, other, same) => {
  const { input, isDirty } = await mount(field)
  await input.fill(other)
  expect(await isDirty()).toBe(true)
  await input.fill(same)
  expect(await isDirty()).toBe(false)
})

describe('a Date', () => {
  const x = new Date('2030-01-31T14:30:15Z')

  test.each([
    ['Asia/Tokyo', 'datetime', '2030-01-31T23:30', '07012031\t0815A', '2031-06-30T23:15:15Z'],
    ['America/New_York', 'datetime', '2030-01-31T09:30', '07012031\t0815A', '2031-07-01T12:15:15Z'],
    ['Asia/Kolkata', 'time', '20:00', '0815A', '2030-01-31T02:45:15Z'],
    ['Pacific/Auckland', 'month', '2030-02', 'Jun\t2031', '2031-05-31T15:30:15Z'],
  ])('in %s as %s shows %s, and keeps the rest', async (timezoneId, as, shown, keys, result) => {
    const { page, input, stored } = await mount({ x, as }, { timezoneId })
    expect(await input.inputValue()).toBe(shown)
    await input.focus()
    for (const key of keys) await page.keyboard.press(key === '\t' ? 'Tab' : key)
    expect(await stored()).toEqual(new Date(result))
  })

  test('keeps its day through a short month', async () => {
    const { input, stored, isDirty } = await mount({ x, as: 'month' })
    await input.press('ArrowUp')
    expect(await stored()).toEqual(new Date('2030-02-28T14:30:15Z'))
    await input.press('ArrowDown')
    expect(await isDirty()).toBe(false)
  })

  test('that is half typed blocks a submit, until it is emptied', async () => {
    const { page, input, sent, error } = await mount({ x, isForm: true, noValidate: true })
    await input.press('Backspace')
    await page.keyboard.press('Enter')
    expect([await sent(), await error()]).toEqual([[], 'Enter a date.'])
    for (const key of ['Tab', 'Backspace', 'Tab', 'Backspace', 'Enter'])
      await page.keyboard.press(key)
    expect(await sent()).toEqual([null])
  })
})

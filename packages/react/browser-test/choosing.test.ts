import { expect, test } from 'vitest'
import { mount } from './mount.js'

const choose = (control, x, choices, rest = {}, multiple = undefined) =>
  mount({ control, x, attributes: { choices, multiple }, ...rest })

test.each([
  ['radios', [true, false]],
  ['options', [true, false]],
  ['RadioGroup', [true, false]],
  ['RadioGroup', [10, 0]],
  ['options', [{ id: 1 }, { id: 2 }]],
  ['options', [1, null]],
])('%s of %j store the very value', async (control, choices) => {
  const { page, click, stored, isDirty } = await choose(control, choices[0], choices)
  await click(1)
  expect([await stored(), await page.locator('input').nth(1).isChecked()]).toEqual([
    choices[1],
    true,
  ])
  await page.keyboard.press('ArrowUp')
  expect(await isDirty()).toBe(false)
})

test.each([
  ['input', 0, 1],
  ['input', 1, 0],
  ['Switch', false, true],
])('a checkbox (%s) over %j gives %j, and is clean again', async (control, x, other) => {
  const { input, stored, isDirty } = await mount({ control, x, as: 'checkbox' })
  await input.press('Space')
  expect(await stored()).toBe(other)
  await input.press('Space')
  expect([await stored(), await isDirty()]).toEqual([x, false])
})

test.each([
  [null, [3]],
  [[3, 1], [1]],
])('a group of boxes over %j gives a list, and is clean again', async (x, list) => {
  const { click, stored } = await choose('options', x, [1, 2, 3], { as: 'list' })
  await click(2)
  expect(await stored()).toEqual(list)
  await click(2)
  expect(await stored()).toEqual(x)
})

test.each([[[3, 1]], [null]])('a multiple select over %j is clean once changed back', async (x) => {
  const { input, stored, isDirty } = await choose('select', x, [1, 2, 3], { as: 'list' }, true)
  await input.selectOption(['2'])
  expect(await isDirty()).toBe(true)
  await input.selectOption((x ?? []).map(String))
  expect(await stored()).toEqual(x)
})

test.each([
  [10, [10, 20, 0], [20, 0, 10]],
  [true, [true, false], [false, true]],
])("MUI's Select over %j stores each choice", async (x, choices, picks) => {
  const { page, stored } = await choose('Select', x, choices)
  for (const pick of picks) {
    await page.getByRole('combobox').click()
    await page.getByRole('option', { name: `is ${pick}` }).click()
    await page.getByRole('listbox').waitFor({ state: 'detached' })
    expect(await stored()).toBe(pick)
    expect(await page.getByRole('combobox').textContent()).toBe(`is ${pick}`)
  }
})

test("MUI's multiple Select is clean once changed back", async () => {
  const { page, stored } = await choose('Select', [3, 1], [1, 2, 3], {}, true)
  await page.getByRole('combobox').click()
  for (const expected of [[1], [3, 1]]) {
    await page.getByRole('option', { name: 'is 3' }).click()
    expect(await stored()).toEqual(expected)
  }
})

test("MUI's Autocomplete stores a record, and clears", async () => {
  const cities = ['Oslo', 'Rome'].map((label, id) => ({ id, label }))
  const { page, retype, stored } = await choose('Autocomplete', cities[0], cities)
  await retype('')
  expect(await stored()).toBe(null)
  for (const key of ['R', 'ArrowDown', 'Enter']) await page.keyboard.press(key)
  expect(await stored()).toEqual(cities[1])
})

test.each([
  ['Select', '[role=combobox]'],
  ['RadioGroup', '[value="2"]'],
  ['TextField', '[name=x]'],
])("a refused submit focuses MUI's %s", async (control, focused) => {
  const { page, error } = await choose(control, 2, [1, 2], { isForm: true, isRefused: true })
  await page.getByText('Send').click()
  expect([await page.locator(`${focused}:focus`).count(), await error()]).toEqual([1, 'Refused'])
})

test('a file input stores the File, keeps it through a reset, and is emptied by a revert', async () => {
  const { page, input } = await mount({ x: null, as: 'file' })
  const names = () => input.evaluate((one) => [one.files[0]?.name, window.store.get('x')?.name])
  for (const name of ['a.txt', 'b.txt']) {
    await input.setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from('x') })
    expect(await names()).toEqual([name, name])
  }
  await page.getByText('Reset').click()
  await expect.poll(names).toEqual(['b.txt', 'b.txt'])
  await page.evaluate(() => window.store.revert())
  expect(await names()).toEqual([undefined, undefined])
})

test.each(['Send', 'Reset'])(
  "after %s in a form with an action, controls show the store's",
  async (button) => {
    const select = await choose('select', 'a', ['a', 'b'], { hasAction: true })
    const box = await mount({ x: false, hasAction: true })
    await select.input.selectOption('b')
    await box.input.check()
    for (const { page } of [select, box]) {
      await page.evaluate(() => {
        window.wasReset = new Promise((resolve) =>
          addEventListener('reset', () => setTimeout(resolve)),
        )
      })
      await page.getByText(button).click()
      await page.evaluate(() => window.wasReset)
    }
    expect([await select.input.inputValue(), await box.input.isChecked()]).toEqual(['b', true])
  },
)

import { expect, test } from 'vitest'
import { lengthenOrder, onServer, patchAsOtherClient } from './api.js'
import { desktop, isInSight, openEditor, phone } from './browser.js'

test.each([desktop, phone])(
  'at $viewport.width pixels, a moved line keeps the focus and stays in sight, and the list can be left',
  async (screen) => {
    await lengthenOrder()
    const { page, field, focused } = await openEditor(screen)
    async function press(...keys) {
      for (const key of keys) await page.keyboard.press(key)
      return [await focused(), await isInSight(page.locator(':focus'))]
    }
    await field('Show lines').focus()
    expect(await press('Tab')).toEqual(['Skip the lines (Esc)', true])
    expect(await press('Enter', 'Tab')).toEqual(['Remove a pallet', true])
    expect(await press('Shift+Tab', 'Enter', 'Tab')).toEqual(['lines.0.item', true])
    await press('Tab', 'Tab', 'Tab', 'Tab')
    expect(await press(...Array(8).fill('Enter'))).toEqual(['Move line 9 down', true])
    expect(await press('Shift+Tab', ...Array(7).fill('Enter'))).toEqual(['Move line 2 up', true])
    expect(await press('Escape', 'Tab')).toEqual(['Remove a pallet', true])
  },
)

test('settling conflicts leads from Save through each of them and back to Save', async () => {
  const { page, button, status, focused, retype, forgive } = await openEditor()
  await retype('Note', 'Mine.')
  await retype('Quantity of line 1', '9')
  await patchAsOtherClient([
    { op: 'replace', path: '/note', value: 'Theirs.' },
    { op: 'remove', path: '/lines/0' },
  ])
  await button('Save').press('Enter')
  await button('Show me').waitFor()
  const visited = []
  for (const key of [
    'Shift+Tab',
    'Shift+Tab',
    'Shift+Tab',
    'Shift+Tab',
    'Enter',
    'Tab',
    'Enter',
    'Enter',
  ]) {
    await page.keyboard.press(key)
    visited.push(await focused())
  }
  expect(visited.slice(3)).toEqual(['Show me', 'Conflict', 'Keep mine', 'Keep mine', 'Save'])
  await page.keyboard.press('Enter')
  await expect.poll(status).toBe('All saved')
  const { note, lines } = await onServer()
  expect([note, lines[0].qty]).toEqual(['Mine.', 9])
  forgive('status of 412')
})

test('undoing the line that has the focus hands that to its neighbour', async () => {
  const { page, button, focused } = await openEditor()
  await button('Add line').press('Enter')
  await page.keyboard.press('Control+z')
  await page.keyboard.press('Tab')
  expect(await focused()).toBe('lines.4.item')
})

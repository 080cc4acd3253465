import { expect, test } from 'vitest'
import { onServer } from './api.js'
import { openEditor } from './browser.js'

const total = (page) => page.locator('dd.grand').textContent()

test('each kind of field shows its old value and has its own revert', async () => {
  const { page, field, status, click, patch, retype } = await openEditor()
  await field('Shipping').selectOption('express')
  await field('Needs a signature').check()
  await retype('Quantity of line 1', '13')
  expect(await page.locator('[data-dirty=true] .hint').allTextContents()).toEqual([
    'was standard',
    'was no',
    'was 12',
  ])
  expect(await total(page)).toBe('€527.00')
  await click('Revert Shipping')
  expect(await page.locator(':focus').getAttribute('name')).toBe('shipping')
  expect((await patch()).map(({ path }) => path)).toEqual(['/signature', '/lines/0/qty'])
  await click('Discard')
  expect([await status(), await total(page)]).toEqual(['All saved', '€486.43'])
})

test('lines are moved, removed and added by keyboard, each as one operation', async () => {
  const { page, field, button, items, patch, focused, save } = await openEditor()
  await field('Move line 1 down').press('Enter')
  await page.keyboard.press('Enter')
  expect((await patch()).map(({ op }) => op)).toEqual(['move'])
  await field('Remove line 1').press('Enter')
  await page.keyboard.press('Tab')
  expect(await focused()).toBe('lines.0.item')
  await button('Add line').press('Enter')
  await page.keyboard.type('Sugar')
  expect((await patch()).map(({ op }) => op)).toEqual(['remove', 'move', 'add'])
  expect(await page.locator('[data-dirty=true]').count()).toBe(0)
  await save()
  const { lines } = await onServer()
  expect(lines.map(({ id }) => id)).toEqual([3, 1, 4, 5, 100_001])
  expect(await items()).toEqual(lines.map(({ item }) => item))
})

test('an order that the schema refuses is marked and not sent', async () => {
  const { page, click, problem, retype } = await openEditor()
  await retype('Customer', '')
  await retype('Quantity of line 2', '0')
  expect(await page.locator('.problem').allTextContents()).toEqual([
    'Name the customer',
    'At least 1',
  ])
  await click('Save')
  await expect.poll(problem).toContain('Correct the marked fields')
  expect((await onServer()).version).toBe(1)
})

test('the usual keys undo and redo, and a bulk discount is one step', async () => {
  const { page, field, status, click, patch, retype } = await openEditor()
  await retype('Note', 'Ring twice.')
  await click('10% off all')
  expect((await patch()).map(({ value }) => value)).toEqual([
    'Ring twice.',
    16.65,
    10.26,
    28.8,
    4.28,
    8.91,
  ])
  await page.keyboard.press('Control+z')
  expect(await patch()).toHaveLength(1)
  await field('Note').press('Control+z')
  expect([await status(), await field('Note').inputValue()]).toEqual([
    'All saved',
    'Deliver to the side door.',
  ])
  await page.keyboard.press('Control+Shift+Z')
  await page.keyboard.press('Control+y')
  expect(await patch()).toHaveLength(6)
})

test("the legacy widget's write is caught, and can be saved, undone and reverted", async () => {
  const { page, click, patch, save } = await openEditor()
  const drawn = () => page.locator('.pallets .loaded').count()
  await click('Add a pallet')
  await page.getByText('Caught by a scan: now 3, was 2').waitFor()
  await save()
  expect((await onServer()).packing).toEqual({ pallets: 3 })
  await click('Add a pallet')
  await expect.poll(patch).toEqual([{ op: 'replace', path: '/packing/pallets', value: 4 }])
  await click('Undo')
  expect([await drawn(), await patch()]).toEqual([3, []])
  await click('Redo')
  await click('Revert Pallets')
  expect([await drawn(), await patch()]).toEqual([3, []])
})

test('each change is named in words, and is taken back by itself', async () => {
  const { page, field, status, click, items } = await openEditor()
  const changes = () => page.locator('.changes .words').allTextContents()
  await click('Remove line 1')
  await field('Quantity of line 1').press('1')
  await click('Move line 3 down')
  await field('Needs a signature').check()
  expect(await changes()).toEqual([
    'Signature',
    'The lines',
    'Espresso beans, 1 kg',
    'Quantity of Oat milk, case of 6',
  ])
  await click('Take back: removed Espresso beans, 1 kg')
  expect([(await items())[0], (await changes()).length]).toEqual(['Espresso beans, 1 kg', 3])
  expect(await page.locator(':focus').getAttribute('aria-label')).toBe('Changes')
  await click('Take back: reordered The lines')
  await click('Take back: edited Signature')
  expect(await changes()).toEqual(['Quantity of Oat milk, case of 6'])
  await click('Take back: edited Quantity of Oat milk, case of 6')
  expect(await status()).toBe('All saved')
})

test('a double click removes one line, and takes back one change', async () => {
  const { button, click, patch } = await openEditor()
  await button('Remove line 2').dblclick()
  expect(await patch()).toEqual([{ op: 'remove', path: '/lines/1' }])
  await click('Remove line 2')
  await button('Take back: removed Oat milk, case of 6').dblclick()
  expect(await patch()).toEqual([{ op: 'remove', path: '/lines/2' }])
})

import axe from 'axe-core'
import { expect, test } from 'vitest'
import { openEditor } from './browser.js'

async function violations(page) {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate(() => globalThis.axe.run())
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
}

test.each([1280, 360])('at %d pixels, axe finds nothing and nothing sticks out', async (width) => {
  const { page, field, click } = await openEditor({ viewport: { width, height: 800 } })
  expect(await violations(page)).toEqual([])

  await field('Note').fill('A long note. '.repeat(20))
  await field('Customer').clear()
  await click('Remove line 2')
  await click('Move line 2 down')
  await click('Add line')
  await click('Edit as another client')
  await page.getByText('Keep mine').waitFor()
  await click('Save')
  await page.evaluate(() => scrollTo(0, 0))
  expect(await violations(page)).toEqual([])
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
})

test('a refused save focuses the first error, and each input is described by its own', async () => {
  const { page, field, click } = await openEditor()
  await field('Price of line 3').fill('12o')
  await field('Customer').clear()
  const describeFocused = () =>
    page.locator(':focus').evaluate((input) => {
      const description = document.getElementById(input.getAttribute('aria-describedby'))
      return [input.name, input.ariaInvalid, description?.textContent]
    })
  await click('Save')
  expect(await describeFocused()).toEqual(['customer', 'true', 'Name the customer'])
  expect(await violations(page)).toEqual([])
  await page.keyboard.type('Dockside Deli')
  await page.keyboard.press('Control+s')
  expect(await describeFocused()).toEqual(['lines.2.price', 'true', 'Enter a number.'])
})

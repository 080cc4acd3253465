import axe from 'axe-core'
import { expect, test } from 'vitest'
import { nextFrames, openEditor } from './browser.js'

const longNote = 'A long note. '.repeat(20)

async function violations(page) {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate(() => globalThis.axe.run())
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
}

/** The errors that are cut off, or that reach into the next line. */
const clippedErrors = (page) =>
  page.locator('.problem').evaluateAll((all) =>
    all.flatMap((error) => {
      const limit = error.closest('li')?.nextElementSibling?.getBoundingClientRect().top ?? Infinity
      const fits =
        error.scrollWidth <= error.clientWidth && error.getBoundingClientRect().bottom <= limit + 1
      return fits ? [] : error.textContent
    }),
  )

test('wide or narrow, axe finds nothing, errors are whole and nothing sticks out', async () => {
  const { page, field, click, errors, retype } = await openEditor()
  expect(await violations(page)).toEqual([])

  await field('Note').fill(longNote)
  await retype('Quantity of line 3', '1.5')
  await retype('Customer', '')
  await click('Remove line 2')
  await click('Move line 2 down')
  await click('Add line')
  await click('Edit as another client')
  await page.getByText('Keep mine').waitFor()
  await click('Save')
  expect(await errors()).toEqual(['Name the customer', 'Enter a whole number', 'Name the item'])
  for (const width of [1280, 390, 360]) {
    await page.setViewportSize({ width, height: 800 })
    await nextFrames(page)
    expect([await violations(page), await clippedErrors(page)]).toEqual([[], []])
    const widths = page
      .locator('html, main')
      .evaluateAll((all) => all.map((one) => one.scrollWidth))
    expect(await widths).toEqual([width, width])
  }
})

test('a refused save focuses the first error, and each input is described by its own', async () => {
  const { page, click, retype } = await openEditor()
  await retype('Price of line 3', '12o')
  await retype('Customer', '')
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

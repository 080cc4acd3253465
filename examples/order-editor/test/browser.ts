import { expect } from 'vitest'
import { url } from './api.js'
import { openTab } from './tabs.js'

export const phone = { viewport: { width: 390, height: 700 } }
export const desktop = { viewport: { width: 1280, height: 800 } }
export const large = { query: '?order=1043' }
/** A fake clock is installed for a whole profile. */
export const ownClock = { profile: {} }

export async function openEditor({
  query = '',
  viewport = desktop.viewport,
  profile = undefined,
} = {}) {
  const { page, logged } = await openTab(profile)
  await page.setViewportSize(viewport)
  await page.goto(url + query)
  await page.locator('h1, [role=alert]').waitFor()

  const field = (name) => page.getByLabel(name, { exact: true }).and(page.locator(':not(section)'))
  const button = (name) => page.getByRole('button', { name, exact: true })
  const status = () => page.locator('header').getByRole('status').textContent()
  const click = (name) => button(name).click()
  return {
    page,
    field,
    button,
    status,
    click,
    /** What the toolbar says of a save that did not go through. */
    problem: async () => (await page.locator('header [role=alert]').allTextContents()).join(),
    errors: () => page.locator('.problem').allTextContents(),
    items: () => page.locator('input[name$=".item"]').evaluateAll((all) => all.map((i) => i.value)),
    patch: async () => JSON.parse(await page.locator('pre').textContent()),
    focused: () =>
      page.evaluate(() => {
        const { name, ariaLabel, textContent } = document.activeElement as HTMLInputElement
        return name || ariaLabel || textContent
      }),
    async retype(name, text) {
      await field(name).click()
      await page.keyboard.press('Control+a')
      await (text ? page.keyboard.type(text) : page.keyboard.press('Backspace'))
    },
    async save() {
      await click('Save')
      await expect.poll(status).toBe('All saved')
    },
    async switchTo(id) {
      await field('10,000 lines').click()
      await page.getByRole('heading', { name: `Order ${id}` }).waitFor()
    },
    /** Drags the list's scrollbar to a share of its way. */
    async scrollLines(share) {
      await page.locator('.scroller').evaluate((list, to) => {
        list.scrollTop = list.scrollHeight * to
      }, share)
      await nextFrames(page)
    },
    /** Chromium itself logs each request that fails. */
    forgive(text) {
      const lines = logged.splice(0)
      logged.push(...lines.filter((line) => !line.includes(text)))
      expect(logged.length).toBeLessThan(lines.length)
    },
  }
}

export const nextFrames = (page) =>
  page.evaluate(async () => {
    for (let i = 0; i < 4; i++) await new Promise(requestAnimationFrame)
  })

/** Whether an element is in sight from top to bottom, with nothing over it. */
export const isInSight = (locator) =>
  locator.evaluate((element) => {
    const { left, width, top, bottom } = element.getBoundingClientRect()
    return [top + 2, bottom - 2].every((y) =>
      element.contains(document.elementFromPoint(left + width / 2, y)),
    )
  })

/** Catches the next save on its way to the server, and gives its route. */
export async function holdNextSave(page, startSave) {
  let held: unknown
  await page.route(
    '**/api/orders/*slow=*',
    (route) => {
      held = route
    },
    { times: 1 },
  )
  await startSave()
  await expect.poll(() => held).toBeDefined()
  return held
}

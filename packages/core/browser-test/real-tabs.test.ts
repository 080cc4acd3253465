import { describe, expect, test } from 'vitest'
import { dirtyPathsOf, openSite, ready, reload, stateOf, type } from './site.js'

test('two tabs on one key keep each other’s edits', async () => {
  const { page, openTab } = await openSite()
  const second = await openTab()
  await type(page, 'note', 'first')
  await expect.poll(() => second.evaluate(() => localStorage.order)).toContain('first')
  await type(second, 'customer', 'second')
  await expect.poll(() => page.evaluate(() => localStorage.order)).toContain('second')
  expect(await stateOf(await reload(page))).toMatchObject({ note: 'first', customer: 'second' })
})

describe.each(['tabs=separate', 'tabs=separate&idb'])('with %s', (query) => {
  /** Waits until the browser has let go of a tab that closed or left. */
  const tabsAre = (page, count) =>
    expect
      .poll(() => page.evaluate(async () => (await navigator.locks.query()).held.length))
      .toBe(count)

  test('a reloaded tab gets its own draft back, and a window that it opens gets none', async () => {
    const { page } = await openSite(query)
    await type(page, 'note', 'first')
    const [popup] = await Promise.all([
      page.waitForEvent('popup'),
      page.evaluate(() => void window.open(location.href)),
    ])
    expect(await dirtyPathsOf(await ready(popup))).toEqual([])
    await type(popup, 'customer', 'second')
    for (let round = 0; round < 3; round++) {
      expect(await dirtyPathsOf(await reload(popup))).toEqual(['customer'])
      expect(await dirtyPathsOf(await reload(page))).toEqual(['note'])
    }
  })

  test('a tab that reloads also takes the draft of a closed one', async () => {
    const { page, openTab } = await openSite(query)
    const closing = await openTab()
    await type(closing, 'note', 'left')
    await closing.close()
    await tabsAre(page, 1)
    expect(await dirtyPathsOf(await reload(page))).toEqual(['note'])
  })

  test('the drafts of closed tabs go to the next that opens, and to no other', async () => {
    const { page, openTab } = await openSite(query)
    const closing = [await openTab(), await openTab()]
    await type(closing[0], 'note', 'one')
    await type(closing[1], 'customer', 'two')
    for (const tab of closing) await tab.close()
    await tabsAre(page, 1)
    const heir = await openTab()
    expect(await dirtyPathsOf(heir)).toEqual(['customer', 'note'])
    expect(await dirtyPathsOf(await openTab())).toEqual([])
    expect(await dirtyPathsOf(await reload(heir))).toEqual(['customer', 'note'])
  })

  test.each([
    ['keeps its draft', false, 'typed'],
    ['gives up a draft that another tab has taken', true, ''],
  ])('a page that comes back from the cache %s', async (_, isTaken, note) => {
    const { site, page, openTab } = await openSite(query)
    await type(page, 'note', 'typed')
    await page.goto(`${site.url}away`)
    await tabsAre(page, 0)
    if (isTaken) expect(await dirtyPathsOf(await openTab())).toEqual(['note'])
    await page.evaluate(() => void setTimeout(() => history.back()))
    await expect.poll(() => site.returns).toEqual([note])
    expect(await dirtyPathsOf(await openTab())).toEqual([])
  })
})

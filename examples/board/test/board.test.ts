import axe from 'axe-core'
import { expect, test } from 'vitest'
import { startBoard } from './browser.js'

const [MENUS, BARISTA, SIGN] = ['Print the menus', 'Hire a second barista', 'Order the sign']
const [TERRACE, BLEND, LEASE] = ['Paint the terrace', 'Taste the house blend', 'Sign the lease']

/** Chromium logs each attempt to reach a server that is down. */
function forgetFailedConnections({ logged }) {
  logged.splice(
    0,
    logged.length,
    ...logged.filter((line) => !line.includes('WebSocket connection')),
  )
}

test('one moves a card that the other renames offline, and the server restarts', async () => {
  const board = await startBoard()
  const [me, you] = [await board.open(), await board.open()]
  await you.click('Go offline')
  await expect.poll(you.status).toContain('Offline')
  await me.move(MENUS, 'ArrowRight')
  await you.rename(MENUS, 'Print 200 menus')

  await board.stop()
  await expect.poll(me.status).toContain('Offline')
  await me.click(`Remove ${LEASE}`)
  expect((await you.columns())[0]).toEqual(['Print 200 menus', BARISTA, SIGN])
  await board.start()
  await you.click('Go online')

  const expected = [[BARISTA, SIGN], ['Print 200 menus', TERRACE, BLEND], []]
  for (const one of [me, you, await board.open()]) await expect.poll(one.columns).toEqual(expected)
  expect([await me.marks(), await you.marks()]).toEqual([['You moved this'], [`Was “${MENUS}”`]])
  forgetFailedConnections(me)
})

test('undo takes back my own steps only', async () => {
  const board = await startBoard()
  const [me, you] = [await board.open(), await board.open()]
  await expect.poll(me.status, { timeout: 10_000 }).toBe('2 people here')
  await me.move(MENUS, 'ArrowRight')
  await expect.poll(async () => (await you.columns())[1]).toContain(MENUS)
  await you.rename(MENUS, '<b>Menus</b>')
  await you.page.getByLabel('Add a card to Done').fill('Buy cups')
  await you.page.keyboard.press('Enter')
  await me.card('Buy cups').waitFor()
  await me.click('Undo')

  const expected = [
    ['<b>Menus</b>', BARISTA, SIGN],
    [TERRACE, BLEND],
    [LEASE, 'Buy cups'],
  ]
  for (const one of [me, you]) await expect.poll(one.columns).toEqual(expected)
  expect([await me.marks(), await you.marks()]).toEqual([[], [`Was “${MENUS}”`, 'You added this']])
  await you.click('Clear my marks')
  expect(await you.marks()).toEqual([])
})

test('a card can be dragged by mouse, and renamed by somebody else during a drag', async () => {
  const board = await startBoard()
  const [me, you] = [await board.open(), await board.open()]
  const from = await me.page.getByLabel(`Move ${SIGN}`, { exact: true }).boundingBox()
  const to = await me.page.getByLabel(`Move ${LEASE}`, { exact: true }).boundingBox()
  await me.page.mouse.move(from.x + 10, from.y + 10)
  await me.page.mouse.down()
  await me.page.mouse.move(to.x + 10, to.y, { steps: 20 })
  await you.rename(SIGN, 'Hang the sign')
  await me.card('Hang the sign').waitFor()
  await me.page.mouse.up()
  await expect.poll(async () => (await you.columns())[2]).toEqual(['Hang the sign', LEASE])
})

test('with no server, the board and my edits outlast a reload', async () => {
  const board = await startBoard()
  const me = await board.open()
  await board.stop()
  await me.rename(LEASE, 'Lease signed')
  await me.page.reload()
  await expect.poll(async () => (await me.columns())[2]).toEqual(['Lease signed'])
  await board.start()
  await (await board.open()).card('Lease signed').waitFor()
  forgetFailedConnections(me)
})

test.each([1280, 360])('at %d pixels, axe finds nothing and nothing sticks out', async (width) => {
  const { page, rename } = await (await startBoard()).open({ viewport: { width, height: 800 } })
  await rename(MENUS, 'A long title. '.repeat(10))
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate(() => globalThis.axe.run())
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual(
    [],
  )
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
})

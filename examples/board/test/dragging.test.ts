import { expect, test } from 'vitest'
import {
  BARISTA,
  BLEND,
  expectColumns,
  LEASE,
  MENUS,
  PHONE,
  SIGN,
  startBoard,
  TERRACE,
} from './browser.ts'

/** A point near the top of an element. */
async function topOf(locator) {
  const { x, y, width } = await locator.boundingBox()
  return { x: x + width / 2, y: y + 10 }
}

async function carry({ page, button }, title, { x, y }) {
  await button(`Move ${title}`).hover()
  await page.mouse.down()
  await page.mouse.move(x, y, { steps: 5 })
}

const lineAt = (locator) => expect.poll(() => locator.getAttribute('data-target')).toBe('true')

test('a card lands in a shorter column from far below it, and Escape calls a drag off', async () => {
  const me = await (await startBoard()).open()
  const done = me.page.getByRole('region', { name: 'Done' })
  await carry(me, MENUS, { ...(await topOf(done)), y: 600 })
  await lineAt(done)
  await me.page.mouse.up()

  await carry(me, SIGN, await topOf(me.card(BLEND)))
  await lineAt(me.card(BLEND))
  await me.press('Escape')
  await me.page.mouse.up()

  await carry(me, BARISTA, { ...(await topOf(me.card(SIGN))), y: 300 })
  await lineAt(me.page.getByRole('region', { name: 'To do' }))
  await me.page.mouse.up()
  await expectColumns(
    [me],
    [
      [SIGN, BARISTA],
      [TERRACE, BLEND],
      [LEASE, MENUS],
    ],
  )
})

test('a card lands where I drop it, whatever somebody else does during the drag', async () => {
  const board = await startBoard()
  const [me, you] = [await board.open(), await board.open()]
  await carry(me, SIGN, await topOf(me.card(BLEND)))
  await you.click(`Remove ${MENUS}`)
  await you.click(`Remove ${TERRACE}`)
  await you.rename(SIGN, 'Hang it')
  await you.move('Hang it', 'ArrowRight')
  await you.press('ArrowRight')
  await expectColumns([me], [[BARISTA], [BLEND], [LEASE, 'Hang it']])
  const { x, y } = await topOf(me.card(BLEND))
  await me.page.mouse.move(x, y)
  await lineAt(me.card(BLEND))
  await me.page.mouse.up()
  await expectColumns([me, you], [[BARISTA], ['Hang it', BLEND], [LEASE]])

  await carry(me, BARISTA, await topOf(me.card(LEASE)))
  await you.click(`Remove ${BARISTA}`)
  await me.page.getByText(BARISTA).first().waitFor({ state: 'detached' })
  await me.page.mouse.up()
  await expectColumns([me, you], [[], ['Hang it', BLEND], [LEASE]])
})

test('a finger drags a card to a column that is out of view', async () => {
  const me = await (await startBoard()).open({ ...PHONE, viewport: { width: 390, height: 500 } })
  const device = await me.page.context().newCDPSession(me.page)
  const touch = (type, ...touchPoints) =>
    device.send('Input.dispatchTouchEvent', { type, touchPoints })
  const from = await topOf(me.button(`Move ${MENUS}`))
  await touch('touchStart', from)
  for (const y of [300, 400, 490]) await touch('touchMove', { ...from, y })
  await lineAt(me.page.getByRole('region', { name: 'Done' }))
  await touch('touchEnd')
  await expectColumns(
    [me],
    [
      [BARISTA, SIGN],
      [TERRACE, BLEND],
      [LEASE, MENUS],
    ],
  )
})

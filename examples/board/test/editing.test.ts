import axe from 'axe-core'
import { expect, test } from 'vitest'
import {
  BARISTA,
  BLEND,
  DESKTOP,
  expectColumns,
  LEASE,
  MENUS,
  PHONE,
  SIGN,
  startBoard,
  TERRACE,
} from './browser.ts'

const screens = [
  { name: 'a desktop', screen: DESKTOP, smallestTarget: 34 },
  { name: 'a phone', screen: PHONE, smallestTarget: 44 },
]

test.for(screens)('on $name, keys move a card from far down a long column', async ({ screen }) => {
  const me = await (await startBoard()).open(screen)
  await me.add('To do', [...'abcdefghijklmn'].join('\n'))
  // From the new card's input, back past the last card's bin and title.
  for (let tab = 0; tab < 3; tab++) await me.press('Shift+Tab')
  expect(await me.canSee(me.button('Undo'))).toBe(true)
  const scrolled = () => me.page.evaluate(() => scrollY)
  const before = await scrolled()
  await me.button('Undo').focus()
  expect(await scrolled()).toBe(before)
  await me.button('Move n').focus()

  const places = []
  for (const arrow of ['Left', 'Right', 'Up', 'Up', 'Up', 'Right', 'Right', 'Down', 'Down']) {
    await me.press(`Arrow${arrow}`)
    expect(await me.focused()).toBe('Move n')
    expect(await me.canSee(me.card('n'))).toBe(true)
    places.push((await me.columns()).map((titles) => titles.indexOf('n') + 1 || '-').join(''))
  }
  expect(places).toEqual(['17--', '-3-', '-2-', '-1-', '-1-', '--1', '--1', '--2', '--2'])
  expect(await me.page.locator('[aria-live=polite]').textContent()).toBe('n is in Done, 2 of 2')
})

test('on a phone, Tab never puts the focus under the toolbar', async () => {
  const me = await (await startBoard()).open({ ...PHONE, viewport: { width: 390, height: 450 } })
  await me.page.getByLabel('Add a card to Done').click()
  while ((await me.focused()) !== `Move ${MENUS}`) {
    await me.press('Shift+Tab')
    expect(await me.canSee(me.page.locator(':focus'))).toBe(true)
  }
})

test('Enter ends a title, and Ctrl+Z undoes with the focus kept', async () => {
  const me = await (await startBoard()).open()
  await me.rename(LEASE, 'Signed\n')
  expect(await me.focused()).toBe('Move Signed')
  await me.press('ArrowLeft')
  await me.press('Control+Z')
  expect(await me.focused()).toBe('Move Signed')
  expect((await me.columns())[2]).toEqual(['Signed'])
  await me.press('Control+Shift+Z')
  expect((await me.columns())[1]).toEqual(['Signed', TERRACE, BLEND])

  const newCard = me.page.getByLabel('Add a card to Done')
  await newCard.pressSequentially('x')
  await me.press('Control+Z')
  expect(await newCard.inputValue()).toBe('')
  expect((await me.columns())[1]).toEqual(['Signed', TERRACE, BLEND])

  await me.button('Undo').press('Enter')
  await me.press('Control+Y')
  expect((await me.columns())[2]).toEqual([])
  await me.button('Clear my marks').press('Enter')
  expect([await me.focused(), await me.marks()]).toEqual(['Clear my marks', []])
})

test('a double click on a bin removes one card, and the focus goes to what is nearest', async () => {
  const me = await (await startBoard()).open()
  await me.button(`Remove ${MENUS}`).dblclick()
  await expectColumns([me], [[BARISTA, SIGN], [TERRACE, BLEND], [LEASE]])

  const focused = []
  for (const title of [TERRACE, SIGN, LEASE]) {
    await me.button(`Remove ${title}`).press('Enter')
    focused.push(await me.focused())
  }
  expect(focused).toEqual([`Move ${BLEND}`, `Move ${BARISTA}`, 'Done 0'])
})

async function violations(page) {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate(() => globalThis.axe.run())
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
}

test.for(screens)(
  'on $name, axe finds nothing and all fits',
  async ({ screen, smallestTarget }) => {
    const board = await startBoard()
    const people = [await board.open(screen), await board.open(screen)]
    await people[0].click('Go offline')
    for (const [at, person] of people.entries()) {
      await person.add('Done', 'New')
      await person.rename(MENUS, `${at}`)
      await person.page.keyboard.insertText('W'.repeat(80))
    }
    expect(await violations(people[0].page)).toEqual([])

    await people[0].click('Go online')
    const { page } = await Promise.any(
      people.map((person) =>
        person
          .button('Use mine')
          .waitFor()
          .then(() => person),
      ),
    )
    expect(await violations(page)).toEqual([])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(
      screen.viewport.width,
    )
    const sizes = await page
      .locator('button, input, textarea')
      .evaluateAll((all) => all.flatMap((one) => [one.offsetWidth, one.offsetHeight]))
    expect(Math.min(...sizes)).toBe(smallestTarget)
  },
)

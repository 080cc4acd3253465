import { expect, test } from 'vitest'
import {
  BARISTA,
  BLEND,
  expectColumns,
  LEASE,
  MENUS,
  SIGN,
  startBoard,
  TERRACE,
} from './browser.ts'

test('one moves a card that the other renames offline, and the server restarts', async () => {
  const board = await startBoard()
  const [me, you] = [await board.open(), await board.open()]
  await you.click('Go offline')
  await me.move(MENUS, 'ArrowRight')
  await you.rename(MENUS, 'Print 200 menus')

  await board.stop()
  await expect.poll(me.status).toBe('Connecting. Edits are kept')
  await me.click(`Remove ${LEASE}`)
  expect((await you.columns())[0]).toEqual(['Print 200 menus', BARISTA, SIGN])
  await board.start()
  await you.click('Go online')

  const expected = [[BARISTA, SIGN], ['Print 200 menus', TERRACE, BLEND], []]
  await expectColumns([me, you, await board.open()], expected)
  expect([await me.marks(), await you.marks()]).toEqual([['You moved this'], [`Was “${MENUS}”`]])
})

test('undo takes back my own steps only', async () => {
  const board = await startBoard()
  const [me, you] = [await board.open(), await board.open()]
  await me.move(MENUS, 'ArrowRight')
  await expect.poll(async () => (await you.columns())[1]).toContain(MENUS)
  await you.rename(MENUS, '<b>Menus</b>')
  await you.add('Done', 'Buy cups')
  await me.card('Buy cups').waitFor()
  await me.click('Undo')

  const expected = [
    ['<b>Menus</b>', BARISTA, SIGN],
    [TERRACE, BLEND],
    [LEASE, 'Buy cups'],
  ]
  await expectColumns([me, you], expected)
  expect([await me.marks(), await you.marks()]).toEqual([[], [`Was “${MENUS}”`, 'You added this']])
  await you.click('Clear my marks')
  expect(await you.marks()).toEqual([])
})

test('whoever had titles overwritten is told, and can have each back', async () => {
  const board = await startBoard()
  const people = [await board.open(), await board.open()]
  await people[0].click('Go offline')
  for (const [at, person] of people.entries()) {
    await person.rename(MENUS, `<i>${at}`)
    await person.rename(SIGN, `S${at}`)
    await person.rename(LEASE, `L${at}`)
  }
  await people[0].click('Go online')

  // Yjs picks the winner by the clients' random ids.
  const notices = () => Promise.all(people.map(({ page }) => page.getByRole('alert').count()))
  await expect.poll(notices).toContain(1)
  const lost = (await notices()).indexOf(1)
  const won = 1 - lost
  const notice = () => people[lost].page.getByRole('alert').textContent()
  const first = `Somebody replaced your <i>${lost} with <i>${won}.`
  expect(await notice()).toBe(`${first} 2 more after this.`)
  await people[won].click(`Remove S${won}`)
  await expect.poll(notice).toBe(`${first} 1 more after this.`)

  await people[lost].button('Use mine').dblclick()
  expect(await notice()).toBe(`Somebody replaced your L${lost} with L${won}.`)
  await people[lost].button('Keep theirs').press('Enter')
  expect(await people[lost].focused()).toBe(`Move L${won}`)
  await expectColumns(people, [[`<i>${lost}`, BARISTA], [TERRACE, BLEND], [`L${won}`]])
  expect(await notices()).toEqual([0, 0])
})

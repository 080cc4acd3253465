import { expect, test } from 'vitest'
import { LEASE, startBoard } from './browser.ts'

// Presence is renewed every 15 s, which would mend a wrong count within the usual wait.
const expectStatus = (person, status) => expect.poll(person.status, { timeout: 7000 }).toBe(status)

test('both see at once that one has left or is back, however quickly', async () => {
  const board = await startBoard()
  const [me, you] = [await board.open(), await board.open()]
  for (let round = 0; round < 2; round++) {
    await me.click('Go offline')
    await expectStatus(me, 'Offline. Edits are kept')
    await expectStatus(you, 'Only you here')
    await me.click('Go online')
    for (const person of [me, you]) await expectStatus(person, '2 people here')
  }
  await me.button('Go offline').dblclick()
  await me.rename(LEASE, 'Signed')
  await you.card('Signed').waitFor()
  for (const person of [me, you]) await expectStatus(person, '2 people here')
})

test('offline by choice outlasts a pending retry and a reload', async () => {
  const board = await startBoard()
  const me = await board.open()
  await me.page.clock.install()
  await expectStatus(me, 'Only you here')
  await board.stop()
  await expectStatus(me, 'Connecting. Edits are kept')
  await me.click('Go offline')
  await board.start()
  const sockets = []
  me.page.on('websocket', (socket) => sockets.push(socket))
  await me.page.clock.runFor(5000)
  await me.page.reload()
  await expectStatus(me, 'Offline. Edits are kept')
  expect(sockets).toEqual([])
  await me.click('Go online')
  await expectStatus(me, 'Only you here')
})

test('a stalled connection is shown as lost, and then as back', async () => {
  const board = await startBoard()
  const me = await board.open()
  await me.page.clock.install()
  await me.page.reload()
  await expectStatus(me, 'Only you here')
  board.stall()
  await me.rename(LEASE, 'Signed')
  await expect
    .poll(() => me.page.clock.runFor(500).then(me.status), { interval: 1 })
    .toBe('Connecting. Edits are kept')
  await expectStatus(me, 'Only you here')
  await (await board.open()).card('Signed').waitFor()
})

/** A reload drops the writes to IndexedDB that are under way, and a read waits for them. */
function untilStored() {
  return new Promise((resolve) => {
    indexedDB.open('board').onsuccess = ({ target }) => {
      target.result.transaction('updates').objectStore('updates').count().onsuccess = resolve
    }
  })
}

test('with no server, the board and my edits outlast a reload, and a newcomer waits', async () => {
  const board = await startBoard()
  const me = await board.open()
  await expectStatus(me, 'Only you here')
  await board.stop()
  await me.rename(LEASE, 'Signed')
  await me.page.evaluate(untilStored)
  await me.page.reload()
  await me.card('Signed').waitFor()
  const newcomer = await board.open()
  expect(await newcomer.page.locator('h1').textContent()).toBe('Waiting for the board’s server')
  await board.start()
  await newcomer.card('Signed').waitFor()
})

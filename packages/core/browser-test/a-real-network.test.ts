import { expect, test } from 'vitest'
import { dirtyPathsOf, openSite, reload, stateOf } from './site.js'

const lines = [
  { id: 1, name: 'nut' },
  { id: 2, name: 'bolt' },
]
const addBolt = (page) => page.evaluate(() => store.state.lines.push({ id: 'new', name: 'bolt' }))
const save = (page) => page.evaluate(() => window.save())

test.each(['', 'idb&tabs=separate'])(
  'a reload during a save doubles no line (%s)',
  async (query) => {
    const { site, page } = await openSite(query)
    site.faults.push('hang')
    await addBolt(page)
    await page.evaluate(() => void window.save())
    await expect.poll(() => site.statuses).toEqual([200])
    await reload(page)
    expect([(await stateOf(page)).lines, await dirtyPathsOf(page)]).toEqual([lines, []])
  },
)

test('a change that was taken back during a save does not return with a reload', async () => {
  const { site, page } = await openSite()
  site.faults.push('hang')
  await page.evaluate(() => {
    store.set('note', 'rush')
    window.save()
    store.set('note', '')
  })
  await expect.poll(() => site.order.note).toBe('rush')
  await reload(page)
  expect([await dirtyPathsOf(page), await save(page), site.order.note]).toEqual([
    ['note'],
    'saved',
    '',
  ])
})

test('a request that Chromium repeats, and then shows as a 412, adds its line once', async () => {
  const { site, page, logged } = await openSite()
  site.faults.push('cut')
  await addBolt(page)
  expect([await save(page), site.statuses]).toEqual([412, [200, 412]])
  expect([await save(page), site.statuses.length]).toEqual(['saved', 2])
  expect([site.order.lines, await stateOf(page)]).toEqual([lines, site.order])
  expect(logged.splice(0)).toEqual([expect.stringContaining('412')])
})

test('a request whose every reply is cut is resent, and adds its line once', async () => {
  const { site, page, logged } = await openSite('resend')
  site.faults.push(...Array(20).fill('cut'))
  await addBolt(page)
  expect(await save(page)).toBe('TypeError')
  site.faults.length = 0
  await page.evaluate(() => store.set('note', 'rush'))
  expect(await save(page)).toBe('saved')
  expect([site.order, await stateOf(page)]).toMatchObject([
    { lines, note: 'rush', version: 3 },
    site.order,
  ])
  expect(logged.splice(0)).toEqual([expect.stringContaining('net::ERR_')])
})

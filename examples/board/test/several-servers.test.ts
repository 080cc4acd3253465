import { Redis } from 'ioredis'
import { expect, onTestFinished, test } from 'vitest'
import { BARISTA, BLEND, expectColumns, LEASE, MENUS, openBoard, SIGN, TERRACE } from './browser.ts'
import { spawnRedis, spawnServer } from './processes.js'
import { newFile, servePage, untilTestEnds } from './servers.ts'

/** Two servers with a file each, and a person on each. A route says where its person connects next. */
async function startTwoServers() {
  const redis = await untilTestEnds(spawnRedis())
  const servers = await Promise.all(
    [newFile(), newFile()].map((file) => untilTestEnds(spawnServer({ file, redis }))),
  )
  const routes = servers.map(({ port }) => ({ port }))
  const people = []
  for (const route of routes) people.push(await openBoard((await servePage(route)).url))
  for (const person of people) await expect.poll(person.status).toBe('2 people here')
  return { redis, servers, routes, people }
}

test('one of two servers is killed while people type, and everybody gets every edit', async () => {
  const { servers, routes, people } = await startTwoServers()
  const [me, you] = people
  const mine = [...'abcdefghijkl']
  const yours = [...'mnopqrstuvwx']
  const addBoth = (from, to) =>
    Promise.all([
      me.add('To do', mine.slice(from, to).join('\n')),
      you.add('Done', yours.slice(from, to).join('\n')),
    ])
  await addBoth(0, 2)
  await Promise.all([me.card('n').waitFor(), you.card('b').waitFor()])

  const typing = addBoth(2)
  await me.card('c').waitFor()
  routes[0].port = servers[1].port
  await Promise.all([servers[0].stop('SIGKILL'), typing])

  const newcomer = await openBoard(me.page.url())
  const expected = [
    [MENUS, BARISTA, SIGN, ...mine],
    [TERRACE, BLEND],
    [LEASE, ...yours],
  ]
  await expectColumns([me, you, newcomer], expected)
  for (const person of people) await expect.poll(person.status).toBe('3 people here')
})

test('the servers outlast an outage of Redis, and then catch up', async () => {
  const { redis, servers, people } = await startTwoServers()
  await redis.stop()
  await people[0].rename(MENUS, 'Mine')
  await expect.poll(servers[0].output).toContain('Cannot reach Redis')

  // The second server is back too late for what the first one has to tell.
  servers[1].signal('SIGSTOP')
  onTestFinished(() => void servers[1].signal('SIGCONT'))
  await untilTestEnds(spawnRedis(redis.port))
  const watcher = new Redis(redis.port, '127.0.0.1')
  onTestFinished(() => watcher.disconnect())
  await expect.poll(() => watcher.info('commandstats')).toContain('cmdstat_publish')
  servers[1].signal('SIGCONT')
  await expectColumns(people, [['Mine', BARISTA, SIGN], [TERRACE, BLEND], [LEASE]])
})

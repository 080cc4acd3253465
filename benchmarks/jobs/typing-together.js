// People type on the board's own server, over WebSockets: how long does a key take to reach them all?
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { HocuspocusProvider, MessageType } from '@hocuspocus/provider'
import { createStore } from '@smudge/core'
import { bindYjs } from '@smudge/core/yjs'
import { createDecoder, readVarString, readVarUint, readVarUint8Array } from 'lib0/decoding'
import WebSocket from 'ws'
import { getState, parseUpdateMeta } from 'yjs'
import { spawnRedis, spawnServer } from '../../examples/board/test/processes.js'
import { percentile } from '../harness/statistics.js'
import { check } from './check.js'

/** A key that is still on its way this long after the typing has ended is given up. */
const PATIENCE_S = 15
const SYNC_UPDATE = 2

// At the harness's time limit, only an orderly exit ends the servers too.
process.on('SIGTERM', () => process.exit(1))

async function connect(port, cards) {
  const url = `ws://127.0.0.1:${port}`
  const settings = { url, name: 'board', awareness: null, WebSocketPolyfill: WebSocket }
  const provider = new HocuspocusProvider(settings)
  await new Promise((resolve) => provider.on('synced', resolve))
  const store = createStore({ cards })
  bindYjs(store, provider.document)
  return { provider, store }
}

/** By writer, the clock that a message brings its reader to. */
function clocksIn({ data }) {
  const message = createDecoder(new Uint8Array(data))
  readVarString(message)
  const isUpdate = readVarUint(message) === MessageType.Sync && readVarUint(message) === SYNC_UPDATE
  return isUpdate ? parseUpdateMeta(readVarUint8Array(message)).to : []
}

/** Notes when each key has reached all clients. `delays` are in nanoseconds. */
function watchKeys(clients) {
  const keysByWriter = new Map(clients.map(({ provider }) => [provider.document.clientID, []]))
  const delays = []
  for (const [at, { provider }] of clients.entries()) {
    // Each person has a machine of their own. Here they share one, so only the first applies what arrives.
    const apply = at === 0 ? provider.onMessage.bind(provider) : undefined
    const nextKeys = new Map()
    provider.onMessage = (message) => {
      apply?.(message)
      for (const [writer, clock] of clocksIn(message)) {
        const keys = keysByWriter.get(writer)
        let next = nextKeys.get(writer) ?? 0
        for (; keys[next]?.clock <= clock; next++) {
          if (--keys[next].awaited === 0) delays.push((performance.now() - keys[next].time) * 1e6)
        }
        nextKeys.set(writer, next)
      }
    }
  }
  function typed({ provider: { document } }, time) {
    const clock = getState(document.store, document.clientID)
    keysByWriter.get(document.clientID).push({ clock, time, awaited: clients.length })
  }
  return { typed, delays }
}

/** The clients take turns, each in the title of its own card. Gives each key's delay. */
async function type(clients, keysPerSecond, seconds) {
  const { typed, delays } = watchKeys(clients)
  const count = Math.round(clients.length * keysPerSecond * seconds)
  const start = performance.now()
  for (let key = 0; key < count; key++) {
    // A delay counts from when the key was due, so that a busy machine cannot hide its backlog.
    const due = start + (key / count) * seconds * 1000
    while (performance.now() < due) await setTimeout(due - performance.now())
    const at = key % clients.length
    clients[at].store.state.cards[at].title += 'x'
    typed(clients[at], due)
  }
  const deadline = performance.now() + PATIENCE_S * 1000
  while (delays.length < count && performance.now() < deadline) await setTimeout(10)
  if (delays.length === count) {
    const titles = clients[0].store.snapshot().cards.map(({ title }) => title)
    check(titles.join('').length, count, 'keys that the first client has')
  }
  return Array.from({ length: count }, (_, at) => delays[at] ?? Infinity)
}

async function measure({ serverCount, clientCount, keysPerSecond, seconds }) {
  const folder = mkdtempSync(join(tmpdir(), 'board-'))
  const redis = serverCount > 1 ? await spawnRedis() : undefined
  const [servers, clients] = [[], []]
  try {
    for (let at = 0; at < serverCount; at++) {
      servers.push(await spawnServer({ file: join(folder, `${at}.yjs`), redis }))
    }
    const cards = Array.from({ length: clientCount }, (_, id) => ({ id, title: '' }))
    for (const { id } of cards) clients.push(await connect(servers[id % serverCount].port, cards))
    return await type(clients, keysPerSecond, seconds)
  } finally {
    for (const { provider } of clients) provider.destroy()
    // A server that is far behind would work off its backlog before it heeded a gentler signal.
    for (const program of [...servers, redis]) await program?.stop('SIGKILL')
    rmSync(folder, { recursive: true })
  }
}

/** A result for each number of servers and each speed of typing. With no `ms`, it only checks. */
export async function typingTogether({ size: clientCount, ms }) {
  // Typing lasts ten times as long as another job's sampling: 10 s in a full run.
  const seconds = ms ? ms / 100 : 0.4
  const results = []
  for (const serverCount of [1, 2]) {
    for (const keysPerSecond of ms ? [1, 5] : [5]) {
      const delays = await measure({ serverCount, clientCount, keysPerSecond, seconds })
      if (!ms) check(delays.includes(Infinity), false, 'a key was lost')
      const [median, p99] = [0.5, 0.99].map((share) => percentile(delays, share))
      results.push({ serverCount, keysPerSecond, median, p99 })
    }
  }
  return results
}

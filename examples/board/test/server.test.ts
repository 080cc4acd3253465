import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { HocuspocusProvider } from '@hocuspocus/provider'
import { expect, onTestFinished, test } from 'vitest'
import WebSocket from 'ws'
import { applyUpdate, Doc, encodeStateAsUpdate } from 'yjs'
import { startServer } from '../server/start-server.ts'
import { spawnServer } from './processes.js'
import { newFile, untilTestEnds } from './servers.ts'

function connect({ port }, name = 'board') {
  const url = `ws://127.0.0.1:${port}`
  const provider = new HocuspocusProvider({ url, name, WebSocketPolyfill: WebSocket })
  onTestFinished(() => provider.destroy())
  return provider
}

async function write(server, text) {
  const provider = connect(server)
  await new Promise((resolve) => provider.on('synced', resolve))
  provider.document.getText().insert(0, text)
  await expect.poll(() => provider.hasUnsyncedChanges, { interval: 1 }).toBe(false)
}

function textIn(file) {
  const doc = new Doc()
  applyUpdate(doc, readFileSync(file))
  return doc.getText().toString()
}

test('Ctrl+C keeps the last edit', async () => {
  const file = newFile()
  const server = await untilTestEnds(spawnServer({ file }))
  await write(server, 'last')
  expect(await server.stop('SIGINT')).toBe(0)
  expect(textIn(file)).toBe('last')
})

test('a save that fails is named, and tried again', async () => {
  const file = newFile()
  const server = await untilTestEnds(spawnServer({ file }))
  rmSync(dirname(file), { recursive: true })
  await write(server, 'kept')
  await expect.poll(server.output).toContain(`Cannot save the board in ${file} (Error: ENOENT`)
  mkdirSync(dirname(file))
  await expect.poll(() => textIn(file)).toBe('kept')
})

test('a file that cannot be written is named at the start', async () => {
  const file = join(newFile(), 'board.yjs')
  await expect(startServer({ port: 0, file })).rejects.toThrow(`Cannot save the board in ${file}`)
})

test('a file that is cut anywhere is named, and left as it is', async () => {
  const [file, doc] = [newFile(), new Doc()]
  doc.getText().insert(0, 'text')
  const whole = Buffer.from(encodeStateAsUpdate(doc))
  for (let length = 0; length < whole.length; length++) {
    writeFileSync(file, whole.subarray(0, length))
    await expect(startServer({ port: 0, file })).rejects.toThrow(`Cannot read the board in ${file}`)
    expect(readFileSync(file)).toEqual(whole.subarray(0, length))
  }
})

test('a taken port is named, with no trace', async () => {
  const { port } = await untilTestEnds(startServer({ port: 0, file: newFile() }))
  await expect(spawnServer({ port, file: newFile() })).rejects.toThrow(
    new Error(`Exit code 1: Port ${port} is taken. Is the board's server running already?\n`),
  )
})

test('a document with another name is refused', async () => {
  const file = newFile()
  const provider = connect(await untilTestEnds(startServer({ port: 0, file })), '../other')
  const refusal = await new Promise((resolve) => provider.on('authenticationFailed', resolve))
  expect(refusal).toEqual({ reason: 'permission-denied' })
  expect(readdirSync(dirname(file))).toEqual(['board.yjs'])
})

import { createStore, saveRows } from '@smudge/core'
import { createHistory } from '@smudge/core/history'
import { toJsonPatch } from '@smudge/core/patch'
import { persist } from '@smudge/core/persist'
import { autosave } from '@smudge/core/rxjs'
import fc from 'fast-check'
import jsonPatch from 'fast-json-patch'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { Network } from '../model/network.js'
import { memoryStorage, seeded } from '../support.js'

// Only the user writes `flag`, `note` and the rows named `mine…`. So whatever the network does, the page
// shows what they last made of these, and in the end the server has just that.

beforeEach(
  () =>
    void vi.useFakeTimers({
      toFake: ['Date', 'setTimeout', 'setInterval', 'clearInterval', 'clearTimeout'],
    }),
)
afterEach(() => void vi.useRealTimers())

const settle = () => new Promise((resolve) => setImmediate(resolve))
const isMine = ({ name }) => name.startsWith('mine')

/** It applies what it is sent, and so would add a row twice if it were sent twice. */
class Server {
  record = { id: 1, flag: false, note: '', other: 0, rows: [this.row(1), this.row(2)] }
  ids = 2
  /** The requests that named a row which is not there. */
  misses = []

  row(id) {
    return { id, name: `mine${id}`, text: '' }
  }

  read = () => structuredClone(this.record)

  patch(operations) {
    const known = new Set(this.record.rows.map(({ id }) => id))
    jsonPatch.applyPatch(this.record, structuredClone(operations), true)
    for (const row of this.record.rows) if (!known.delete(row.id)) row.id = ++this.ids
    return this.record
  }

  create(row) {
    this.record.rows.push({ ...row, id: ++this.ids })
    return this.record.rows.at(-1)
  }

  replace({ id }, ...rows) {
    const at = this.record.rows.findIndex((row) => row.id === id)
    if (at < 0) this.misses.push(id)
    else this.record.rows.splice(at, 1, ...structuredClone(rows))
    return rows[0]
  }
}

class World {
  server = new Server()
  storage = memoryStorage()
  errors = []
  names = 2
  /** What the user saw after each of their edits that can be undone, and before the first. */
  views = []
  network
  page

  constructor(
    private readonly saver,
    private readonly confirms,
    private readonly mode,
  ) {
    this.network = new Network(confirms === 'resend')
    this.openPage()
    this.views = [this.viewOf(this.page.store.snapshot())]
  }

  openPage() {
    const store = createStore(this.server.read(), {
      fields: { rows: { unordered: this.saver === 'saveRows' } },
      onError: (error) => this.errors.push(error),
    })
    const page = { store, isOpen: true }
    const ifOpen = (write) => (key, text) => page.isOpen && write(key, text)
    const { getItem, setItem, removeItem } = this.storage
    const link = persist(store, {
      key: 'order',
      mode: this.mode,
      storage: { getItem, setItem: ifOpen(setItem), removeItem: ifOpen(removeItem) },
      onError: (error) => this.errors.push(error),
    })
    if (this.mode === 'state') store.rebase(this.server.read())
    const saving =
      this.saver === 'autosave' &&
      autosave(store, this.send, {
        confirm: this.confirmBy(this.fetch),
        debounceMs: 100,
      }).subscribe()
    this.page = Object.assign(page, { link, saving, history: createHistory(store, { groupMs: 0 }) })
  }

  reload() {
    const { link, saving } = this.page
    link.flush()
    this.page.isOpen = false
    if (saving) saving.unsubscribe()
    this.network.wire = []
    this.views = this.views.slice(-1)
    this.openPage()
  }

  fetch = () => this.network.call(this.server.read)
  confirmBy = (fetcher) => (this.confirms === 'resend' ? 'resend' : fetcher)

  send = async (request) => {
    const operations = toJsonPatch(request.changes)
    const { idempotencyKey } = request
    const patch = () => this.server.patch(operations)
    request.accept(await this.network.call(patch, { idempotencyKey, value: operations }))
  }

  save() {
    const { store } = this.page
    const { network, server } = this
    if (this.saver === 'autosave') return vi.advanceTimersByTime(1000)
    if (this.saver === 'save')
      return store.save(this.send, { confirm: this.confirmBy(this.fetch) }).catch(() => {})
    const accepting = (handle) => async (request) =>
      request.accept(await network.call(() => handle(request.value), request))
    const handlers = {
      create: accepting((row) => server.create(row)),
      update: accepting((row) => server.replace(row, row)),
      remove: (request) => network.call(() => server.replace(request.value), request),
    }
    const confirm = this.confirmBy(async () => (await this.fetch()).rows)
    saveRows(store.at('rows'), handlers, { confirm }).catch(() => {})
  }

  /** `saveRows` sends rows, and not their order. */
  viewOf({ flag, note, rows }) {
    const own = rows.filter(isMine).map(({ name, text }) => `${name} ${text}`)
    return this.saver === 'saveRows' ? own.sort() : [flag, note, ...own]
  }

  edit(kind, pick) {
    const { store } = this.page
    store.update(
      (state) => {
        const { rows } = state
        const own = rows.filter(isMine)
        const row = own[pick % own.length]
        const text = ['', 'x', 'y'][pick % 3]
        if (kind === 'add') {
          const name = `mine${++this.names}`
          rows.splice(pick < 45 ? rows.indexOf(row) + 1 : 0, 0, {
            id: `new-${name}`,
            name,
            text,
          })
        } else if (kind === 'cell' && row) row.text = text
        else if (kind === 'remove' && row) rows.splice(rows.indexOf(row), 1)
        else if (this.saver === 'saveRows') return
        else if (kind === 'flag') state.flag = !state.flag
        else if (kind === 'note') state.note = text
      },
      { label: kind },
    )
    const view = this.viewOf(store.snapshot())
    if (`${view}` !== `${this.views.at(-1)}`) this.views.push(view)
  }

  async act([action, pick]) {
    const { store, history } = this.page
    if (EDITS.includes(action)) this.edit(action, pick)
    else if (action === 'undo' && this.views.length > 1) {
      history.undo()
      this.views.pop()
    } else if (action === 'save') this.save()
    else if (action === 'refresh') store.refresh(this.fetch).catch(() => {})
    else if (action === 'reload') this.reload()
    else if (action === 'colleague') {
      const name = `theirs${this.server.record.other++}`
      this.server.create({ name, text: '' })
    } else if (FATES.includes(action)) this.network.advance(pick, action)
    await settle()
    expect(this.viewOf(this.page.store.snapshot())).toEqual(this.views.at(-1))
    expect([this.errors, this.server.misses, this.page.store.conflicts()]).toEqual([[], [], []])
  }

  async quiet() {
    while (this.network.wire.length) await this.act(['deliver', 0])
  }

  /** The faults stop. A resend that was refused fails its save, so one more may be needed. */
  async end() {
    await this.quiet()
    for (let round = 0; round < 3; round++) {
      if (this.saver === 'autosave') await this.act(['flag', 0])
      for (const action of ['save', 'save', 'refresh']) {
        await this.act([action, 0])
        await this.quiet()
      }
    }
    vi.advanceTimersByTime(60_000)
    await this.act(['refresh', 0])
    await this.quiet()
    const { store, link } = this.page
    expect(this.viewOf(this.server.record)).toEqual(this.views.at(-1))
    const byId = (rows) => rows.toSorted((a, b) => a.id - b.id)
    expect(byId(store.snapshot().rows)).toEqual(byId(this.server.record.rows))
    expect([store.isSaving(), store.isUnconfirmed()]).toEqual([false, false])
    await link.flush()
    expect(store.isDirty()).toBe(false)
    if (this.mode === 'draft') expect(this.storage.texts.size).toBe(0)
  }
}

const EDITS = ['flag', 'note', 'cell', 'add', 'remove']
const FATES = ['deliver', 'lose', 'time out', 'refuse', 'throttle', 'crash']
const OTHERS = ['add', 'undo', 'undo', 'refresh', 'reload', 'colleague', 'lose', 'lose']
const action = fc.tuple(
  fc.constantFrom(
    ...EDITS,
    ...FATES,
    ...OTHERS,
    ...Array(5).fill('save'),
    ...Array(7).fill('deliver'),
  ),
  fc.nat(59),
)

describe.each(['resend', 'a fetcher'])('confirmed by %s', (confirms) => {
  test.each(['save', 'saveRows', 'autosave'])(
    '%s gets each edit to the server once',
    async (saver) => {
      const ends = async (mode, actions) => {
        const world = new World(saver, confirms, mode)
        for (const one of actions) await world.act(one)
        await world.end()
        world.page.saving?.unsubscribe?.()
        vi.clearAllTimers()
      }
      const actions = fc.array(action, { maxLength: 60, size: 'max' })
      await fc.assert(
        fc.asyncProperty(fc.constantFrom('draft', 'state'), actions, ends),
        seeded(60),
      )
    },
    3_600_000,
  )
})

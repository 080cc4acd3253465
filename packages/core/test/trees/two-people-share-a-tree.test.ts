import { createStore, edits, saveRows } from '@smudge/core'
import { createHistory } from '@smudge/core/history'
import { applyJsonPatch, toJsonPatch } from '@smudge/core/patch'
import { persist } from '@smudge/core/persist'
import { bindYjs } from '@smudge/core/yjs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as Y from 'yjs'
import { memoryStorage, seeded, slowSave, tick } from '../support.js'
import { editTree, nodesOf, outline, shape, treeRules } from './outline.js'

const START = 'a(b(c d) e) f(g) h'
const EDITS = ['add', 'edit', 'move', 'move', 'move', 'remove', 'two']

const byId = (root) => new Map(nodesOf(root).map((one) => [one.id, one]))

function expectEachOnce(root) {
  expect(byId(root).size, shape(root)).toBe(nodesOf(root).length)
}

/** A store with a history, and with a selector and parts that must keep up with it. */
class Person {
  errors = []
  store
  history
  watched
  parts = new Map()

  constructor(data, attach) {
    this.store = createStore(data, { ...treeRules(), onError: (error) => this.errors.push(error) })
    attach(this.store)
    this.history = createHistory(this.store, { groupMs: 0 })
    this.watched = this.store.select(() => this.describe())
    this.watched.subscribe(() => {})
  }

  describe() {
    const { store } = this
    const originals = nodesOf(store.snapshot()).map(({ path }) => store.original([...path, 'id']))
    return [originals, edits(store).map(({ kind, path }) => [kind, path])]
  }

  edit(action, picks, fresh) {
    const { store, history } = this
    const before = shape(store.snapshot())
    if (action !== 'two') editTree(store, action, picks, fresh)
    else
      store.update(() =>
        [picks, picks.toReversed()].map((own, at) =>
          editTree(store, EDITS[(picks[0] + at) % 6], own, fresh),
        ),
      )
    const after = shape(store.snapshot())
    if (after === before || picks[1] % 4) return
    history.undo()
    expect(shape(store.snapshot())).toBe(before)
    history.redo()
    expect(shape(store.snapshot())).toBe(after)
  }

  check() {
    const { store, parts } = this
    const [state, baseline] = [store.snapshot(), store.original()]
    for (const root of [state, baseline]) expectEachOnce(root)
    expect(this.errors).toEqual([])
    expect(this.watched.get()).toEqual(this.describe())
    const [now, saved] = [byId(state), byId(baseline)]
    for (const id of parts.keys()) if (!now.has(id)) parts.delete(id)
    for (const { id, path } of now.values()) {
      expect(store.original([...path, 'id'])).toBe(saved.get(id)?.id)
      if (!parts.has(id)) parts.set(id, store.at(path))
      expect(parts.get(id) === store.at(path), `the part of ${id}`).toBe(true)
    }
    const replayed = createStore(baseline)
    applyJsonPatch(replayed, toJsonPatch(store.changes()))
    expect(shape(replayed.snapshot())).toBe(shape(state))
  }
}

/** What the manual says of a merge. `conflicts` are those that it has found. */
function expectMerged([base, local, remote, merged], conflicts) {
  const kinds = conflicts.map(({ kind }) => kind)
  for (const id of new Set([...local.keys(), ...remote.keys()])) {
    const [old, mine, theirs, now] = [base, local, remote, merged].map((nodes) => nodes.get(id))
    const isChanged = (one) => one && (one.text !== old?.text || one.parent !== old.parent)
    if (!now) {
      expect(mine && (mine.text !== old?.text || !old), `my edit of ${id} is lost`).toBeFalsy()
      if ((mine && theirs) || isChanged(mine) || isChanged(theirs))
        expect(kinds, `${id} is lost`).toContain('removed')
      continue
    }
    // A node that one side has removed comes back only with one that the other has moved, or with a conflict.
    const side = mine ? local : remote
    const isCarried = (one) =>
      one && (one.parent !== base.get(one.id)?.parent || isCarried(side.get(one.parent)))
    if (old && !(mine && theirs) && !kinds.length)
      expect(isCarried(mine ?? theirs), `${id} is back`).toBe(true)
    const winner = (field) =>
      (mine && (!theirs || !old || mine[field] !== old[field]) ? mine : theirs)[field]
    expect(now.text).toBe(winner('text'))
    if (!kinds.length) expect(now.parent, `the parent of ${id}`).toBe(winner('parent'))
  }
}

const step = (...actions) =>
  fc.tuple(
    fc.nat(1),
    fc.constantFrom(...EDITS, ...EDITS, 'undo', 'redo', ...actions),
    fc.tuple(fc.nat(59), fc.nat(59)),
  )

/** Gives a maker of new names. A store's weak references hold on to it until its task ends, so each run gets its own. */
async function startRun() {
  await tick()
  let count = 0
  return () => `n${count++}`
}

test('by rebase, no node is lost without a conflict, or is there twice', async () => {
  const run = async (steps) => {
    const fresh = await startRun()
    let server = outline(START)
    const storages = [memoryStorage(), memoryStorage()]
    const links = []
    const open = (who, data) =>
      new Person(data, (store) => {
        const onError = (error) => expect.unreachable(error.message)
        links[who] = persist(store, { key: 'k', mode: 'draft', storage: storages[who], onError })
      })
    const people = [0, 1].map((who) => open(who, server))
    const refresh = ({ store }) => {
      const before = [store.original(), store.snapshot(), server]
      store.rebase(server)
      expectMerged([...before, store.snapshot()].map(byId), store.conflicts())
    }

    for (const [who, action, picks] of steps) {
      const person = people[who]
      const { store, history } = person
      const pick = (list) => list[picks[0] % list.length]
      if (EDITS.includes(action)) person.edit(action, picks, fresh)
      else if (action === 'undo' || action === 'redo') history[action]()
      else if (action === 'refresh') refresh(person)
      else if (action === 'revert') store.revert(pick(nodesOf(store.snapshot()))?.path)
      else if (action === 'commit') {
        const copy = createStore(store.original(), treeRules())
        copy.set([], store.snapshot())
        const list = copy.at([...(pick(nodesOf(store.snapshot()))?.path ?? []), 'children'])
        const handlers = { create() {}, update() {}, remove() {} }
        const ways = [
          list.commit,
          () => list.save(() => {}).catch(() => {}),
          () => saveRows(list, handlers),
        ]
        await ways[picks[1] % 3]()
        expectEachOnce(copy.original())
      } else if (action === 'take back') {
        const edit = pick(edits(store))
        edit?.revert()
        expect(edits(store)).not.toContain(edit)
      } else if (action === 'resolve') {
        const conflict = pick(store.conflicts())
        if (conflict) store.resolve(conflict, picks[1] % 3 ? 'remote' : 'local')
      } else if (action === 'theirs') store.rebase(server, { onConflict: 'remote' })
      else if (action === 'reload') {
        links[who].dispose()
        people[who] = open(who, store.original())
        expect(shape(people[who].store.snapshot())).toBe(shape(store.snapshot()))
      } else {
        refresh(person)
        const save = slowSave(store)
        server = structuredClone(save.request.value)
        if (picks[0] % 2) person.edit('move', picks, fresh)
        const shown = shape(store.snapshot())
        if (picks[1] % 2) store.rebase(server)
        await save.reply(server)
        expect([shape(store.snapshot()), store.conflicts()]).toEqual([shown, []])
      }
      people[who].check()
    }
    for (const { store } of people) {
      for (let rounds = 0; rounds < 200 && store.isDirty(); rounds++) edits(store).at(-1).revert()
      expect(shape(store.snapshot())).toBe(shape(store.original()))
    }
    for (const link of links) link.dispose()
  }
  const steps = step(
    'save',
    'save',
    'refresh',
    'refresh',
    'resolve',
    'resolve',
    'theirs',
    'reload',
    'revert',
    'commit',
    'take back',
  )
  await fc.assert(
    fc.asyncProperty(fc.array(steps, { maxLength: 40, size: 'max' }), run),
    seeded(40),
  )
}, 3_600_000)

test('over Yjs, peers end the same, and a node goes only with a removal', async () => {
  const run = async (steps) => {
    const fresh = await startRun()
    const docs = [1, 2, 3].map((clientID) => Object.assign(new Y.Doc(), { clientID }))
    const send = (from, to) =>
      Y.applyUpdate(docs[to], Y.encodeStateAsUpdate(docs[from], Y.encodeStateVector(docs[to])))
    const join = (who) => {
      if (who) send(0, who)
      return new Person(outline(who ? '' : START), (store) => bindYjs(store, docs[who]))
    }
    const people = [0, 1].map(join)
    /** The nodes that somebody has taken out, and all parents that each node has had. */
    const [removed, parents] = [new Set(), new Map()]
    const note = (nodes) => {
      for (const { id, parent } of nodes.values())
        parents.set(id, (parents.get(id) ?? new Set()).add(parent))
    }

    for (const [who, action, picks] of steps) {
      const person = people[who]
      const before = byId(person.store.snapshot())
      if (action === 'sync') send(1 - who, who)
      else if (EDITS.includes(action)) person.edit(action, picks, fresh)
      else person.history[action]()
      const after = byId(person.store.snapshot())
      for (const nodes of [before, after]) note(nodes)
      for (const id of action === 'sync' ? [] : before.keys()) if (!after.has(id)) removed.add(id)
      // An edit may have been undone and redone, and so may have removed a node for a moment.
      for (const id of action !== 'sync' && picks[1] % 4 === 0 ? after.keys() : [])
        if (!before.has(id)) removed.add(id)
      person.check()
    }
    for (const who of [0, 1, 0, 1]) send(1 - who, who)
    people.push(join(2))
    const [first, ...others] = people.map(({ store }) => shape(store.snapshot()))
    expect(others).toEqual([first, first])
    for (const person of people) person.check()
    const present = byId(people[0].store.snapshot())
    const mayGo = (id, seen = new Set()) =>
      removed.has(id) ||
      (!seen.has(id) &&
        [...(parents.get(id) ?? [])].some(
          (parent) => !present.has(parent) && mayGo(parent, seen.add(id)),
        ))
    expect([...parents.keys()].filter((id) => !present.has(id) && !mayGo(id))).toEqual([])
  }
  await fc.assert(
    fc.asyncProperty(
      fc.array(step('sync', 'sync', 'sync', 'sync'), { maxLength: 40, size: 'max' }),
      run,
    ),
    seeded(40),
  )
}, 3_600_000)

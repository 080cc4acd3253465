import assert from 'node:assert/strict'
import { createStore, parsePath, rowGroup, shared } from '@smudge/core'
import { createHistory } from '@smudge/core/history'
import { toJsonPatch, toMergePatch } from '@smudge/core/patch'
import fc from 'fast-check'
import jsonPatch from 'fast-json-patch'
import mergePatch from 'json-merge-patch'
import { album, mirror, patternListener, selectors, total } from './observers.js'
import { checkReload, partAt } from './parts.js'
import {
  at,
  byValue,
  child,
  clone,
  exactly,
  isObject,
  keysOf,
  pathsOf,
  replay,
  sharedIn,
} from './plain.js'
import { follow, perform, writeOf } from './writes.js'

const route = fc.array(fc.nat(1000), { maxLength: 4 })

export function stepsOf(value, hasParts = false) {
  const maxLength = 25
  const write = writeOf(value)
  const atPlace = (type) => fc.record({ type: fc.constant(type), route, leaf: fc.nat(8) })
  const others = [
    atPlace('commit'),
    atPlace('revert'),
    atPlace('read'),
    fc.record({ type: fc.constant('rebase'), writes: fc.array(write, { maxLength: 3 }) }),
  ]
  const pick = fc.nat(20)
  if (hasParts) {
    others.push(
      fc.record({ type: fc.constant('moveAcross'), from: pick, to: pick }),
      fc.record({ type: fc.constant('resolve'), pick }),
      fc.record({
        type: fc.constant('rebasePart'),
        route,
        writes: fc.array(write, { maxLength: 2 }),
      }),
    )
  }
  const { step } = fc.letrec((tie) => ({
    step: fc.oneof({ maxDepth: 2 }, { arbitrary: write, weight: 9 }, ...others, {
      weight: 3,
      arbitrary: fc.record({
        type: fc.constant('update'),
        steps: fc.array(tie('step'), { maxLength: 5 }),
        fails: fc.boolean(),
      }),
    }),
  }))
  return fc.record({
    steps: fc.array(
      hasParts
        ? fc.oneof(
            { arbitrary: step, weight: 8 },
            fc.constantFrom({ type: 'undo' }, { type: 'redo' }),
          )
        : step,
      { maxLength, size: 'max' },
    ),
    watched: fc.array(fc.nat(), { minLength: 4, maxLength: 4 }),
    // Checks take snapshots, and so would hide a fault in writing in place.
    checkEvery: fc.constantFrom(1, 1, 4),
  })
}

const RULES = { tags: { unordered: true } }
for (let depth = 0; depth < 8; depth++) {
  RULES[`${'*.'.repeat(depth)}seenAt`] = { ignore: true }
  RULES[`${'*.'.repeat(depth)}open`] = { clientOnly: true }
}

const FAILURE = new Error('planned')

/** A store, and beside it a state and a baseline of plain data. */
class Model {
  /** For an object of the state, its counterpart in the baseline, where that is certain. */
  origins = new WeakMap()

  /** Only during `check`, which asks for the text of each value many times and writes to none. */
  knownTexts = undefined

  constructor(initial, traits) {
    this.traits = traits
    const given = clone(initial)
    if (traits.holds) shared(given.legacy)
    const group = rowGroup()
    this.options = {
      fields: traits.hasRules ? RULES : traits.hasParts ? { rows: { group }, done: { group } } : {},
      onError: (error) => this.errors.push(error),
    }
    this.store = createStore(given, this.options)
    if (traits.hasParts) this.history = createHistory(this.store)
    this.errors = []
    this.state = clone(initial)
    this.commitAll()
  }

  commitAll() {
    this.base = clone(this.state, (object, copy) => this.origins.set(object, copy))
  }

  text = (value, path = []) =>
    byValue(
      value,
      this.traits.hasRules,
      path.length === 1 || path.at(-1) !== 'tags' ? path.at(-1) : '',
      this.knownTexts,
    )

  pathFor({ route, leaf }) {
    const path = follow(this.state, route)
    const keys = [...keysOf(at(this.state, path)), ...keysOf(at(this.base, path))]
    return leaf && keys.length ? [...path, keys[leaf % keys.length]] : path
  }

  run(step, facts) {
    const { store } = this
    if (step.type === 'write')
      facts.movesRows = perform(step, this.state, store, this.traits.hasParts) || facts.movesRows
    else if (step.type === 'update') this.update(step, facts)
    else if (step.type === 'read') {
      const path = this.pathFor(step)
      const expected = exactly(at(this.state, path))
      assert.equal(exactly(store.select(path).get()), expected)
      assert.equal(exactly(store.snapshot(path)), expected)
      this.checkDirty(path)
      facts.readsMidway = true
    } else {
      this[step.type](step)
      facts.movesRows = true
    }
  }

  update({ steps, fails }, facts) {
    const origins = new WeakMap()
    const state = clone(this.state, (object, copy) => origins.set(copy, this.origins.get(object)))
    const { base } = this
    const own = { ...facts }
    try {
      this.store.update(() => {
        for (const step of steps) this.run(step, own)
        if (fails) throw FAILURE
      })
      Object.assign(facts, own)
    } catch (error) {
      if (error !== FAILURE) throw error
      Object.assign(this, { state, base, origins })
      facts.readsMidway = own.readsMidway
    }
  }

  commit(step) {
    const { store } = this
    const path = this.pathFor(step)
    const expected = store.changes(path)
    assert.equal(exactly(store.commit(path)), exactly(expected))
    // Under rules, the baseline keeps its own order of an unordered list.
    if (!path.length && !this.traits.hasRules) return this.commitAll()
    this.base = clone(store.original())
    this.origins = new WeakMap()
    this.checkSettled(path)
  }

  revert(step) {
    const { store } = this
    const path = this.pathFor(step)
    store.revert(path)
    this.state = clone(store.snapshot())
    this.origins = new WeakMap()
    this.checkSettled(path)
    if (path.length || this.traits.hasRules) return
    assert.equal(exactly(this.state), exactly(this.base))
    assert.deepEqual(store.dirtyPaths({ by: 'identity' }), [])
  }

  /** Where no row can have shifted, the place is clean after `commit` or `revert`. */
  checkSettled(path) {
    if (path.some((key) => typeof key === 'number')) return
    // A row whose old list is gone stays in its new one.
    if (this.traits.hasParts && ![this.state.rows, this.state.done].every(Array.isArray)) return
    assert.equal(this.text(at(this.state, path), path), this.text(at(this.base, path), path))
  }

  rebase({ writes }) {
    const { store, text } = this
    const remote = clone(this.base)
    for (const write of writes) perform(write, remote)
    const [wasClean, isSame] = [this.state, remote].map(
      (one) => byValue(one) === byValue(this.base),
    )
    const before = this.state
    const conflicts = store.rebase(clone(remote))
    this.takeFromStore()
    assert.equal(byValue(this.base), byValue(remote))
    if (wasClean || isSame) {
      assert.deepEqual(conflicts, [])
      assert.equal(text(this.state), text(wasClean ? remote : before))
    }
  }

  moveAcross({ from, to }) {
    const move = (state) => {
      const lists = from % 2 ? [state.rows, state.done] : [state.done, state.rows]
      if (lists.every(Array.isArray)) lists[1].splice(to % 4, 0, ...lists[0].splice(from % 3, 1))
    }
    this.store.update(move)
    move(this.state)
  }

  rebasePart({ route, writes }) {
    const { store } = this
    const part = store.at(follow(this.state, route))
    const remote = clone(part.original())
    if (!isObject(remote)) return
    for (const write of writes) perform(write, remote)
    part.rebase(clone(remote))
    this.takeFromStore()
  }

  resolve({ pick }) {
    const open = this.store.conflicts()
    const conflict = open[pick % open.length]
    if (!conflict) return
    this.store.resolve(conflict, 'remote')
    assert.equal(byValue(this.store.original()), byValue(this.base))
    assert.ok(!this.store.conflicts().some(({ id }) => id === conflict.id))
    this.takeFromStore()
  }

  undo() {
    this.history.undo()
    this.takeFromStore()
  }

  redo() {
    this.history.redo()
    this.takeFromStore()
  }

  /** For a step whose result the model cannot know. All that follows from that is still checked. */
  takeFromStore() {
    this.state = clone(this.store.snapshot())
    this.base = clone(this.store.original())
    this.origins = new WeakMap()
  }

  /** The baseline at a path, as far as the model can know it without pairing rows. */
  baseAt(path) {
    let [value, base] = [this.state, this.base]
    for (const [depth, key] of path.entries()) {
      const row = child(value, key)
      const here = path.slice(0, depth)
      const isInGroup = this.traits.hasParts && /^(rows|done)$/.test(here.join())
      if (isInGroup && Array.isArray(value) && !Array.isArray(base))
        base = this.store.original([...here, key])
      else if (Array.isArray(value) && Array.isArray(base)) {
        const isUnordered = this.traits.hasRules && here.join() === 'tags'
        const byPosition =
          (row !== undefined && !isObject(row)) || this.text(value) === this.text(base)
        if (byPosition && !isUnordered) base = base[key]
        else if (!isUnordered && isObject(row) && base.includes(this.origins.get(row) ?? {})) {
          base = this.origins.get(row)
        } else base = this.store.original([...here, key])
      } else base = child(base, key)
      value = row
    }
    return base
  }

  checkDirty(path) {
    const { store, text } = this
    const isQuiet =
      this.traits.hasRules &&
      (path.includes('seenAt') ||
        path.includes('open') ||
        (path[0] === 'tags' && !store.isDirty('tags') && path.length > 1))
    const isDirty = !isQuiet && text(at(this.state, path), path) !== text(this.baseAt(path), path)
    assert.equal(store.isDirty(path), isDirty, `isDirty(${path})`)
    assert.equal(!['clean', 'equivalent'].includes(store.status(path)), isDirty, `status(${path})`)
  }

  check(watched) {
    this.knownTexts = new Map()
    this.checkAll(watched)
    this.knownTexts = undefined
  }

  checkAll(watched) {
    const { store, state, base, text, traits } = this
    assert.deepEqual(this.errors, [])
    for (const path of traits.isLarge ? watched : [...pathsOf(state), ...pathsOf(base)]) {
      this.checkDirty(path)
    }
    assert.equal(exactly(store.snapshot()), exactly(state), 'the state')
    assert.equal(byValue(store.original()), byValue(base), 'the baseline')

    for (const tree of traits.isLarge ? [] : [store.snapshot(), store.original()]) {
      assert.deepEqual(sharedIn(tree), [], 'two places share an object')
    }

    const changes = store.changes()
    assert.equal(text(replay(base, changes, !traits.hasRules)), text(state), 'the changes replay')
    assert.equal(changes.length > 0, store.isDirty())
    const dirtyPaths = store.dirtyPaths()
    assert.equal(dirtyPaths.length > 0, store.isDirty())
    const readable = dirtyPaths.filter((path) => !path.includes('(object)'))
    for (const path of readable.slice(0, 50)) assert.ok(store.isDirty(parsePath(path)), path)
    if (!traits.isJson) return
    const wire = (patch) => JSON.parse(JSON.stringify(patch))
    const patched = jsonPatch.applyPatch(clone(base), wire(toJsonPatch(changes)), true).newDocument
    assert.equal(text(patched), text(state), 'the JSON Patch replays')
    if (traits.hasNulls) return
    const merged = mergePatch.apply(clone(base), wire(toMergePatch(store)))
    assert.equal(text(merged), text(state), 'the merge patch replays')
  }
}

export function checkAgainstModel(initial, { steps, watched, checkEvery }, traits) {
  const model = new Model(initial, traits)
  const { store } = model
  const all = pathsOf(initial)
  const paths = watched.map((pick) => all[pick % all.length])
  const observers = [
    mirror(store, initial),
    total(store),
    ...paths.map((path) => patternListener(store, initial, path)),
    ...(traits.hasParts ? paths.map((path) => partAt(store, path)) : []),
    ...(checkEvery > 1 ? [] : [album(store)]),
    ...paths.flatMap((path, at) => (checkEvery > 1 ? [] : selectors(store, initial, path, at % 2))),
  ]
  steps.forEach((step, index) => {
    // Outside an update, a swap or a move is two writes.
    const facts = { isOneStep: true }
    model.run(step, facts)
    if (step.type === 'write' && facts.movesRows) facts.isOneStep = false
    if (traits.holds) store.scan()
    for (const observe of observers) observe(model.state, facts)
    if (index % checkEvery === 0) model.check(paths)
  })
  model.check(paths)
  if (traits.hasParts) checkReload(store, () => createStore({}, model.options))
}

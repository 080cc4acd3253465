import fc from 'fast-check'
import {
  Account,
  at,
  child,
  clone,
  drop,
  exactly,
  HttpError,
  isInstance,
  isObject,
  keysOf,
  OBJECT_KEYS,
  put,
} from './plain.js'

const small = fc.nat(3)
const name = fc.constantFrom('a', 'b', 'c', 'd')
const primitive = fc.oneof(small, fc.constantFrom('x', 'y', true))

export const row = fc.record(
  { id: fc.nat(6), qty: small, open: fc.boolean(), seenAt: small, a: fc.array(small) },
  { requiredKeys: ['qty'], noNullPrototype: true },
)

function values(extras) {
  return fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      primitive,
      primitive,
      fc.array(tie('value'), { maxLength: 4 }),
      fc.dictionary(name, tie('value'), { noNullPrototype: true }),
      ...extras(tie('value')),
    ),
  })).value
}

export const jsonValue = values(() => [])

export const keyedValue = values((value) => [
  fc.record({ id: small, a: value, b: primitive }, { noNullPrototype: true }),
])
export const richValue = values((value) => [
  fc.constantFrom(null, undefined, Number.NaN),
  small.map((time) => new Date(time)),
  fc.array(small, { maxLength: 3 }).map((members) => new Set(members)),
  fc.array(fc.tuple(name, value), { maxLength: 3 }).map((entries) => new Map(entries)),
])

const LOOK_ALIKES = [{ m: 1 }, { m: 1 }, { m: 2 }]

export const oddValue = values((value) => [
  fc.constantFrom(0, -0, Number.NaN),
  fc.tuple(fc.constantFrom(Error, HttpError), name).map(([Type, message]) => new Type(message)),
  small.map((secret) => new Account(secret)),
  fc.subarray(LOOK_ALIKES).map((members) => new Set(members)),
  fc
    .array(fc.tuple(fc.constantFrom(...OBJECT_KEYS), value), { maxLength: 2 })
    .map((entries) => new Map(entries)),
  fc.dictionary(name, primitive).map((fields) => Object.assign(Object.create(null), fields)),
])

const LIST_WRITES = {
  push: (list, { item }) => list.push(item()),
  pop: (list) => list.pop(),
  shift: (list) => list.shift(),
  unshift: (list, { item }) => list.unshift(item(), item()),
  splice: (list, { i, j, item }) => list.splice(i, j % 3, ...(j % 2 ? [item()] : [])),
  move: (list, { i, j }) => list.splice(j, 0, ...list.splice(i, 1)),
  reverse: (list) => list.reverse(),
  sort: (list) => list.sort((a, b) => exactly(a?.qty ?? a).length - exactly(b?.qty ?? b).length),
  truncate: (list, { i }) => Reflect.set(list, 'length', i),
  assign: (list, { i, item }) => put(list, i, item()),
  swap(list, { i, j }) {
    if (list.length) [list[i], list[j]] = [list[j], list[i]]
  },
}

/** A write is a few numbers, which pick a place and a way in whatever state they meet. */
export const writeOf = (value) =>
  fc.record({
    type: fc.constant('write'),
    route: fc.array(fc.nat(1000), { maxLength: 5 }),
    way: fc.nat(1000),
    i: fc.nat(1000),
    j: fc.nat(1000),
    name,
    value,
    row,
  })

/** The path that a route picks. It stays on objects. */
export function follow(state, route) {
  const path = []
  for (const pick of route) {
    const here = at(state, path)
    const keys = keysOf(here).filter(
      (key) => isObject(child(here, key)) && !isInstance(child(here, key)),
    )
    if (keys.length) path.push(keys[pick % keys.length])
  }
  return path
}

/**
 * Makes one write to plain data and, if a store is given, the same write to that. Returns whether
 * it may have moved rows.
 */
export function perform(write, root, owner?, throughPart = false) {
  const whole = follow(root, write.route)
  const start = whole.slice(0, throughPart ? write.i % (whole.length + 1) : 0)
  const [state, store, path] = [at(root, start), owner?.at(start), whole.slice(start.length)]
  const plain = at(state, path)
  const both = (change) => {
    if (store) change(store.get(path))
    change(plain)
  }
  const { way, name, value } = write
  if (plain instanceof Date) both((date) => date.setTime(write.i % 4))
  else if (plain instanceof Set)
    both((set) => set[['add', 'delete', 'clear'][way % 3]](write.i % 4))
  else if (Array.isArray(plain)) {
    const [i, j] = [write.i, write.j].map((pick) => pick % (plain.length || 1))
    const item = () =>
      clone(['rows', 'done'].includes(whole[0]) && whole.length === 1 ? write.row : value)
    const ways = Object.values(LIST_WRITES)
    if (way % 14 < ways.length) both((list) => ways[way % 14](list, { i, j, item }))
    else if (way % 14 === 11) {
      store?.delete([...path, i])
      drop(plain, i)
    } else if (way % 14 === 13 && path.length) {
      // Fresh data, as after a refetch, in which a look-alike has come in front of a row.
      const alike = plain[i]?.qty === undefined ? plain[i] : { ...plain[i], id: 7 + write.j }
      const next = () => plain.toSpliced(i, 0, alike ?? 0).map((one) => clone(one))
      store?.set(path, next())
      put(at(state, path.slice(0, -1)), path.at(-1), next())
    } else if (path.length) {
      const parent = path.slice(0, -1)
      const others = (list) => list.filter((_, index) => index !== i)
      if (store) put(store.get(parent), path.at(-1), others(store.get(path)))
      put(at(state, parent), path.at(-1), others(plain))
    }
    return true
  } else {
    const keys = keysOf(plain)
    const key = write.j % 3 && keys.length ? keys[write.i % keys.length] : name
    const next = () => clone(write.j % 5 ? value : (child(plain, key) ?? 0))
    if (way % 5 === 0) both((parent) => drop(parent, key))
    else if (way % 5 < 3) both((parent) => put(parent, key, next()))
    else {
      store?.set([...path, key], next())
      put(plain, key, next())
    }
  }
  return false
}

import type { Key } from '../api/paths.js'
import { childOf, keysOf, positions } from '../data/children.js'
import { equalInOrder } from '../data/equal.js'
import { isBranch, isObject, kindOf, MISSING, rowsOf, unwrap } from '../data/kinds.js'
import { hasRule, type Rules, rulesAt } from '../data/rules.js'
import { toSnapshot } from '../data/snapshot.js'
import { locate } from '../store/places/locate.js'
import type { StoreScope } from '../store/selectors/selector.js'
import { type Place, seal } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'
import { HANDLE, type Handle, ITEM } from './types.js'

/** Whether a value has a handle and is written child by child. Any other is only replaced whole. */
export function isContainer(raw: unknown, rules: Rules): boolean {
  return isObject(raw) && !rules?.atomic && isBranch(kindOf(unwrap(raw)))
}

/**
 * The handles form a tree with the shape of the state, and are made on first use. One that is in
 * the state has no data of its own. One that is out keeps its data, and the handles inside it.
 */
export class TreeHandle implements Handle {
  isOut = false
  /** Only while it is out. */
  data: unknown = undefined
  /** As of the last time that it was reached from its parent. Only `key`, `atomic` and `group` count. */
  rules: Rules = undefined
  fields: Map<Key, TreeHandle> | undefined = undefined
  /** As long as the list, with a hole for each row that has no handle yet. */
  items: (TreeHandle | undefined)[] | undefined = undefined
  lastNeighbours: WeakMap<Handle, Handle | undefined> | undefined = undefined

  constructor(
    readonly tree: Tree,
    public parent: TreeHandle | undefined,
    /** For a row this may be out of date, which spares each splice a pass over the list. */
    public key: Key,
  ) {}

  get [HANDLE](): true {
    return true
  }

  rulesAt(key: Key): Rules {
    return this.parent ? rulesAt(this.rules, key) : this.tree.config.keyRules
  }

  /** The handle of a row, or of a field that holds a container. `raw` is the data of this one. */
  child(key: Key, raw: unknown): TreeHandle {
    const items = this.itemsFor(raw)
    let child = items ? items[key as number] : this.fields?.get(key)
    if (!child) {
      child = new TreeHandle(this.tree, this, key)
      this.setChild(key, child)
    }
    child.key = key
    child.rules = this.rulesAt(key)
    return child
  }

  /** The handle of the container at a path below this one, if there is one. */
  below(keys: readonly Key[]): TreeHandle | undefined {
    const value = keys.length ? this.valueAt(keys[0]) : this
    if (!(value instanceof TreeHandle)) return undefined
    return keys.length > 1 ? value.below(keys.slice(1)) : value
  }

  /** `items`, if `raw` is a list. */
  itemsFor(raw: unknown): (TreeHandle | undefined)[] | undefined {
    if (!this.items && Array.isArray(unwrap(raw))) this.items = new Array(rowsOf(raw).length)
    return this.items
  }

  rowsBetween(start: number, end: number): TreeHandle[] {
    return positions(end - start).map((at) => this.child(start + at, undefined))
  }

  setChild(key: Key, child: TreeHandle | undefined): void {
    if (this.items) this.items[key as number] = child
    else if (child) this.fields = (this.fields ?? new Map()).set(key, child)
    else this.fields?.delete(key)
  }

  /** Takes it out of its parent, or gives it other data while it is out. A list's `items` are left to the caller. */
  takeOut(data: unknown): void {
    this.update(this.parent as TreeHandle, this.key, true, data)
  }

  putIn(parent: TreeHandle, key: Key): void {
    this.update(parent, key, false, undefined)
    parent.setChild(key, this)
    this.rules = parent.rulesAt(key)
  }

  private update(parent: TreeHandle, key: Key, isOut: boolean, data: unknown): void {
    const before = [this.parent as TreeHandle, this.key, this.isOut, this.data] as const
    if (!parent.items && isOut !== this.isOut) parent.setChild(key, isOut ? undefined : this)
    this.parent = parent
    this.key = key
    this.isOut = isOut
    this.data = data
    this.tree.transaction.rollbacks?.push(() => this.update(...before))
  }

  /** Its place, with no baseline. Nothing that is out has a node. */
  place(): Place {
    const { parent, tree } = this
    if (parent && !this.isOut) return parent.placeAt(this.position())
    const node = parent ? undefined : tree.rootHolder
    const working = node ? node.working : this.data
    return {
      parent: undefined,
      key: this.key,
      baseKey: -1,
      node,
      working,
      base: MISSING,
      rules: this.rules,
    }
  }

  placeAt(key: Key): Place {
    const parent = this.place()
    if (key === ITEM) return parent
    const working = childOf(parent.working, key)
    const hasNode = isObject(working) && isBranch(parent.node?.kind ?? 'leaf')
    const node = hasNode ? parent.node?.child(key, working) : undefined
    return { parent, key, baseKey: -1, node, working, base: MISSING, rules: this.rulesAt(key) }
  }

  isGrouped(): boolean {
    return !!this.rules?.group
  }

  isLive(): boolean {
    return !this.isOut && (this.parent?.isLive() ?? true)
  }

  position(): Key {
    const items = this.parent?.items
    if (items && !this.isOut && items[this.key as number] !== this) {
      for (let at = 0; at < items.length; at++) {
        const row = items[at]
        if (row) row.key = at
      }
    }
    return this.key
  }

  path(): Key[] {
    return this.parent?.parent ? [...this.parent.path(), this.position()] : []
  }

  children(): TreeHandle[] {
    return [...(this.items ?? this.fields?.values() ?? [])].filter((child) => child !== undefined)
  }

  rows(): TreeHandle[] {
    return this.rowsBetween(0, this.itemsFor(this.place().working)?.length ?? 0)
  }

  groupedRows(): TreeHandle[] {
    if (!hasRule(this.rules, 'group')) return []
    if (this.isGrouped()) return this.rows()
    const { working } = this.place()
    return keysOf(working)
      .filter((key) => isContainer(childOf(working, key), this.rulesAt(key)))
      .flatMap((key) => this.child(key, working).groupedRows())
  }

  lastNeighbourOf(row: Handle): Handle | undefined {
    return this.lastNeighbours?.get(row)
  }

  valueAt(key: Key): unknown {
    if (key instanceof WholePart) return key.read()
    const place = this.placeAt(key)
    const hasHandle = key !== ITEM && isContainer(place.working, place.rules)
    return hasHandle ? this.child(key, place.parent?.working) : seal(place)
  }

  snapshotAt(key: Key): unknown {
    const raw = seal(this.placeAt(key))
    return raw === MISSING ? raw : toSnapshot(raw)
  }

  has(key: Key, value: unknown): boolean {
    return isSameValue(this.valueAt(key), value)
  }
}

/** Compares two values of operations. */
export function isSameValue(a: unknown, b: unknown): boolean {
  return a instanceof TreeHandle || b instanceof TreeHandle ? a === b : equalInOrder(a, b)
}

/** As the key of a write to the top handle, it stands for all of a part, wherever that is. */
export class WholePart {
  constructor(private readonly scope: StoreScope) {}

  place(): Place {
    return locate(this.scope.tree, this.scope.address.keys())
  }

  read(): unknown {
    return seal(this.place())
  }

  write(raw: unknown): void {
    if (raw === MISSING) this.scope.store.delete()
    else this.scope.store.set([], toSnapshot(raw))
  }
}

let lastVersion = 0

/** Versions rise, and no two nodes or trees ever have the same. */
export function newVersion(): number {
  return ++lastVersion
}

/** A leaf has an item, and a branch has two children. */
export class OrderNode<Item> {
  parent: Branch<Item> | undefined = undefined
  left: OrderNode<Item> | undefined = undefined
  right: OrderNode<Item> | undefined = undefined
  /** How many leaves are at or below it. */
  size = 1
  /** Changes when those leaves or their items do. */
  version = newVersion()
  // The first aggregate to come keeps its subtotal here, which is quicker than in a table of its own.
  totalOwner = 0
  totalVersion = 0
  total: unknown = undefined

  constructor(readonly item?: Item) {}
}

type Branch<Item> = OrderNode<Item> & { left: OrderNode<Item>; right: OrderNode<Item> }

/**
 * A sequence, as a weight-balanced tree. It never compares items, so an item is found and removed
 * even under a `sort` that contradicts itself.
 */
export class OrderTree<Item> {
  root: OrderNode<Item> | undefined
  /** Changes when a leaf comes or goes. */
  orderVersion = newVersion()

  constructor(leaves: readonly OrderNode<Item>[] = []) {
    this.root = leaves.length ? build(leaves, 0, leaves.length) : undefined
    if (this.root) this.root.parent = undefined
  }

  get size(): number {
    return this.root?.size ?? 0
  }

  itemAt(index: number): Item | undefined {
    return index >= 0 && index < this.size ? this.leafAt(index).item : undefined
  }

  itemsBetween(start: number, end: number): Item[] {
    const items: Item[] = []
    const visit = (node: OrderNode<Item>, first: number): void => {
      const { left, right, size } = node
      if (first >= end || first + size <= start) return
      if (left && right) {
        visit(left, first)
        visit(right, first + left.size)
      } else items.push(node.item as Item)
    }
    if (this.root && start < end) visit(this.root, 0)
    return items
  }

  /** Inserts a leaf in front of the first item that `goesBefore` is true of, by a binary search. */
  insert(leaf: OrderNode<Item>, goesBefore: (item: Item) => boolean): void {
    const { size } = this
    let [low, high] = [0, size]
    while (low < high) {
      const middle = (low + high) >> 1
      if (goesBefore(this.leafAt(middle).item as Item)) high = middle
      else low = middle + 1
    }
    this.orderVersion = newVersion()
    if (!size) {
      leaf.parent = undefined
      this.root = leaf
      return
    }
    const neighbour = this.leafAt(Math.min(low, size - 1))
    const branch = new OrderNode<Item>()
    this.replace(neighbour, branch)
    if (low < size) join(branch, leaf, neighbour)
    else join(branch, neighbour, leaf)
    rebalanceFrom(branch.parent)
  }

  remove(leaf: OrderNode<Item>): void {
    const { parent } = leaf
    leaf.parent = undefined
    this.orderVersion = newVersion()
    if (!parent) this.root = undefined
    else {
      this.replace(parent, parent.left === leaf ? parent.right : parent.left)
      rebalanceFrom(parent.parent)
    }
  }

  private replace(node: OrderNode<Item>, next: OrderNode<Item>): void {
    const { parent } = node
    next.parent = parent
    if (!parent) this.root = next
    else if (parent.left === node) parent.left = next
    else parent.right = next
  }

  private leafAt(index: number): OrderNode<Item> {
    let node = this.root as OrderNode<Item>
    for (let rest = index; node.left; ) {
      const { left, right } = node as Branch<Item>
      node = rest < left.size ? left : right
      if (node === right) rest -= left.size
    }
    return node
  }
}

/** The position of a leaf in its tree. */
export function indexOfLeaf<Item>(leaf: OrderNode<Item>): number {
  let index = 0
  for (let node = leaf; node.parent; node = node.parent)
    if (node === node.parent.right) index += node.parent.left.size
  return index
}

/** Notes that a leaf's item has changed. */
export function touch<Item>(leaf: OrderNode<Item>): void {
  for (let node: OrderNode<Item> | undefined = leaf; node; node = node.parent)
    node.version = newVersion()
}

function build<Item>(
  leaves: readonly OrderNode<Item>[],
  start: number,
  end: number,
): OrderNode<Item> {
  if (end - start === 1) return leaves[start] as OrderNode<Item>
  const middle = (start + end + 1) >> 1
  return join(new OrderNode(), build(leaves, start, middle), build(leaves, middle, end))
}

function join<Item>(
  branch: OrderNode<Item>,
  left: OrderNode<Item>,
  right: OrderNode<Item>,
): OrderNode<Item> {
  branch.left = left
  branch.right = right
  branch.size = left.size + right.size
  branch.version = newVersion()
  left.parent = right.parent = branch as Branch<Item>
  return branch
}

/** Rotates wherever one side has over three times the leaves of the other. Each branch stays on top of its own. */
function rebalanceFrom<Item>(start: Branch<Item> | undefined): void {
  for (let top = start; top; top = top.parent) {
    const [left, right] = [top.left, top.right] as [Branch<Item>, Branch<Item>]
    if (right.size > 3 * left.size) {
      const [inner, outer] = [right.left as Branch<Item>, right.right]
      const { left: a, right: b } = inner
      if (inner.size < 2 * outer.size) join(top, join(right, left, inner), outer)
      else join(top, join(inner, left, a), join(right, b, outer))
    } else if (left.size > 3 * right.size) {
      const [inner, outer] = [left.right as Branch<Item>, left.left]
      const { left: a, right: b } = inner
      if (inner.size < 2 * outer.size) join(top, outer, join(left, inner, right))
      else join(top, join(left, outer, a), join(inner, b, right))
    } else join(top, left, right)
  }
}

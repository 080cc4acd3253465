import type { Key } from '../api/paths.js'
import { childOf, keysOfBoth } from '../data/children.js'
import type { equal } from '../data/equal.js'
import { commonKind, keyImagesOf, rowsOf, sameValueZero, unwrap } from '../data/kinds.js'
import { isNeverDirty, isWhole, type Rules, rulesAt } from '../data/rules.js'
import { commonStart } from '../identity/pair-rows.js'

/** Walks two trees together, and reports the deepest places where they differ. */
export abstract class DiffWalker {
  constructor(
    protected readonly path: Key[],
    private readonly isSame: typeof equal,
  ) {}

  /** Called where two values differ and cannot be compared child by child. */
  protected abstract onReplaced(before: unknown, after: unknown, rules: Rules): void
  /** Called for two lists that do not have the same rows at the same positions. */
  protected abstract onRows(before: unknown[], after: unknown[], rules: Rules): void

  protected compare(before: unknown, after: unknown, rules: Rules): void {
    if (sameValueZero(before, after) || isNeverDirty(rules)) return
    const kind = isWhole(rules) ? 'leaf' : commonKind(before, after)
    if (kind === 'list') {
      if (!this.isSame(before, after, rules))
        this.compareLists(rowsOf(before), rowsOf(after), rules)
    } else if (kind === 'object' || (kind === 'map' && !this.keysDiffer(before, after))) {
      this.compareFields(before, after, rules)
    } else if (!this.isSame(before, after, rules)) this.onReplaced(before, after, rules)
  }

  private compareLists(before: unknown[], after: unknown[], rules: Rules): void {
    if (before.length !== after.length || commonStart(before, after) < after.length) {
      this.onRows(before, after, rules)
    } else
      for (let at = 0; at < after.length; at++) this.compareAt(at, before[at], after[at], rules)
  }

  protected compareFields(before: unknown, after: unknown, rules: Rules): void {
    for (const key of keysOfBoth(after, before)) {
      this.compareAt(key, childOf(before, key), childOf(after, key), rules)
    }
  }

  protected compareAt(key: Key, before: unknown, after: unknown, rules: Rules): void {
    if (before === after) return
    this.path.push(key)
    this.compare(before, after, rulesAt(rules, key))
    this.path.pop()
  }

  /** Whether two Maps have to be compared whole, as an object key was changed or exchanged. */
  private keysDiffer(before: unknown, after: unknown): boolean {
    const [old, now] = [keyImagesOf(unwrap(before)), keyImagesOf(unwrap(after))]
    if (!old || !now) return false
    const changed = [...old].some(([key, image]) => !this.isSame(image, now.get(key) ?? image))
    return changed || this.isSame(before, after)
  }
}

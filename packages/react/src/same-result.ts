/**
 * Whether two selectors gave the same content in the same order. A selector keeps its own results
 * stable; this carries that on when a render replaces the selector.
 */
export function sameResult(a: unknown, b: unknown, seen = new Map<unknown, unknown>()): boolean {
  if (Object.is(a, b)) return true
  const left = contentOf(a)
  const right = contentOf(b)
  if (!left || left.length !== right?.length) return false
  // Copies of held objects may have cycles.
  if (seen.get(a) === b) return true
  seen.set(a, b)
  return left.every((part, i) => sameResult(part, right[i], seen))
}

/** A value's kind and parts, or nothing where only identity can tell. */
function contentOf(value: unknown): unknown[] | undefined {
  if (value instanceof Date) return [Date, value.getTime()]
  if (value instanceof Map) return [Map, ...[...value].flat()]
  if (value instanceof Set) return [Set, ...value]
  if (typeof value !== 'object' || !value || !Object.isFrozen(value)) return undefined
  if (Array.isArray(value)) return [Array, ...value]
  const prototype = Object.getPrototypeOf(value)
  if (prototype && prototype !== Object.prototype) return undefined
  return [Object, ...Object.entries(value).flat()]
}

/** The build sets this to a hash of the source, since it shortens internal names anew each time. */
declare const SMUDGE_BUILD: string | undefined

/** The same in all copies of one build of Smudge, such as its ES module and its CommonJS one. */
export const BUILD: symbol = Symbol.for(
  `smudge.build.${typeof SMUDGE_BUILD === 'string' ? SMUDGE_BUILD : 'source'}`,
)

const globals = globalThis as Record<symbol, Record<string, unknown> | undefined>

/**
 * Gives what the first copy of this build passed under this name. All that says what raw data means
 * goes through here, so that `operations/` can work on the tree of another copy.
 */
export function acrossCopies<Value>(name: string, own: Value): Value {
  globals[BUILD] ??= {}
  globals[BUILD][name] ??= own
  return globals[BUILD][name] as Value
}

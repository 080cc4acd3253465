import jsonPatch, { type Operation } from 'fast-json-patch'

/** A patched copy of a document, or `undefined` if the patch is malformed or does not fit. */
export function applyPatch(document: object, patch: unknown): unknown {
  let result: unknown = structuredClone(document)

  function apply(operation: Operation): unknown {
    const { newDocument, removed } = jsonPatch.applyOperation(result, operation, true)
    result = newDocument
    return removed
  }

  try {
    for (const operation of patch as Operation[]) {
      // The package copies the whole document to check a move, and a sort makes thousands of moves.
      if (operation.op === 'move') {
        const value = apply({ op: 'remove', path: operation.from })
        apply({ op: 'add', path: operation.path, value })
      } else apply(operation)
    }
    return result
  } catch {
    return undefined
  }
}

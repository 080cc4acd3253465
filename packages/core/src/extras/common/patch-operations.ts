import { isObject } from '../../data/kinds.js'
import { type Key, SmudgeError, type Store } from '../../index.js'

/** The error for an operation that no state could take. */
export function badPatch(reason: string): SmudgeError {
  return new SmudgeError('bad-patch', reason)
}

/** The error for an operation that this state cannot take. */
export function patchFailed(reason: string, path: readonly Key[]): SmudgeError {
  return new SmudgeError('patch-failed', reason, path)
}

/** Applies a patch as one step. A refusal keeps its code, and gains the name of its operation. */
export function applyPatchOperations<T>(
  store: Store<T>,
  patch: unknown,
  apply: (operation: Record<string, unknown>) => void,
): void {
  if (!Array.isArray(patch)) {
    throw badPatch('Cannot apply this patch: it must be an array of operations. Parse text first.')
  }
  store.update(() => {
    for (const [index, operation] of patch.entries()) {
      try {
        if (!isObject(operation)) throw badPatch('It must be an object with "op" and "path".')
        apply(operation as Record<string, unknown>)
      } catch (cause) {
        if (!(cause instanceof SmudgeError)) throw cause
        const attempt = `Cannot apply operation ${index}${describe(operation)} of the patch`
        const message = `${attempt}, so nothing was changed. ${cause.message}`
        throw new SmudgeError(cause.code, message, cause.path, { cause })
      }
    }
  })
}

function describe(operation: unknown): string {
  if (!isObject(operation)) return ''
  const { op, path } = operation as Record<string, unknown>
  if (typeof op !== 'string') return ''
  const place = Array.isArray(path) ? path.map(describeKey).join('.') : path
  return typeof place === 'string' ? ` (${brief(op)} "${brief(place)}")` : ` (${brief(op)})`
}

function describeKey(key: unknown): string {
  return isObject(key) ? '…' : String(key)
}

function brief(text: string): string {
  return text.length > 120 ? `${text.slice(0, 120)}…` : text
}

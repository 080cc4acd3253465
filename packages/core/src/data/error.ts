import type { Key } from '../api/paths.js'

/** The stable reasons for which Smudge refuses something. */
export type ErrorCode =
  | 'bad-argument'
  | 'bad-path'
  | 'bad-rule'
  | 'bad-root'
  | 'not-a-container'
  | 'unsupported-write'
  | 'cycle'
  | 'too-deep'
  | 'too-large'
  | 'too-sparse'
  | 'too-many-rounds'
  | 'async-update'
  | 'write-in-selector'
  | 'mutation-forbidden'
  | 'frozen'
  | 'cannot-restore'
  | 'save-failed'
  | 'save-cancelled'
  | 'bad-input'
  | 'bad-patch'
  | 'patch-failed'
  | 'storage-failed'
  | 'storage-corrupt'
  | 'storage-newer'
  | 'storage-outdated'
  | 'not-storable'

/** What Smudge throws. The message says what was attempted, where, and what to do instead. */
export class SmudgeError extends Error {
  override readonly name = 'SmudgeError'

  constructor(
    /** Why it was refused. */
    readonly code: ErrorCode,
    message: string,
    /** Where it was refused; `[]` is the root, or no place in particular. */
    readonly path: readonly Key[] = [],
    options?: { cause?: unknown },
  ) {
    super(message, options)
  }
}

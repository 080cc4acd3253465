import type { RebaseOptions } from '../api/options.js'
import type { Key } from '../api/paths.js'
import type { Conflict } from '../api/records.js'
import { markedData } from '../baseline/mark-dirty.js'
import { withOwnRows, withoutGuessedRows } from '../diff/guesses.js'
import { inheritIdentity } from '../diff/inherit-identity.js'
import { Merge } from '../diff/merge.js'
import { mergeBase } from '../diff/merge-base.js'
import type { Guesses, SaveContext } from '../rows/pair-saved-rows-with-reply.js'
import { unshare } from '../rows/unshare.js'
import type { Tree } from '../tree/tree.js'
import { ValueCopier } from '../tree/value-copier.js'
import { checkArgument } from '../values/refuse.js'
import { applyMerged } from '../write/apply-merged.js'
import { checkRoot } from '../write/root.js'

export function checkRebaseOptions(options: RebaseOptions | undefined): void {
  const choice = options?.onConflict ?? 'local'
  const isValid = choice === 'local' || choice === 'remote' || typeof choice === 'function'
  checkArgument(isValid, 'the option onConflict', "'local', 'remote' or a function")
}

/**
 * `store.rebase`: makes `next` the baseline and merges the edits into it, as part of a step.
 * `repliesTo` is the save that `next` is the reply to, if any.
 */
export function rebase(
  tree: Tree,
  next: unknown,
  options?: RebaseOptions,
  repliesTo?: SaveContext,
): Conflict[] {
  checkRebaseOptions(options)
  const { rules } = tree.config
  const toRaw = (value: unknown, path: Key[]): unknown =>
    new ValueCopier(tree, [...path]).toRaw(value)
  retractGuesses(tree)
  const local = tree.root.seal()
  let { data: base, pendingSave } = tree.baseline.current
  const copier = new ValueCopier(tree, [])
  let remote = copier.toRaw(next, base)
  checkRoot(remote, local)
  tree.objects.hasDisplacedData ||= copier.reusedInKeylessRow
  const { hasDisplacedData } = tree.objects
  remote = inheritIdentity(remote, base, rules, repliesTo)
  if (pendingSave) {
    // The server may have received the save already, so `remote` may contain some of what was sent.
    const sent = pendingSave.data
    const guesses: Guesses = new Map()
    remote = inheritIdentity(remote, sent, rules, { base, sent: undefined, guesses })
    base = mergeBase(base, sent, remote, rules)
    const data = new Merge().run(base, sent, remote, rules)
    pendingSave = {
      data: hasDisplacedData ? unshare(data) : data,
      guesses: guesses.size ? guesses : undefined,
    }
  }
  const merge = new Merge(options?.onConflict, toRaw, markedData(tree))
  const merged = merge.run(base, local, remote, rules)
  checkRoot(merged, local)
  applyMerged(tree, hasDisplacedData && merged !== remote ? unshare(merged) : merged)
  tree.baseline.update('rebase', { data: remote, pendingSave })
  return merge.conflicts
}

/** Forgets the server's rows that were taken for the save's own. The next rebase brings them anew. */
export function retractGuesses(tree: Tree): void {
  const { data, pendingSave } = tree.baseline.current
  const guesses = pendingSave?.guesses
  if (!guesses) return
  applyMerged(tree, withOwnRows(tree.root.seal(), guesses))
  tree.baseline.update('rebase', {
    data: withoutGuessedRows(data, guesses),
    pendingSave: { data: withOwnRows(pendingSave.data, guesses) },
  })
}

import type { RebaseOptions } from '../api/options.js'
import type { Conflict } from '../api/records.js'
import { alignReply } from '../diff/align-reply.js'
import { withOwnRows, withoutGuessedRows } from '../diff/guesses.js'
import { Merge } from '../diff/merge.js'
import { mergeBase } from '../diff/merge-base.js'
import type { Guesses, SaveContext } from '../rows/saved-rows.js'
import { Import } from '../tree/arrival.js'
import { applyMerged } from '../tree/retarget.js'
import { checkRoot } from '../tree/root.js'
import { checkArgument } from '../values/refuse.js'
import type { Baseline } from './baseline.js'
import { markedData } from './marks.js'

export function checkChoice(options: RebaseOptions | undefined): void {
  const choice = options?.onConflict ?? 'local'
  const isValid = choice === 'local' || choice === 'remote' || typeof choice === 'function'
  checkArgument(isValid, 'the option onConflict', "'local', 'remote' or a function")
}

/** Makes `next` the baseline and merges the edits into it, as part of a step. */
export function rebase(
  baseline: Baseline,
  next: unknown,
  options: RebaseOptions | undefined,
  saved?: SaveContext,
): Conflict[] {
  checkChoice(options)
  const { tree } = baseline
  const { rules } = tree
  retractGuesses(baseline)
  const guesses: Guesses = new Map()
  const local = tree.root.seal()
  let { data: base, sent } = baseline.current
  let remote = new Import(tree, []).rawOf(next, base)
  checkRoot(remote, local)
  remote = alignReply(remote, base, rules, saved)
  if (sent) {
    remote = alignReply(remote, sent, rules, { base, sent: undefined, guesses })
    base = mergeBase(base, sent, remote, rules)
    sent = new Merge().run(base, sent, remote, rules)
  }
  const merge = new Merge(
    options?.onConflict,
    (value, path) => new Import(tree, [...path]).rawOf(value),
    markedData(baseline),
  )
  const merged = merge.run(base, local, remote, rules)
  checkRoot(merged, local)
  applyMerged(tree.root, merged, rules)
  baseline.update({ data: remote, sent, guesses: guesses.size ? guesses : undefined })
  return merge.conflicts
}

/** Forgets the rows that were taken for the save's own. A rebase must follow, to bring them anew. */
export function retractGuesses(baseline: Baseline): void {
  const { tree, current } = baseline
  const { guesses } = current
  if (!guesses) return
  applyMerged(tree.root, withOwnRows(tree.root.seal(), guesses), tree.rules)
  const [data, sent] = [
    withoutGuessedRows(current.data, guesses),
    withOwnRows(current.sent, guesses),
  ]
  baseline.update({ data, sent, guesses: undefined })
}

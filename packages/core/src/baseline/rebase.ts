import type { RebaseOptions } from '../api/options.js'
import type { Conflict } from '../api/records.js'
import { align, type Saved } from '../diff/align.js'
import { type Guesses, withOwnRows, withoutGuessed } from '../diff/guesses.js'
import { commonGround, Merge } from '../diff/merge.js'
import { Import } from '../tree/arrival.js'
import { follow } from '../tree/retarget.js'
import { checkRoot } from '../tree/root.js'
import { demand } from '../values/refuse.js'
import type { Baseline } from './baseline.js'
import { markedData } from './marks.js'

export function checkChoice(options: RebaseOptions | undefined): void {
  const choice = options?.onConflict ?? 'local'
  const isValid = choice === 'local' || choice === 'remote' || typeof choice === 'function'
  demand(isValid, 'the option onConflict', "'local', 'remote' or a function")
}

/** Makes `next` the baseline and merges the edits into it, as part of a step. */
export function rebase(
  baseline: Baseline,
  next: unknown,
  options: RebaseOptions | undefined,
  saved?: Saved,
): Conflict[] {
  checkChoice(options)
  const { tree } = baseline
  const { rules } = tree
  retractGuesses(baseline)
  const guesses: Guesses = new Map()
  const local = tree.root.release()
  let { data: base, sent } = baseline.now
  let remote = new Import(tree, []).rawOf(next, base)
  checkRoot(remote, local)
  remote = align(remote, base, rules, saved)
  if (sent) {
    remote = align(remote, sent, rules, { base, answered: undefined, guesses })
    base = commonGround(base, sent, remote, rules)
    sent = new Merge().run(base, sent, remote, rules)
  }
  const merge = new Merge(
    options?.onConflict,
    (value, path) => new Import(tree, [...path]).rawOf(value),
    markedData(baseline),
  )
  const merged = merge.run(base, local, remote, rules)
  checkRoot(merged, local)
  follow(tree.root, merged, rules)
  baseline.move({ data: remote, sent, guesses: guesses.size ? guesses : undefined })
  return merge.conflicts
}

/** Forgets the rows that were taken for the save's own. A rebase must follow, to bring them anew. */
export function retractGuesses(baseline: Baseline): void {
  const { tree, now } = baseline
  const { guesses } = now
  if (!guesses) return
  follow(tree.root, withOwnRows(tree.root.release(), guesses), tree.rules)
  const [data, sent] = [withoutGuessed(now.data, guesses), withOwnRows(now.sent, guesses)]
  baseline.move({ data, sent, guesses: undefined })
}

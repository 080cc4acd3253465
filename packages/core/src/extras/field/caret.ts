/** How much of the text beside the caret is looked for, if there are changes on both sides of it. */
const CONTEXT_LENGTH = 16

/** The selection in an input, and the text that it is in. */
export interface Caret {
  text: string
  start: number
  end: number
  direction: 'forward' | 'backward' | 'none' | undefined
}

/** Checkboxes, dates and some others have none. */
export function caretOf(input: HTMLInputElement): Caret | undefined {
  const { value: text, selectionStart: start, selectionEnd: end, selectionDirection } = input
  if (typeof start !== 'number' || end === null) return undefined
  return { text, start, end, direction: selectionDirection ?? undefined }
}

/** Selects in the input's present text what `caret` had in its own. */
export function placeCaret(input: HTMLInputElement, { text, start, end, direction }: Caret): void {
  if (!text || typeof input.selectionStart !== 'number') return
  const moved = (at: number): number => positionIn(input.value, text, at)
  input.setSelectionRange(moved(start), moved(end), direction)
}

/** Where a position of the text `before` is in the text `after`. */
function positionIn(after: string, before: string, at: number): number {
  const shortest = Math.min(before.length, after.length)
  let sameStart = 0
  while (sameStart < shortest && before[sameStart] === after[sameStart]) sameStart++
  if (at <= sameStart) return at
  let sameEnd = 0
  while (sameEnd < shortest - sameStart && before.at(-1 - sameEnd) === after.at(-1 - sameEnd))
    sameEnd++
  if (sameEnd && at >= before.length - sameEnd) return at + after.length - before.length
  for (let length = CONTEXT_LENGTH; length > 2; length--) {
    const ahead = after.indexOf(before.slice(at, at + length), sameStart)
    const behind = after.indexOf(before.slice(at - length, at), sameStart)
    if (length <= at && behind >= 0) return behind + length
    if (length <= before.length - at && ahead >= 0) return ahead
  }
  return after.length - sameEnd
}

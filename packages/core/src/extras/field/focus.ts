// The focus belongs to a place in the store, and not to an element. A framework renders some time after
// a step, so what the focused input had is noted as the step ends, and put back once the page has changed.

import type { Store } from '../../index.js'
import { internalsOf } from '../common/index.js'
import { nameOf } from './binding.js'
import { type Caret, caretOf, placeCaret } from './caret.js'

/** How long the focus waits for the input of a row that has moved. */
const WAIT_MS = 500

/** Lasts from a step until the page shows it, which may be with another input in place of the focused one. */
interface Move {
  input: HTMLInputElement
  part: Store<unknown>
  hasNewPath: boolean
  caret: Caret | undefined
  refocus(): void
  end(): void
}

let focused: { input: HTMLInputElement; stop(): void } | undefined
let move: Move | undefined
/** From a change of the focused input's value, until the input shows it. */
let caretBefore: Caret | undefined
let isEntering = false

export function hasFocus(element: Element): boolean {
  return (element.getRootNode() as Document).activeElement === element
}

/** Follows the place of an input that has the focus. A name alone may fit places of several stores. */
export function followFocus(
  input: HTMLInputElement,
  partsNamed: (name: string) => Store<unknown>[],
): void {
  cancelMove()
  stopFollowingFocus()
  const stops = partsNamed(input.name).map((part) => {
    const { owner, isGone } = internalsOf(part)
    let name = nameOf(part)
    const onStep = (): void => {
      const last = name
      name = isGone() ? '' : nameOf(part)
      if (move?.hasNewPath || !hasFocus(input)) return
      const hasNewPath = name !== last
      // A row that keeps its path may be shown elsewhere, as in another group of a query. But the
      // next input with its name may also be another store's.
      awaitMove({ input, part, hasNewPath }, () => hasNewPath || partsNamed(name).includes(part))
    }
    return internalsOf(owner).observe(onStep, { changes: false, scans: false })
  })
  focused = {
    input,
    stop() {
      for (const stop of stops) stop()
    },
  }
}

export function stopFollowingFocus(): void {
  focused?.stop()
  focused = caretBefore = undefined
}

export function isFollowed(input: unknown): boolean {
  return focused?.input === input
}

/** Whether an input that loses the focus now does so because its row has moved. */
export function isMoving(input: unknown): boolean {
  return !!move?.hasNewPath && move.input === input
}

/** The user has turned elsewhere. */
export function cancelMove(): void {
  move?.end()
}

function awaitMove(
  start: Pick<Move, 'input' | 'part' | 'hasNewPath'>,
  isShown: () => boolean,
): void {
  cancelMove()
  const { input, part } = start
  const { ownerDocument, type, value } = input
  const caret = caretOf(input)
  const added: Element[] = []
  const refocus = (records = observer.takeRecords()): void => {
    for (const { addedNodes } of records) added.push(...(addedNodes as NodeListOf<Element>))
    const { activeElement, body } = ownerDocument
    if ((activeElement && activeElement !== body) || internalsOf(part).isGone()) return
    const name = nameOf(part)
    const next = added
      .flatMap((node) => [node, ...(node.querySelectorAll?.('[name]') ?? [])] as HTMLInputElement[])
      .filter((one) => one.name === name && one.type === type && one.isConnected)
    const isBox = /radio|checkbox/.test(type)
    const same = (isBox && next.find((one) => one.value === value)) || next[0]
    if (!same || !isShown()) return
    end()
    same.focus()
    if (caret) placeCaret(same, caret)
  }
  const observer: MutationObserver = new MutationObserver(refocus)
  observer.observe(input.getRootNode(), { childList: true, subtree: true })
  const timers = [setTimeout(() => hasFocus(input) && end()), setTimeout(() => end(), WAIT_MS)]
  const end = (): void => {
    observer.disconnect()
    timers.forEach(clearTimeout)
    move = undefined
  }
  move = { ...start, caret, refocus, end }
}

/** Runs the handler for what the user has entered. */
export function whileEntering(handle: () => void): void {
  const wasEntering = isEntering
  if (move && hasFocus(move.input)) move.end()
  isEntering = true
  try {
    handle()
  } finally {
    isEntering = wasEntering
  }
}

export function isUserEntering(): boolean {
  return isEntering
}

/** Call it before the input with this name may be given another text. */
export function noteCaret(name: string): void {
  if (focused?.input.name !== name || !hasFocus(focused.input)) return
  caretBefore = caretOf(focused.input)
  // Whoever types at the end goes on there, also if a mask adds to the text.
  if (isEntering && caretBefore?.start === caretBefore?.text.length) caretBefore = undefined
}

/** Call it once the input with this name shows the store. */
export function restoreFocus(name: string): void {
  if (move && nameOf(move.part) === name) move.refocus()
  if (!caretBefore || focused?.input.name !== name) return
  // An input that is bound by path shows another row's text until it is given its row's new path.
  if (caretBefore.text !== focused.input.value)
    placeCaret(focused.input, move?.caret ?? caretBefore)
  caretBefore = undefined
}

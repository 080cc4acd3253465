// What appears between a press and its release can move the button from under the pointer.

/** What waits for the press under way, if there is one. */
let waiting: (() => void)[] | undefined

/** Listens to `pointerdown` and `mousedown`: a tap has ended as a pointer before it moves the focus. */
export function startPress({ currentTarget: root, isTrusted }: Event): void {
  // A script's press, as in a test that opens a menu, may never be released.
  if (waiting || !root || !isTrusted) return
  const own: (() => void)[] = []
  const end = (): void => {
    if (waiting !== own) return
    waiting = undefined
    for (const [type, listener] of ends) root.removeEventListener(type, listener, true)
    for (const work of own) work()
  }
  const ends = Object.entries<EventListener>({
    // This comes before the click, whose handler may revert the form and must have the last word.
    // A select tells of its choice only afterwards, and a render in between would take that back.
    mouseup: ({ target }) => (target as Element).closest?.('select') || end(),
    dragend: end,
    pointercancel: end,
    keydown: end,
    // A disabled button has no `mouseup`, and a menu of the browser's hides the release altogether.
    pointerup: () => setTimeout(end),
    pointermove: (event) => (event as PointerEvent).buttons || end(),
  })
  for (const [type, listener] of ends) root.addEventListener(type, listener, true)
  waiting = own
}

/** Runs `work` now or, while the pointer is pressed, once that has ended. */
export function afterPress(work: () => void): void {
  if (waiting) waiting.push(work)
  else work()
}

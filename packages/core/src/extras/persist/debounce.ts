const PAUSE_MS = 200
const LONGEST_WAIT_MS = 2000

/** Runs `action` after a pause in the calls to `request`, or soon anyway if there is no pause. */
export function debounce(action: () => void): { request(): void; cancel(): void } {
  let pause: ReturnType<typeof setTimeout> | undefined
  let deadline: ReturnType<typeof setTimeout> | undefined

  function cancel(): void {
    clearTimeout(pause)
    clearTimeout(deadline)
    deadline = undefined
  }

  function fire(): void {
    cancel()
    action()
  }

  function request(): void {
    clearTimeout(pause)
    pause = setTimeout(fire, PAUSE_MS)
    deadline ??= setTimeout(fire, LONGEST_WAIT_MS)
  }

  return { request, cancel }
}

import { history } from './board.js'
import { keepFocus } from './focus.js'

/** Ctrl or ⌘ with Z, Shift+Z and Y. */
export function undoOrRedo(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.isComposing) return
  // The text of a card that is not added yet is the browser's to undo.
  if (event.target instanceof HTMLInputElement && event.target.value) return
  const key = event.key.toLowerCase()
  if (key !== 'z' && key !== 'y') return
  event.preventDefault()
  keepFocus(key === 'y' || event.shiftKey ? history.redo : history.undo)
}

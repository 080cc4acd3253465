import { useEffect } from 'react'
import type { Editor } from '../editor/editor.js'

/** Ctrl or ⌘ with Z, Shift+Z, Y and S. They replace the undo of the focused input. */
export function useShortcuts({ undo, history, saving }: Editor): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (!(event.ctrlKey || event.metaKey) || event.altKey || event.isComposing) return
      const key = event.key.toLowerCase()
      if (key === 'z' && !event.shiftKey) undo()
      else if (key === 'z' || key === 'y') history.redo()
      else if (key === 's') void saving.save()
      else return
      event.preventDefault()
    }
    window.addEventListener('keydown', onKeyDown)
    return () => window.removeEventListener('keydown', onKeyDown)
  }, [undo, history, saving])
}

import { useSelector } from '@smudge/react'
import type { Editor } from '../editor/editor.js'
import { preferences } from '../editor/preferences.js'
import { Button } from './button.js'
import { useEditor } from './editor-context.js'

function describeProblem({ form, saving }: Editor): string | undefined {
  const wantsToSave = preferences.state.autosave || form.submitStatus() === 'invalid'
  if (wantsToSave && !form.isValid()) {
    return `Not saved. ${form.conflicts().length ? form.error() : 'Correct the marked fields first.'}`
  }
  const reason = saving.state.get('hasFailed') && form.submitError()
  if (!reason) return undefined
  return form.isUnconfirmed()
    ? `Saving failed. ${reason} It is safe to save again.`
    : `Not saved. ${reason}`
}

/** Why the order is not saved, and a way to what needs mending. */
export function SaveProblem() {
  const editor = useEditor()
  const { form } = editor
  const problem = useSelector(form, () => describeProblem(editor))
  const hasPlace = useSelector(form, () => form.conflicts().length > 0 || !!firstMarkedField())

  function firstMarkedField(): string | undefined {
    return form.errors().find(({ path }) => path)?.path
  }

  function goToPlace(): void {
    if (form.conflicts().length) document.getElementById('conflict')?.focus()
    else void form.focus(firstMarkedField())
  }

  if (!problem) return null
  return (
    <div className="notice error">
      <p role="alert">{problem}</p>
      {hasPlace && <Button onClick={goToPlace}>Show me</Button>}
    </div>
  )
}

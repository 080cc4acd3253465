import type { Form } from '@smudge/core/form'
import { createContext, useContext } from 'react'
import type { Editor } from '../editor/editor.js'
import type { Saving } from '../editor/saving.js'
import type { Order } from '../order/schema.js'

export interface FormEditor extends Editor {
  form: Form<Order>
  saving: Saving
}

export const EditorContext = createContext<FormEditor | null>(null)

export function useEditor(): FormEditor {
  const editor = useContext(EditorContext)
  if (!editor) throw new Error('useEditor must be called below an EditorContext.')
  return editor
}

import type { Store } from '@smudge/core'
import { type FieldKind, useField } from '@smudge/react'
import { RotateCcw } from 'lucide-react'
import { type ReactNode, useId } from 'react'
import { useCountedRender } from '../editor/meter.js'
import { formatValue } from '../order/format.js'
import { Button } from './button.js'

interface FieldProps {
  field: Store<string | number | boolean | null>
  label: string
  as?: FieldKind
  /** The options that make this field a select. */
  children?: ReactNode
}

/** An input that shows its error, whether it is dirty, what it was, and a way back. */
export function Field({ field, label, as, children }: FieldProps) {
  const { props, error, original, isDirty, revert } = useField(field, { as })
  const id = useId()
  const Control = children ? 'select' : 'input'
  // A cell of a new line has nothing to go back to; the line as a whole is marked.
  const isEdited = isDirty && original !== undefined
  useCountedRender()

  function revertAndRefocus(): void {
    revert()
    document.getElementById(id)?.focus()
  }

  return (
    <div className={`field ${as ?? 'text'}`} data-dirty={isEdited}>
      <label htmlFor={id}>{label}</label>
      <Control {...props} id={id} autoComplete="off" aria-describedby={`${id}-hint`}>
        {children}
      </Control>
      <div className="hint">
        <span id={`${id}-hint`} className={error && 'problem'}>
          {error ?? (isEdited && `was ${formatValue(original, props.name)}`)}
        </span>
        {isEdited && (
          <Button icon={RotateCcw} label={`Revert ${label}`} onClick={revertAndRefocus} />
        )}
      </div>
    </div>
  )
}

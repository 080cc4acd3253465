import { formatPath, SmudgeError } from '../../index.js'
import { isObject } from '../common/index.js'
import { blankOf, type FieldBinding } from './binding.js'
import { listValue, selectionValue, tickValue } from './choices.js'
import type { Format } from './kinds.js'
import { type Parsed, parseText } from './parse-text.js'

/** A native control, or what a UI kit gives in its place. */
export type Control = Partial<Omit<HTMLInputElement, 'value'>> & { value?: unknown }

/** The control of an event. A bare value counts as a control that has nothing but that value. */
export function controlOf(eventOrValue: unknown): Control {
  const { target } = Object(eventOrValue)
  const isEvent = isObject(target) && ('value' in target || 'checked' in target)
  return isEvent ? (target as Control) : { value: eventOrValue }
}

/** Whether the user types a control's value, as opposed to choosing it. */
export function isTypedIn({ value, type = '' }: Control, { kind }: Format): boolean {
  return (
    typeof value === 'string' && kind !== 'checkbox' && !/checkbox|radio|select|file/.test(type)
  )
}

/** The value that a control holds. */
export function readControl(binding: FieldBinding, format: Format, control: Control): Parsed {
  const { type, value, checked } = control
  const { kind } = format
  const like = binding.memory.lastNonBlank
  if (type === 'file') return { value: filesValue(binding, control) }
  if (type === 'select-multiple')
    return { value: selectionValue(binding, control as unknown as HTMLSelectElement) }

  // A UI kit's "none" is an empty text, and may clear any field.
  if (typeof value === 'string' && typeof kind === 'string' && (value || type)) {
    if (isObject(like) && !(like instanceof Date)) {
      const message = `An input cannot edit the object at '${formatPath(binding.keys)}'. Use the field's set or option.`
      throw new SmudgeError('unsupported-write', message, binding.keys)
    }
  }
  // React 18 puts `checked` on a select too.
  const canTick = kind === 'checkbox' && checked !== undefined && !/radio|select/.test(type ?? '')
  if (type === 'checkbox' || canTick) return { value: tickValue(binding, !!checked) }
  if (typeof value === 'string') return parseText(binding, format, value, type)

  if ((value ?? null) === null || Number.isNaN(value)) {
    const blank = kind === 'list' ? [] : typeof like === 'string' && kind !== 'number' ? '' : null
    return { value: blankOf(binding, blank) }
  }
  // Text fields and sliders give lists too, whose order counts. A UI kit's select comes with a name.
  if (Array.isArray(value) && (!value.length || 'name' in control))
    return { value: listValue(binding, value) }
  const isTick = kind === 'checkbox' && typeof value === 'boolean' && typeof like === 'number'
  return { value: isTick ? tickValue(binding, value) : value }
}

function filesValue(binding: FieldBinding, { files, multiple }: Control): unknown {
  const chosen = Array.from(files ?? [])
  if (!chosen.length) return blankOf(binding, multiple ? [] : null)
  return multiple ? chosen : chosen[0]
}

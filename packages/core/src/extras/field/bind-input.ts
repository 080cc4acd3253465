import { INTERNALS } from '../../api/internals.js'
import type { InputAt, Path, Store } from '../../index.js'
import { checkOption, checkStore } from '../common/index.js'
import { itemFor, itemsOf } from './choices.js'
import { type AnyFieldSelector, type PathOrOptions, selectField } from './create-field.js'
import type { AnyField, Field } from './field.js'
import { hasFocus, isMoving, noteCaret, restoreFocus, whileEntering } from './focus.js'
import { hasMachineNumbers, show } from './kinds.js'
import { boundInputs, listenAround, noteFocus } from './page.js'
import type { InputOptions, InputProps, OptionProps } from './types.js'

type InputElement = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement

/** Keeps an input, a select or a textarea in step with one place. Returns a function that stops it. */
export function bindInput<T>(
  element: InputElement,
  part: Store<T>,
  options?: InputOptions<NoInfer<T>>,
): () => void
export function bindInput<T, P extends string>(
  element: InputElement,
  store: Store<T>,
  path: Path<T, P>,
  options?: InputOptions<NoInfer<InputAt<T, P>>>,
): () => void
export function bindInput(
  element: InputElement,
  store: Store<unknown> | AnyFieldSelector,
  path?: PathOrOptions | [choice?: unknown],
  options?: InputOptions,
): () => void {
  const isInput = /^(input|select|textarea)$/.test(element?.localName)
  checkOption('bindInput', 'element', isInput, 'an input, a select or a textarea')
  const input = element as HTMLInputElement
  // `AttachField`, for the frameworks' packages.
  if ('mount' in Object(store)) return attach(input, store as AnyFieldSelector, path as [])
  checkStore('bindInput', store as Store<unknown>)
  const selector = selectField(store as Store<unknown>, path as PathOrOptions, options)
  const stops = [selector.mount(), attach(input, selector, [])]
  return () => {
    for (const stop of stops.splice(0).reverse()) stop()
  }
}

/** `option` holds the value that a radio button or a checkbox stands for, unless its own `value` says so. */
function attach(
  input: HTMLInputElement,
  selector: AnyFieldSelector,
  option: [choice?: unknown],
): () => void {
  const { field } = selector[INTERNALS]
  const propsOf = (): InputProps | OptionProps => {
    const current = selector.peek()
    return option.length ? current.option(option[0]) : propsFor(input, field, current)
  }
  const render = (): void => write(input, propsOf())
  const onChange = (): void =>
    whileEntering(() => {
      propsOf().onChange({ target: input })
      // The store may have kept its value, and then no subscriber is called.
      render()
    })
  const onBlur = (event: Event): void => {
    const leave = (): unknown => isMoving(input) || selector.peek().props.onBlur(event)
    // Chromium blurs an element as it takes it off the page, while that still seems connected.
    const { sourceCapabilities, relatedTarget } = Object(event)
    if (sourceCapabilities !== null || relatedTarget) leave()
    else queueMicrotask(() => input.isConnected && !hasFocus(input) && leave())
  }
  const listeners = Object.entries<EventListener>({
    input: () => isChosen(input) || onChange(),
    change: () => (isChosen(input) || input.value !== propsOf().value) && onChange(),
    blur: onBlur,
  })

  const isNew = !boundInputs.has(input)
  boundInputs.add(input)
  listenAround(input)
  // A server's HTML can be typed in before its script has loaded.
  const { value, defaultValue } = input
  const wasTypedIn = isNew && typeof input.selectionStart === 'number' && value !== defaultValue
  if (wasTypedIn && defaultValue === propsOf().value) onChange()
  else render()
  if (hasFocus(input) && !isMoving(input)) noteFocus(input)

  // They capture, so that the page's own handlers find the store up to date.
  for (const [type, listener] of listeners) input.addEventListener(type, listener, true)
  const stopListening = selector.subscribe(render)
  const optionsObserver = input.localName === 'select' ? new MutationObserver(render) : undefined
  optionsObserver?.observe(input, { childList: true, subtree: true, attributeFilter: ['value'] })
  return () => {
    for (const [type, listener] of listeners) input.removeEventListener(type, listener, true)
    stopListening()
    optionsObserver?.disconnect()
    field.entry.suspendIfGone()
  }
}

function isChosen({ type }: HTMLInputElement): boolean {
  return /checkbox|radio|select|file/.test(type)
}

/** A field's props, as they must be for this very element. */
function propsFor(
  input: HTMLInputElement,
  field: Field,
  current: AnyField,
): InputProps | OptionProps {
  const { props, value } = current
  const { type, step } = input
  const format = field.format(step)
  if (type === 'checkbox' && format.kind === 'list')
    return { ...current.option(itemFor(field.binding, input.value)), value: input.value }
  if (type === 'checkbox') return { ...props, checked: !!value }
  const typed = field.entry.typedOver(field.binding, value)
  // A slider beside a text input must not be given its text.
  if (typed && (typed.control === input || !typed.control.isConnected)) return props
  const shown = show(hasMachineNumbers(type) ? { ...format, locale: undefined } : format, value)
  if (type !== 'radio') return { ...props, ...shown }
  return { ...props, value: input.value, checked: shown.value === input.value }
}

function write(input: HTMLInputElement, props: InputProps | OptionProps): void {
  const { name, value } = props
  if (input.name !== name) input.name = name
  if (props['aria-invalid']) input.setAttribute('aria-invalid', 'true')
  else input.removeAttribute('aria-invalid')
  if (input.localName === 'select') {
    select(input as Element as HTMLSelectElement, value)
    return
  }
  if (input.localName === 'input' && !input.hasAttribute('type')) {
    if (props.type) input.type = props.type
    else if ('inputMode' in props && !input.inputMode) input.inputMode = 'decimal'
  }
  if (props.checked !== undefined) input.checked = props.checked
  if (input.type === 'file' || value === undefined || input.value === String(value)) return
  noteCaret(name)
  input.value = String(value)
  restoreFocus(name)
}

function select(element: HTMLSelectElement, value: InputProps['value']): void {
  const chosen = new Set(itemsOf(value).map(String))
  if (element.multiple)
    for (const option of element.options) option.selected = chosen.has(option.value)
  else element.value = String(value ?? '')
}

// React's props carry no ref, so fields find their inputs by name, from a few listeners on the page.

import type { Store } from '../../index.js'
import { cancelMove, followFocus, isMoving, stopFollowingFocus } from './focus.js'
import { startPress } from './press.js'

/** A field that is on the page. */
interface Mounted {
  part(): Store<unknown>
}

const mountedByName = new Map<string, Set<Mounted>>()

/** The inputs that `bindInput` keeps. */
export const boundInputs = new WeakSet<Element>()

const LISTENERS: [type: string, listener: EventListener, isCapture: boolean][] = [
  // Before the form's own handler, which may stop the event, and after it, as it may change the values.
  ['reset', makeValuesDefaults, true],
  ['reset', makeValuesDefaults, false],
  ['focusin', (event) => noteFocus(event.composedPath()[0] as HTMLInputElement), true],
  ['pointerdown', cancelMove, true],
  ['pointerdown', startPress, true],
  ['mousedown', startPress, true],
]

let hasNewFields = false

/** Notes that a field's inputs have this name, until the returned function is called. */
export function addToPage(name: string, field: Mounted, isNew: boolean): () => void {
  if (!mountedByName.size) listenTo(globalThis)
  const fields = mountedByName.get(name) ?? new Set()
  mountedByName.set(name, fields.add(field))
  hasNewFields ||= isNew
  const active = focusedIn(globalThis.document)
  if (active?.name === name && !isMoving(active)) noteFocus(active)
  return () => {
    fields.delete(field)
    if (!fields.size) mountedByName.delete(name)
    if (mountedByName.size) return
    stopFollowingFocus()
    for (const listener of LISTENERS) globalThis.removeEventListener?.(...listener)
  }
}

/** A shadow root or a frame keeps some events to itself. Its listeners go when it does. */
export function listenAround(element: Partial<Element>): void {
  const root = element.isConnected && element.getRootNode?.()
  if (root && root !== globalThis.document) listenTo((root as Document).defaultView ?? root)
}

function listenTo(target: Partial<EventTarget>): void {
  for (const listener of LISTENERS) target.addEventListener?.(...listener)
}

/** Finds the roots of inputs that no event has told of. It walks the page only if fields have come since. */
export function listenEverywhere(): void {
  if (hasNewFields) listenBelow(globalThis.document)
  hasNewFields = false
}

function listenBelow(root: ParentNode | undefined): void {
  for (const element of root?.querySelectorAll('*') ?? []) {
    const inner = element.shadowRoot ?? (element as HTMLIFrameElement).contentDocument
    if (!inner?.firstElementChild) continue
    listenAround(inner.firstElementChild)
    listenBelow(inner)
  }
}

function focusedIn(root: DocumentOrShadowRoot | undefined): HTMLInputElement | undefined {
  const active = root?.activeElement
  return active?.shadowRoot
    ? focusedIn(active.shadowRoot)
    : (active as HTMLInputElement | undefined)
}

/** Follows the focus of an element, if it is the input of a field. */
export function noteFocus(input: HTMLInputElement): void {
  listenAround(input)
  followFocus(input, (name) => Array.from(mountedByName.get(name) ?? [], (field) => field.part()))
}

let stepsByName: Map<string, string> | undefined

/** The `step` of the input with this name. All that ask in one tick share one search. */
export function stepOf(name: string): string | undefined {
  if (!stepsByName) {
    const inputs = globalThis.document?.querySelectorAll<HTMLInputElement>('input[step]') ?? []
    stepsByName = new Map(Array.from(inputs, (input) => [input.name, input.step]))
    queueMicrotask(() => {
      stepsByName = undefined
    })
  }
  return stepsByName.get(name)
}

/**
 * A form's reset, which React also makes after an `action`, puts each control back to its default. React
 * keeps the default of a text input equal to its value, but not that of other controls.
 */
function makeValuesDefaults({ target }: Event): void {
  // The form may be of another frame, and a field that is named "elements" would hide its own property.
  if (Object.prototype.toString.call(target) !== '[object HTMLFormElement]') return
  const controls = Reflect.get(HTMLFormElement.prototype, 'elements', target)
  for (const control of controls as Iterable<Element> as Iterable<HTMLInputElement>) {
    const { name, type } = control
    if (!mountedByName.has(name) || type === 'file') continue
    if (type.startsWith('select')) {
      const { options } = control as Element as HTMLSelectElement
      const states = Array.from(options, (option) => [option, option.selected] as const)
      for (const [option, isSelected] of states) option.defaultSelected = isSelected
    } else if (/checkbox|radio/.test(type)) control.defaultChecked = control.checked
    else if (type === 'number' || boundInputs.has(control)) control.defaultValue = control.value
  }
}

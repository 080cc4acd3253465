import { contains } from './findings.js'

// A form element has a property for each of its inputs' names, so none of its own members can be trusted.

const RETRY_MS = 16
const MAX_RETRIES = 30

function isForm(value: unknown): value is HTMLFormElement {
  return Object.prototype.toString.call(value) === '[object HTMLFormElement]'
}

/** What a submit handler was called with. */
export interface Trigger {
  readonly event: object | undefined
  readonly submitter: HTMLElement | undefined
  /** The element in which to look for inputs first. */
  readonly form: HTMLFormElement | undefined
  /** Whether it is the submit event of another form, which has bubbled up through a portal. */
  readonly isForeign: boolean
}

/** Call it at once: React clears an event's `currentTarget` when its handler returns. */
export function triggerOf(given: unknown): Trigger {
  const event = typeof Object(given).preventDefault === 'function' ? (given as object) : undefined
  // An action gets only the form's data, but runs while the browser's event lasts.
  const isAction = typeof FormData === 'function' && given instanceof FormData
  const { type, currentTarget, target, submitter, nativeEvent } = Object(
    isAction ? globalThis.event : given,
  )
  const source = isAction
    ? (target ?? globalThis.document?.activeElement)
    : (currentTarget ?? target)
  const button = type === 'click' && !isForm(source) ? source : undefined
  return {
    event,
    submitter: event && (submitter ?? nativeEvent?.submitter ?? button ?? undefined),
    form: isForm(source) ? source : (source?.form ?? source?.closest?.('form') ?? undefined),
    isForeign:
      !!event && type === 'submit' && isForm(source) && isForm(target) && source !== target,
  }
}

/** Watches for the user to type or to move the focus. Gives a function that stops it, and says whether they have. */
export function watchUser(): () => boolean {
  const { document } = globalThis
  const focused = document?.activeElement
  let hasActed = false
  const note = ({ type, target }: Event): void => {
    hasActed ||= type === 'input' || target !== focused
  }
  const types = ['input', 'focusin']
  for (const type of types) document?.addEventListener?.(type, note, true)
  return () => {
    for (const type of types) document?.removeEventListener?.(type, note, true)
    return hasActed
  }
}

/** Places, by the `name` that their inputs have. */
export interface Targets {
  /** An input at or below one of these will do. */
  readonly paths: readonly string[]
  /** So will one with exactly one of these names. */
  readonly names?: ReadonlySet<string> | undefined
  readonly form?: HTMLFormElement | undefined
  readonly reveal?: ((path: string) => unknown) | undefined
}

/** Focuses the first input on the page for one of some places, and says whether there is one. */
export async function focusFirst(targets: Targets): Promise<boolean> {
  const { paths, reveal, form } = targets
  const [first] = paths
  const own = { paths: paths.slice(0, 1), form }
  if (
    reveal &&
    first !== undefined &&
    !inputsFor({ ...own, names: targets.names }).some(isVisible)
  ) {
    await reveal(first)
    // What was revealed may be rendered in a later frame.
    if (await retry(() => tryFocus(inputsFor(own)))) return true
  }
  const inputs = inputsFor(targets)
  if (tryFocus(inputs)) return true
  if (!inputs.some((input) => input.matches(':disabled'))) return false
  // The inputs of an action's form may be disabled until the submit has resolved, so it cannot wait for this.
  const hasActed = watchUser()
  void retry(() => inputsFor(targets).some((input) => !input.matches(':disabled'))).then(
    (isEnabled) => !hasActed() && isEnabled && tryFocus(inputsFor(targets)),
  )
  return false
}

async function retry(attempt: () => boolean): Promise<boolean> {
  for (let count = 0; count < MAX_RETRIES && globalThis.document; count++) {
    if (attempt()) return true
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS))
  }
  return false
}

/** Those of the form come first, and then those that belong to no form. */
function inputsFor({ paths, names, form }: Targets): HTMLInputElement[] {
  const exact = new Set(paths)
  const isWanted = (name: string): boolean =>
    !!names?.has(name) ||
    exact.has(name) ||
    [...name.matchAll(/^|[.[]/g)].some(
      ({ index }) => exact.has(name.slice(0, index)) && contains(name.slice(0, index), name),
    )
  const root = form
    ? Reflect.apply(Object.getPrototypeOf(form).getRootNode, form, [{ composed: true }])
    : globalThis.document
  const inputs = namedIn(root as ParentNode | undefined).filter((input) =>
    isWanted(input.getAttribute('name') as string),
  )
  if (!form) return inputs
  return [form, undefined].flatMap((owner) => inputs.filter((input) => formOf(input) === owner))
}

function formOf(input: HTMLInputElement): HTMLFormElement | undefined {
  const { host } = input.getRootNode() as ShadowRoot
  return (
    input.form ??
    input.closest('form') ??
    (host instanceof Element ? formOf(host as HTMLInputElement) : undefined)
  )
}

/** In the order of the page, with what open shadow roots have. */
function namedIn(root: ParentNode | undefined, found: HTMLInputElement[] = []): HTMLInputElement[] {
  for (const element of root?.querySelectorAll<HTMLInputElement>('*') ?? []) {
    if (isForm(element as unknown)) continue
    if (element.hasAttribute('name') && !element.matches('meta, details, iframe'))
      found.push(element)
    if (element.shadowRoot) namedIn(element.shadowRoot, found)
  }
  return found
}

function isVisible(input: HTMLInputElement): boolean {
  return (
    (input.checkVisibility?.({ visibilityProperty: true }) ?? true) ||
    !!input.closest('details:not([open])')
  )
}

function tryFocus(inputs: HTMLInputElement[]): boolean {
  return inputs.some((input) => {
    const control = controlOf(input, inputs)
    const closed = 'details:not([open])'
    const around = input.closest('summary')?.parentElement?.parentElement ?? input
    for (let details = around.closest(closed); details; details = around.closest(closed))
      details.setAttribute('open', '')
    control?.focus()
    return !!control && (control.getRootNode() as Document).activeElement === control
  })
}

function controlOf(input: HTMLInputElement, all: HTMLInputElement[]): HTMLElement | undefined {
  if (input.type === 'radio')
    return all.find(({ name, checked }) => name === input.name && checked) ?? input
  if (input.getAttribute('aria-hidden') !== 'true') return input
  // A UI kit's select has its name on a hidden input, beside the element that the user operates.
  return input.parentElement?.querySelector<HTMLElement>('[tabindex="0"], button') ?? undefined
}

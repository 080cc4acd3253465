/** The element in which to look for inputs: the form that an event came from, if any. */
export function formOfEvent(event: unknown): Element | undefined {
  const { currentTarget, target } = Object(event)
  const source: HTMLButtonElement | undefined = currentTarget ?? target
  if (source?.tagName === 'FORM') return source
  return source?.form ?? source?.closest?.('form') ?? undefined
}

/** Focuses the first control on the page that has one of these names, and can take the focus. */
export function focusFirst(names: ReadonlySet<string>, within: Element | undefined): void {
  const root = (within?.getRootNode() ?? globalThis.document) as ParentNode | undefined
  // With the attribute `form`, an input outside a form belongs to it.
  const isInForm = (input: HTMLInputElement): boolean =>
    !within || input.form === within || within.contains(input)
  const inputs = [...(root?.querySelectorAll<HTMLInputElement>('[name]') ?? [])].filter(
    (input) => names.has(input.getAttribute('name') as string) && isInForm(input),
  )
  for (const input of inputs) {
    const control = controlOf(input, inputs)
    control?.focus()
    if (control && (control.getRootNode() as Document).activeElement === control) return
  }
}

function controlOf(input: HTMLInputElement, all: HTMLInputElement[]): HTMLElement | undefined {
  if (input.type === 'radio')
    return all.find(({ name, checked }) => name === input.name && checked) ?? input
  if (input.getAttribute('aria-hidden') !== 'true') return input
  // A UI kit's select has its name on a hidden input, beside the element that the user operates.
  return input.parentElement?.querySelector<HTMLElement>('[tabindex="0"], button') ?? undefined
}

// A form's reset, which React also makes after an `action`, puts each control back to its default.
// React keeps the default of a text input equal to its value, but not that of the controls here.

/** Before the form's own handler, which may stop the event, and after it, as it may change the values. */
const PHASES = [true, false]

/** How many fields of each name are on the page. */
const mounted = new Map<string, number>()

/** Keeps a reset from changing the controls with this name, until the returned function is called. */
export function keepThroughReset(name: string): () => void {
  if (!mounted.size)
    for (const capture of PHASES)
      globalThis.addEventListener?.('reset', makeValuesDefaults, capture)
  mounted.set(name, (mounted.get(name) ?? 0) + 1)
  return () => {
    const count = (mounted.get(name) as number) - 1
    if (count) mounted.set(name, count)
    else mounted.delete(name)
    if (!mounted.size)
      for (const capture of PHASES)
        globalThis.removeEventListener?.('reset', makeValuesDefaults, capture)
  }
}

function makeValuesDefaults({ target }: Event): void {
  if (!(target instanceof HTMLFormElement)) return
  // A field that is named "elements" would hide the form's own property.
  const controls: Iterable<Element> = Reflect.get(HTMLFormElement.prototype, 'elements', target)
  for (const control of controls as Iterable<HTMLInputElement>) {
    if (!mounted.has(control.name)) continue
    if (control instanceof HTMLSelectElement) {
      const options = Array.from(control.options, (option) => [option, option.selected] as const)
      for (const [option, isSelected] of options) option.defaultSelected = isSelected
    } else if (/checkbox|radio/.test(control.type)) control.defaultChecked = control.checked
    else if (control.files?.length) restoreFiles(control)
    else if (control.type === 'number') control.defaultValue = control.value
  }
}

function restoreFiles(input: HTMLInputElement): void {
  const chosen = new DataTransfer()
  for (const file of input.files ?? []) chosen.items.add(file)
  setTimeout(() => {
    input.files = chosen.files
  })
}

import { internalsOf, isObject } from '../common/index.js'
import { blankOf, type FieldBinding } from './binding.js'

/** Whether two values are one choice: equal, or records with one key. */
export function isSameChoice({ store }: FieldBinding, a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b)) return a === b || Object.is(a, b)
  const { recordKey, equal } = internalsOf(store)
  const key = recordKey(a)
  return key === undefined ? equal(a, b) : key === recordKey(b)
}

export function itemsOf(list: unknown): readonly unknown[] {
  return Array.isArray(list) ? list : []
}

/** The value for a checkbox. It keeps to the baseline's own way of saying yes and no. */
export function tickValue(binding: FieldBinding, isTicked: boolean): unknown {
  const original = binding.store.original(binding.keys)
  const isNumber = typeof binding.memory.lastNonBlank === 'number'
  if (isTicked) return original || (isNumber ? 1 : true)
  return blankOf(binding, isNumber ? 0 : false)
}

/** The value for the ticked items of a list. Ticks have no order, so the baseline's items give its list. */
export function listValue(binding: FieldBinding, items: readonly unknown[]): unknown {
  if (!items.length) return blankOf(binding, [])
  const original = itemsOf(binding.store.original(binding.keys))
  const isOriginal =
    original.length === items.length &&
    original.every((old) => items.some((item) => isSameChoice(binding, old, item)))
  return isOriginal ? original : items
}

/** The value for a `<select multiple>`. An item that has no option stays. */
export function selectionValue(binding: FieldBinding, select: HTMLSelectElement): unknown {
  const options = Array.from(select.options)
  const offered = new Set(options.map(({ value }) => value))
  const others = itemsOf(binding.store.snapshot(binding.keys)).filter(
    (item) => !offered.has(String(item)),
  )
  const chosen = options.filter(({ selected }) => selected).map(({ value }) => value)
  return listValue(binding, [...others, ...chosen.map((text) => itemFor(binding, text))])
}

/** The item of a list that an element's `value` stands for. */
export function itemFor({ store, keys, memory }: FieldBinding, text: string): unknown {
  const known = [...itemsOf(store.original(keys)), ...itemsOf(memory.lastNonBlank)]
  const fallback = typeof known[0] === 'number' ? Number(text) : text
  return known.find((item) => String(item) === text) ?? fallback
}

/** The value once the option for `choice` is clicked. */
export function optionValue(binding: FieldBinding, isList: boolean, choice: unknown): unknown {
  const { store, keys } = binding
  const original = store.original(keys)
  if (!isList) return isSameChoice(binding, original, choice) ? original : choice
  const items = itemsOf(store.snapshot(keys))
  const others = items.filter((item) => !isSameChoice(binding, item, choice))
  return listValue(binding, others.length < items.length ? others : [...items, choice])
}

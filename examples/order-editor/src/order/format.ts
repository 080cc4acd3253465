import type { Edit } from '@smudge/core'

export const formatMoney = new Intl.NumberFormat(undefined, {
  style: 'currency',
  currency: 'EUR',
}).format

export function formatCount(count: number, noun: string): string {
  return `${count.toLocaleString()} ${noun}${count === 1 ? '' : 's'}`
}

/** Any value of an order, in a few words. */
export function formatValue(value: unknown): string {
  if (value === undefined || value === null || value === '') return 'empty'
  if (value instanceof Date) return value.toLocaleDateString(undefined, { dateStyle: 'medium' })
  if (typeof value === 'boolean') return value ? 'yes' : 'no'
  if (Array.isArray(value)) return formatCount(value.length, 'line')
  if (typeof value !== 'object') return String(value)
  return 'item' in value ? String(value.item || 'new line') : JSON.stringify(value)
}

const labels: Record<string, string> = {
  customer: 'Customer',
  due: 'Delivery date',
  shipping: 'Shipping',
  discount: 'Discount',
  signature: 'Signature',
  note: 'Note',
  'packing.pallets': 'Pallets',
  lines: 'The lines',
  'lines.*.item': 'Name',
  'lines.*.qty': 'Quantity',
  'lines.*.price': 'Price',
}

/** What an edit is about, such as "Quantity of Oat milk". */
export function describeEdit({ kind, pattern, row }: Edit): string {
  if (kind === 'added' || kind === 'removed') return formatValue(row)
  const label = labels[pattern] ?? pattern
  return row ? `${label} of ${formatValue(row)}` : label
}

import type { Edit, OpenConflict } from '@smudge/core'
import type { Order } from './schema.js'

const euros = new Intl.NumberFormat(undefined, { style: 'currency', currency: 'EUR' })
// A day with no time is read as midnight in UTC.
const days = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeZone: 'UTC' })

/** A dash stands for a sum that is too large to be exact. */
export function formatMoney(cents: number): string {
  return Number.isSafeInteger(cents) ? euros.format(cents / 100) : '—'
}

export function formatCount(count: number, noun: string): string {
  return `${count.toLocaleString()} ${noun}${count === 1 ? '' : 's'}`
}

/** Any value of an order, in a few words. */
export function formatValue(value: unknown, field?: string): string {
  if (value === undefined || value === null || value === '') return 'empty'
  const day = field === 'due' ? Date.parse(`${value}T00:00Z`) : Number.NaN
  if (!Number.isNaN(day)) return days.format(day)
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

/** Such as "Quantity of Oat milk". */
function describePlace(pattern: string, line: unknown): string {
  const label = labels[pattern] ?? pattern
  return line ? `${label} of ${formatValue(line)}` : label
}

export function describeEdit({ kind, pattern, row }: Edit): string {
  return kind === 'added' || kind === 'removed' ? formatValue(row) : describePlace(pattern, row)
}

/** A line is named by its item, since its position may change. */
export function describeConflict(
  { kind, path, local, remote }: OpenConflict,
  order: Order,
): string {
  if (kind === 'removed') return formatValue(local ?? remote)
  const pattern = path.map((key) => (typeof key === 'number' ? '*' : key)).join('.')
  const [, index] = path
  return describePlace(pattern, typeof index === 'number' && order.lines[index])
}

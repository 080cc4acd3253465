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

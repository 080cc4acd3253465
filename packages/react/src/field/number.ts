const decimal = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i
const groupedByCommas = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/
const groupedByPoints = /^[+-]?[1-9]\d{0,2}(\.\d{3})+,\d*$/

/**
 * The number that was typed, or `undefined` while the text is not one.
 *
 * A point or a comma starts the decimals, so `1,5` is never 15. Only `1,500` can be read two ways,
 * and there the user's locale decides.
 */
export function parseNumber(typed: string, asBigInt: boolean): number | bigint | undefined {
  // Input methods give full-width digits, and some locales group with spaces.
  let text = typed.normalize('NFKC').replace(/\s/g, '').replace('−', '-')
  if (groupedByPoints.test(text)) text = text.replaceAll('.', '')
  else if (groupedByCommas.test(text) && !(0.5).toLocaleString().includes(',')) {
    text = text.replaceAll(',', '')
  }
  text = text.replace(',', '.')
  if (asBigInt) return /^[+-]?\d+$/.test(text) ? BigInt(text) : undefined
  return decimal.test(text) && Number.isFinite(+text) ? +text : undefined
}

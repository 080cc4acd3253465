/** By locale, what it writes for each currency, the longest first. */
const symbolsByLocale = new Map<string | undefined, string[]>()

/**
 * An amount without the currency at either end. `normalize` is what `text` went through. Letters count
 * only if the locale writes them for some currency, so `12K` stays as it is.
 */
export function withoutCurrency(
  text: string,
  locale: string | undefined,
  normalize: (text: string) => string,
): string {
  const [, before = '', digits, after = ''] = /^(\D*)(.*\d)(\D*)$/.exec(text) ?? []
  if (!digits) return text
  const strip = (end: string): string => {
    const symbol =
      /\p{L}/u.test(end) && symbolsOf(locale, normalize).find((one) => end.includes(one))
    return end.replace(symbol || /\p{Sc}/u, '')
  }
  const [start, end] = [strip(before), strip(after)]
  const hasCurrency = start !== before || end !== after
  // Some locales write an amount's minus last.
  return hasCurrency && end === '-' ? `-${start}${digits}` : start + digits + end
}

function symbolsOf(locale: string | undefined, normalize: (text: string) => string): string[] {
  const known = symbolsByLocale.get(locale)
  if (known) return known
  const symbolOf = (currency: string, currencyDisplay: 'symbol' | 'narrowSymbol'): string => {
    const format = new Intl.NumberFormat(locale, { style: 'currency', currency, currencyDisplay })
    return normalize(format.formatToParts(1).find(({ type }) => type === 'currency')?.value ?? '')
  }
  const symbols = (Intl.supportedValuesOf?.('currency') ?? []).flatMap((code) => {
    const narrow = symbolOf(code, 'narrowSymbol')
    // Some country writes its money as K, L or R, which elsewhere is a slip or a unit.
    return [code, symbolOf(code, 'symbol'), ...(/^[a-z]$/i.test(narrow) ? [] : [narrow])]
  })
  symbolsByLocale.set(
    locale,
    symbols.sort((a, b) => b.length - a.length),
  )
  return symbols
}

/** Returns a function that gives a language's digits as ASCII ones, and any space, minus or full-width sign as the plain one. */
export function plainDigits(language: string): (text: string) => string {
  const { format } = new Intl.NumberFormat(language)
  const digits = Array.from({ length: 10 }, (_, digit) => format(digit))
  return (text) =>
    text
      .replace(/\p{Nd}/gu, (digit) => (digits.includes(digit) ? `${digits.indexOf(digit)}` : digit.normalize('NFKC')))
      .replace(/[！-～]/g, (sign) => sign.normalize('NFKC'))
      .replace(/\p{Cf}/gu, '')
      .replace(/\s+/g, ' ')
      .replace(/[−–]/g, '-')
}

/** Returns a function that reads a number as a language writes it, with or without a currency. */
export function numberReader(language: string): (text: string) => string | undefined {
  const parts = new Intl.NumberFormat(language).formatToParts(1234567.8)
  const sign = (type: string): string => parts.find((part) => part.type === type)?.value ?? ''
  // Spaces and apostrophes group digits anywhere. A point or a comma is what the language says, and nothing else.
  const group = `[ '’${sign('group')}]`
  const whole = `[1-9]\\d{0,2}(?:${group}\\d{2})*(?:${group}\\d{3})+|\\d*`
  const number = new RegExp(`^(${whole})(?:[${sign('decimal')}](\\d+))?(e[-+]?\\d+)?$`, 'i')
  const plain = plainDigits(language)
  let currencies: Set<string> | undefined

  const isCurrency = (word: string): boolean => {
    if (/^[A-Z]{0,3}\p{Sc}$/u.test(word)) return true
    currencies ??= currenciesIn(language)
    return currencies.has(word)
  }

  return (text) => {
    const unbracketed = plain(text).replace(/^\((.*)\)$/, '-$1')
    const [, outer = '', before = '', inner = '', digits = '', after = ''] =
      /^([-+]?)([^\d.,+-]*)([-+]?)([\d.,](?:.*\d)?)(\D*)$/.exec(unbracketed) ?? []
    const units = [before.trim(), after.trim()].filter(Boolean)
    const [match, integer = '', fraction, exponent = ''] = number.exec(digits) ?? []
    if (!match || !(integer || fraction) || (outer && inner) || units[1] || !units.every(isCurrency)) return
    const minus = outer + inner === '-' ? '-' : ''
    return `${minus}${integer.replace(/\D/g, '') || 0}${fraction ? `.${fraction}` : ''}${exponent}`
  }
}

/** The codes of all currencies, and the signs that a language has for them, such as `zł`. */
function currenciesIn(language: string): Set<string> {
  const signOf = (currency: string): string | undefined =>
    new Intl.NumberFormat(language, { style: 'currency', currency })
      .formatToParts(1)
      .find((part) => part.type === 'currency')?.value
  return new Set(Intl.supportedValuesOf('currency').flatMap((code) => [code, signOf(code) ?? code]))
}

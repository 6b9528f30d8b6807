import { languageAt } from '../../../plugin.js'

/** The language around an element, and then the browser's, in which the person's spreadsheet is likely to be. */
export function languagesAt(element: Element): [string, ...string[]] {
  const browsers = browserLanguage()
  const pages = languageAt(element) ?? browsers
  // A browser in "en" must not make 1/2/2026 ambiguous on a page in "en-US".
  return pages === browsers || (browsers === 'en' && pages.startsWith('en-')) ? [pages] : [pages, browsers]
}

export function browserLanguage(): string {
  try {
    return Intl.getCanonicalLocales(navigator.language.replaceAll('_', '-'))[0] ?? 'en'
  } catch {
    return 'en'
  }
}

import { safe } from '../../../plugin.js'

/** The language around an element, and then the browser's, in which the person's spreadsheet is likely to be. */
export function languagesAt(element: Element): [string, ...string[]] {
  const browsers = canonical(navigator.language) ?? 'en'
  const pages = canonical(safe(element).closest('[lang]:not([lang=""])')?.getAttribute('lang')) ?? browsers
  // English without a country adds nothing to English with one.
  return pages === browsers || (browsers === 'en' && pages.startsWith('en-')) ? [pages] : [pages, browsers]
}

function canonical(language: string | null | undefined): string | undefined {
  try {
    return Intl.getCanonicalLocales(language?.replaceAll('_', '-'))[0]
  } catch {
    return undefined
  }
}

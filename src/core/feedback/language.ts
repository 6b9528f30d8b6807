import { closest, rootOf } from '../dom/nodes.js'

/** The nearest `lang` around an element, as a canonical tag. Undefined if there is none, or it is no language. */
export function languageAt(element: Element): string | undefined {
  const stated = closest(element, '[lang]:not([lang=""])')
  if (stated) return canonicalLanguage(stated.getAttribute('lang'))
  const root = rootOf(element)
  return root instanceof ShadowRoot ? languageAt(root.host) : undefined
}

export function canonicalLanguage(language: string | null | undefined): string | undefined {
  try {
    return Intl.getCanonicalLocales(language?.replaceAll('_', '-'))[0]
  } catch {
    return undefined
  }
}

import { canonicalLanguage, languageAt } from '../feedback/language.js'
import type { Words } from '../feedback/messages.js'
import type { Options } from './options.js'

/** What holds for every list on the page. */
interface Site {
  defaults: Options
  languages: Map<string | undefined, Partial<Words>>
}

/** `locales/de.min.js` may load before the core's script, and a page may load two cores. All share what is under this key. */
const KEY = Symbol.for('cocooned.site')

export function site(): Site {
  const page = globalThis as { [KEY]?: Site }
  page[KEY] ??= { defaults: {}, languages: new Map() }
  return page[KEY]
}

/** A plugin that gives these words to the lists whose nearest `lang` is this language, or a variant such as `pt-BR` for `pt`. */
export function defineLocale(language: string, words: Partial<Words>): { install(): void } {
  const tag = canonicalLanguage(language)
  if (!tag) throw new Error(`Cocooned: "${language}" is no language. Use a tag such as sv or pt-BR.`)
  return { install: () => void site().languages.set(tag, words) }
}

/** The `messages` that a list in `pt-BR` gets: those for `pt`, for `pt-Latn`, and for itself. */
export function translationsFor(container: HTMLElement): Options[] {
  const { languages } = site()
  const tag = languages.size > 0 ? languageAt(container) : undefined
  if (!tag) return []
  const { language, script } = new Intl.Locale(tag).maximize()
  return [language, `${language}-${script}`, tag].map((it) => ({ messages: languages.get(it) }))
}

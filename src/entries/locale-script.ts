import type { Plugin } from '../index.js'

/** Turns a language on, whether the core's script comes before this one or after it. */
export function bootWith(locale: Plugin): void {
  if (window.Cocooned) window.Cocooned.use(locale)
  else locale.install?.()
}

import type { Plugin } from '../index.js'
import { Cocooned } from './page-core.js'

/**
 * Starts the core with one dialect, and replaces the core script if that was loaded first. Does nothing after the full
 * script, which has `duplicateItem` and every dialect.
 */
export function bootWith(dialect: Plugin, name: string): void {
  const loaded = window.Cocooned
  if ((loaded && 'duplicateItem' in loaded) || Cocooned.dialects.includes(name)) return
  if (loaded !== Cocooned) loaded?.stop?.()
  Cocooned.dialects.push(name)
  Cocooned.use(dialect)
  window.Cocooned = Cocooned
  Cocooned.start()
}

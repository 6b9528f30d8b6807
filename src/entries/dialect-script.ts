import type { Plugin } from '../index.js'
import { Cocooned } from './page-core.js'

/** Starts the core with one dialect. The core script gives way to it, and the full script has the dialect already. */
export function bootWith(dialect: Plugin, name: string): void {
  const present = window.Cocooned
  if ((present && 'duplicateItem' in present) || Cocooned.dialects.includes(name)) return
  if (present !== Cocooned) present?.stop?.()
  Cocooned.dialects.push(name)
  Cocooned.use(dialect)
  window.Cocooned = Cocooned
  Cocooned.start()
}

import type { Plugin } from '../index.js'

/** Each script has its own copy of this file, so the plugins are kept under a key that all of them can make. */
const KEY = Symbol.for('cocooned.addOns')

/** The plugins that came by a script of their own, and that the full script lacks. */
export function addOns(): Record<string, Plugin> {
  const page = globalThis as { [KEY]?: Record<string, Plugin> }
  page[KEY] ??= {}
  return page[KEY]
}

import type { Plugin } from '../index.js'
import { addOns } from './add-ons.js'
import { bootWith as bootWithDialect } from './dialect-script.js'

/** Starts as a dialect's script does, for a plugin that the full script lacks. It is on beside that too, in either order. */
export function bootWith(plugin: Plugin, name: string): void {
  bootWithDialect(plugin, name)
  if (addOns()[name]) return
  addOns()[name] = plugin
  window.Cocooned?.use(plugin)
}

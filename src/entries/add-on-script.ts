import type { Plugin } from '../index.js'
import { bootWith as bootWithDialect } from './dialect-script.js'

/** Starts as a dialect's script does, for a plugin that the full script lacks. It is on beside that too, in either order. */
export function bootWith(plugin: Plugin, name: string): void {
  bootWithDialect(plugin, name)
  const running = window.Cocooned
  if (!running || running.addOns?.[name]) return
  running.addOns = { ...running.addOns, [name]: plugin }
  running.use(plugin)
}

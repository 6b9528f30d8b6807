import type { Plugin } from '../core/list/plugins.js'
import { Cocooned } from '../core/page/cocooned.js'

declare global {
  interface Window {
    /** `addOns` has the plugins that came by a script of their own, and that the full script lacks. */
    Cocooned?: typeof Cocooned & { addOns?: Record<string, Plugin> }
  }
}

/** Starts from a script tag, wherever on the page it stands. */
export function boot(): void {
  window.Cocooned = Cocooned
  Cocooned.start()
}

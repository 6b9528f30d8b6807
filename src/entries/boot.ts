import { Cocooned } from '../core/page/cocooned.js'

declare global {
  interface Window {
    Cocooned?: typeof Cocooned
  }
}

/** Starts from a script tag, wherever on the page it stands. */
export function boot(): void {
  window.Cocooned = Cocooned
  Cocooned.start()
}

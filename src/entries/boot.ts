import { Cocooned } from '../core/cocooned.js'

declare global {
  interface Window {
    Cocooned?: typeof Cocooned
  }
}

/** Starts from a script tag, wherever on the page it stands. */
export function boot(): void {
  window.Cocooned = Cocooned
  Cocooned.start()
  // A row that the parser delivered in pieces is read again once it is whole.
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', () => Cocooned.start())
}

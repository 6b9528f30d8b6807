/** Runs a check when the page's own listeners have run, unless a test runner has taken its DOM away by then. */
export function checkLater(check: () => void): void {
  setTimeout(() => typeof document === 'undefined' || check())
}

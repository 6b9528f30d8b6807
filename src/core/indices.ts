let highest = 0

/** Notes a row's index, so that no later row gets it, whatever the clock says. */
export function reserveIndex(prefix: string): void {
  // Longer indices are beyond exact counting, and beyond any timestamp too.
  highest = Math.max(highest, Number(/\[(\d{1,15})]$/.exec(prefix)?.[1] ?? 0))
}

export function nextIndex(): string {
  highest = Math.max(highest + 1, Date.now())
  return `${highest}`
}

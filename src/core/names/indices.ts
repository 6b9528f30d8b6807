const TIMESTAMP = /(?<!\d)\d{13,15}(?!\d)/g

let highest = 0

/** Notes the timestamps in these names, so that no later row gets one of them, whatever the clock says. */
export function reserveIndices(names: string[]): void {
  for (const [index] of names.join().matchAll(TIMESTAMP)) highest = Math.max(highest, Number(index))
}

/** A timestamp that is higher than any before it. */
export function uniqueIndex(): string {
  highest = Math.max(highest + 1, Date.now())
  return `${highest}`
}

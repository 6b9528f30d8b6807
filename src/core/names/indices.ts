const TIMESTAMP = /(?<!\d)\d{13,15}(?!\d)/g

/** Lower than any that the clock gives. */
export const EARLIEST_TIMESTAMP = 1e12

let highest = 0

/** Whether an index was made by `uniqueIndex` or the like, and is no place in a sequence. */
export function isTimestamp(index: number): boolean {
  return index >= 1e9
}

/** Notes the timestamps in these names, so that no later row gets one of them, whatever the clock says. */
export function reserveIndices(names: string[]): void {
  for (const [index] of names.join().matchAll(TIMESTAMP)) highest = Math.max(highest, Number(index))
}

/** A timestamp that is higher than any before it. */
export function uniqueIndex(): string {
  highest = Math.max(highest + 1, Date.now())
  return `${highest}`
}

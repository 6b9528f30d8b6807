import type { Step } from './widgets/copied-widget.js'

const INTERVAL = 25
/** A widget may have to load before it starts. */
const TIMEOUT = 10_000

/** Tries each step until it is done. Calls `giveUp` if the time runs out. */
export function retryUntilDone(steps: Step[], item: HTMLElement, giveUp: () => void): void {
  if (steps.length === 0) return
  const deadline = Date.now() + TIMEOUT
  let pending = steps
  const attempt = (): void => {
    pending = item.isConnected ? pending.filter((step) => !step()) : []
    if (pending.length === 0) return
    if (Date.now() < deadline) setTimeout(attempt, INTERVAL)
    else giveUp()
  }
  setTimeout(attempt)
}

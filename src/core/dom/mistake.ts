import { cached } from './memo.js'
import { safe } from './nodes.js'

/** An error in the page's markup or options. It names the element, the cause and the fix. */
export function mistake(element: Element, problem: string): Error {
  const { localName, id, classList } = safe(element)
  const name = [localName + (id && `#${id}`), ...classList].join('.')
  return new Error(`Cocooned: <${name}> ${problem}.`, { cause: element })
}

/** Logs a failure instead of throwing it, so that one broken list leaves the others working. */
export function report(error: unknown): void {
  console.error(error, (error as Error).cause ?? '')
}

/** Runs one list's work, and logs what that throws. */
export function logErrors(work: () => void): void {
  try {
    work()
  } catch (error) {
    report(error)
  }
}

const warned = new WeakMap<Element, Set<string>>()

/** Names a slip: markup that works, but cannot do what it seems to promise. A list hears of each once. */
export function warn(container: Element, problem: string): void {
  const known = cached(warned, container, () => new Set())
  if (!known.has(problem)) console.warn(mistake(container, problem).message)
  known.add(problem)
}

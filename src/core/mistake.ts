/** An error in the page's markup or options. It names the element, the cause and the fix. */
export function mistake(element: Element, problem: string): Error {
  const id = element.getAttribute('id')
  const name = [element.localName + (id ? `#${id}` : ''), ...element.classList].join('.')
  return new Error(`Cocooned: <${name}> ${problem}.`, { cause: element })
}

/** Logs a failure instead of throwing it, so that one broken list leaves the others working. */
export function report(error: unknown): void {
  console.error(error, (error as Error).cause ?? '')
}

import { closest, safe } from '../dom/nodes.js'

let region: Element | undefined
let timer: ReturnType<typeof setTimeout> | undefined

/** Has screen readers say a text. Without a language, it is in that of the page. */
export function speak(container: HTMLElement, text: string, language?: string): void {
  // An open modal makes the rest of the page inert, live regions included.
  const host = closest(container, 'dialog') ?? safe(container).ownerDocument.body
  if (region?.parentNode !== host) region = host.querySelector(':scope>[data-cocooned-status]') ?? createRegion(host)
  const status = region

  // Screen readers only speak a region that they knew before its text changed.
  status.textContent = ''
  if (language) status.setAttribute('lang', language)
  else status.removeAttribute('lang')
  clearTimeout(timer)
  timer = setTimeout(() => {
    status.textContent = text
  }, 50)
}

function createRegion(host: HTMLElement): HTMLElement {
  const region = host.appendChild(document.createElement('div'))
  region.dataset.cocoonedStatus = 'true'
  region.setAttribute('role', 'status')
  region.setAttribute('aria-live', 'polite')
  region.style.cssText = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)'
  return region
}

import { closest, safe } from '../dom/nodes.js'
import { languageAt } from './language.js'
import { type Facts, fillIn } from './messages.js'

let region: Element | undefined
let timer: ReturnType<typeof setTimeout> | undefined

/** Has screen readers say a message. A translated one is in its list's `lang`. A list with `lang="de"` may still have our English ones. */
export function speak(container: HTMLElement, message: string, facts: Facts, isTranslated: boolean): void {
  const text = fillIn(message, facts, container)
  const language = isTranslated ? languageAt(container) : undefined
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

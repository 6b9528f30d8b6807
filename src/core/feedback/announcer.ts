import { closest, safe } from '../dom/nodes.js'

/** `{position}` is the row's place, counted from 1, `{count}` the number of live rows, and `{label}` its name. */
export const MESSAGES = {
  added: 'Added at position {position} of {count}',
  removed: 'Removed position {position}, {count} left',
  restored: 'Restored to position {position} of {count}',
  moved: 'Moved to position {position} of {count}',
  limit: 'No more than {count} allowed',
  min: 'At least {count} needed',
}

/** What stands in for a default message when the row has a name. */
const WITH_LABEL: Record<string, string> = {
  [MESSAGES.added]: 'Added {label} at position {position} of {count}',
  [MESSAGES.removed]: 'Removed {label}, {count} left',
  [MESSAGES.restored]: 'Restored {label} to position {position} of {count}',
  [MESSAGES.moved]: 'Moved {label} to position {position} of {count}',
}

export type Messages = typeof MESSAGES

/** The texts of `cocooned-ts/paste`, which has their defaults. */
export type PasteMessages = Record<`paste${'Cell' | 'Column' | 'Limit' | 'Empty' | 'Failed' | 'Yes' | 'No'}`, string> &
  Partial<Record<`paste${PasteRefusal | PasteReason | PasteReport}`, string>>

type PasteRefusal = 'Size' | 'Ask'
type PasteReason =
  'Number' | 'Decimal' | 'Date' | 'Year' | 'Time' | 'Format' | 'Length' | 'Option' | 'Switch' | 'Mixed' | 'Unclear'
type PasteReport =
  `Added${'' | 'One'}` | 'Header' | 'Assigned' | `Skipped${'Row' | 'Column' | 'Blank'}` | 'Undo' | 'Undone' | 'Total'

interface Facts {
  position: number
  count: number
  label?: string
}

let region: Element | undefined
let timer: ReturnType<typeof setTimeout> | undefined

export function announce(container: HTMLElement, message: string, facts: Facts): void {
  const text = ((facts.label && WITH_LABEL[message]) || message).replace(
    /{(position|count|label)}/g,
    (_, key: keyof Facts) => `${key === 'label' ? facts.label || facts.position || '' : facts[key]}`,
  )
  // An open modal makes the rest of the page inert, live regions included.
  const host = closest(container, 'dialog') ?? safe(container).ownerDocument.body
  if (region?.parentNode !== host) region = host.querySelector(':scope>[data-cocooned-status]') ?? createRegion(host)
  const status = region

  // Screen readers only speak a region that they knew before its text changed.
  status.textContent = ''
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

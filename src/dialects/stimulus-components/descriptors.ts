import { safe } from '../../plugin.js'

/** One entry of a `data-action`, such as `keydown.enter@window->nested-form#add:prevent`. */
export interface Descriptor {
  type: string
  /** The key and its modifiers. */
  keys: string[]
  global?: 'window' | 'document'
  identifier: string
  method: string
  options: string[]
}

const DESCRIPTOR = /^(?:([^@]+)(?:@(window|document))?->)?([^#]+)#([^:]+)(.*)$/
const MODIFIERS = ['alt', 'ctrl', 'meta', 'shift'] as const
const KEYS: Record<string, string> = { esc: 'escape', space: ' ', page_up: 'pageup', page_down: 'pagedown' }
const DEFAULT_TYPES: Record<string, string> = {
  form: 'submit',
  details: 'toggle',
  input: 'input',
  select: 'change',
  textarea: 'input',
}

/** Selects the elements that may have an action of this controller. `my-nested-form#add` matches `nested-form` too. */
export function actionSelector(identifier: string): string {
  return `[data-action*="${identifier}#"]`
}

export function descriptorsOf(element: Element): Descriptor[] {
  const tokens = safe(element).getAttribute('data-action')?.split(/\s+/) ?? []
  return tokens.flatMap((token) => {
    const [, event = defaultType(element), global, identifier, method = '', options = ''] = DESCRIPTOR.exec(token) ?? []
    if (!identifier) return []
    // A key follows its event, and a mouse event follows its modifiers: `keydown.ctrl+a`, `ctrl+click`.
    const [, keyEvent, filter] = /^(key(?:down|up|press))\.(.+)/.exec(event) ?? []
    const keys = (filter ?? event).split('+')
    const type = keyEvent ?? (keys.pop() as string)
    return { type, keys, global: global as Descriptor['global'], identifier, method, options: options.split(':') }
  })
}

export function accepts({ keys, options }: Descriptor, element: Element, event: Event): boolean {
  if (options.includes('self') && event.target !== element) return false
  if (!keys[0] || !(event instanceof KeyboardEvent || event instanceof MouseEvent)) return true

  const key = keys.find((it) => !MODIFIERS.includes(it as never))
  const pressed = event instanceof KeyboardEvent ? event.key.toLowerCase().replace('arrow', '') : undefined
  return MODIFIERS.every((it) => event[`${it}Key`] === keys.includes(it)) && (!key || (KEYS[key] ?? key) === pressed)
}

function defaultType(element: Element): string {
  const { localName } = safe(element)
  return safe(element).matches('input[type=submit]') ? 'click' : (DEFAULT_TYPES[localName] ?? 'click')
}

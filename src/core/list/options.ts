import { mistake } from '../dom/mistake.js'
import { dataOf } from '../dom/nodes.js'
import { type Animator, collapse } from '../feedback/animation.js'
import { confirmAsTurboDoes } from '../feedback/confirm.js'
import { MESSAGES, type Messages, mergeMessages, type Words } from '../feedback/messages.js'

export type Confirm = (message: string, trigger: HTMLElement) => boolean | Promise<boolean>

/** A container's options, with every default filled in. */
export interface Settings {
  limit: number
  min: number
  startWith: number
  reorderable: false | { startAt: number }
  removal: 'flag' | 'omit'
  indices: 'timestamp' | 'sequential'
  idField: string
  destroyField: string
  positionField: string
  keepRemoved: boolean
  animate: boolean
  duration: number
  animator: Animator
  focus: boolean
  messages: Messages
  emitChange: boolean
  emitInput?: boolean
  confirm: Confirm
}

export interface Options extends Partial<Omit<Settings, 'limit' | 'min' | 'reorderable' | 'messages'>> {
  limit?: number | `${number}` | false | null
  min?: number | false | null
  reorderable?: boolean | { startAt?: number }
  messages?: Partial<Words>
}

const CHOICES: Record<string, unknown[]> = { removal: ['flag', 'omit'], indices: ['timestamp', 'sequential'] }

let reducedMotion: MediaQueryList | undefined

/** Later options win. Only `messages` merge, key by key. */
export function mergeOptions(...layers: (Options | undefined)[]): Options {
  const merged: Options = Object.assign({}, ...layers)
  const messages = layers.map((layer) => layer?.messages)
  // Messages that are no object stay as they are, for `readOptions` to refuse.
  const isWrong = typeof (merged.messages ?? {}) !== 'object'
  return isWrong || !messages.some(Boolean) ? merged : { ...merged, messages: mergeMessages(...messages) }
}

/** Fills in the defaults. `refuse` makes the error for a wrong option. */
export function readOptions(options: Options, refuse: (problem: string) => Error): Settings {
  reducedMotion ??= globalThis.matchMedia?.('(prefers-reduced-motion: reduce)')
  const settings: Settings = {
    limit: Infinity,
    min: 0,
    startWith: 0,
    reorderable: false,
    removal: 'flag',
    indices: 'timestamp',
    idField: 'id',
    destroyField: '_destroy',
    positionField: 'position',
    keepRemoved: false,
    animate: reducedMotion?.matches === false,
    duration: 200,
    animator: collapse,
    focus: true,
    messages: MESSAGES,
    emitChange: false,
    emitInput: false,
    confirm: confirmAsTurboDoes,
  }
  for (const [name, value] of Object.entries(options)) {
    const type = typeof settings[name as keyof Settings]
    if (!Object.hasOwn(settings, name)) {
      throw refuse(`has the unknown option "${name}". Use ${Object.keys(settings)}`)
    }
    // The Cocooned gem writes `limit: false` for no limit.
    if (value == null || (value === false && type === 'number')) continue

    const setting = normalize(name, value, type)
    const [isValid, expected] = validate(name, setting, type)
    if (!isValid) throw refuse(`has the option ${name}: ${JSON.stringify(value)}. Use ${expected}`)
    Object.assign(settings, { [name]: setting })
  }
  if (settings.startWith > 1000) throw refuse('has a startWith above 1000. Lower it')
  if (settings.min > settings.limit) throw refuse('has a min above its limit. Lower it')
  return settings
}

/** The options in a container's `data-cocooned-options`. */
export function declaredOptions(container: HTMLElement): Options {
  const json = dataOf(container).cocoonedOptions || '{}'
  try {
    if (json.trim()[0] === '{') return JSON.parse(json)
  } catch {}
  throw mistake(container, `has data-cocooned-options='${json}'. Use a JSON object`)
}

/** Expands the short forms: `"5"`, `reorderable: true`, and only some of the messages. */
function normalize(name: string, value: unknown, type: string): unknown {
  const isObject = typeof value === 'object'
  if (type === 'number' && typeof value === 'string' && /^\d+$/.test(value)) return Number(value)
  if (name === 'reorderable' && (isObject || value === true)) return { startAt: 1, ...(value as object) }
  return name === 'messages' && isObject ? { ...MESSAGES, ...value } : value
}

function validate(name: string, value: unknown, type: string): [isValid: boolean, expected: string] {
  if (name === 'reorderable') {
    return [value === false || Number.isInteger((value as { startAt: unknown }).startAt), 'true or { startAt: 1 }']
  }
  if (CHOICES[name]) return [CHOICES[name].includes(value), CHOICES[name].join(' or ')]
  if (type === 'number')
    return [(value as number) >= 0 && (Number.isInteger(value) || value === Infinity), 'a whole number']
  return [typeof value === type, type]
}

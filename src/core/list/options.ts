import { mistake } from '../dom/mistake.js'
import { dataOf } from '../dom/nodes.js'
import { type Animator, collapse } from '../feedback/animation.js'
import { MESSAGES, type Messages, type PasteMessages } from '../feedback/announcer.js'
import { confirmAsTurboDoes } from '../widgets/turbo.js'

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
  confirm: Confirm
}

export interface Options extends Partial<Omit<Settings, 'limit' | 'min' | 'reorderable' | 'messages'>> {
  limit?: number | `${number}` | false | null
  min?: number | false | null
  reorderable?: boolean | { startAt?: number }
  messages?: Partial<Messages & PasteMessages>
}

const CHOICES: Record<string, unknown[]> = { removal: ['flag', 'omit'], indices: ['timestamp', 'sequential'] }

let reducedMotion: MediaQueryList | undefined

/** The plugins' defaults give way to the markup's options, and those to the ones given in code. */
export function readOptions(container: HTMLElement, defaults: (Options | undefined)[], given: Options): Settings {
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
    confirm: confirmAsTurboDoes,
  }
  const sources = [...defaults, declared(container), given]

  for (const [name, value] of Object.entries<unknown>(Object.assign({}, ...sources))) {
    const type = typeof settings[name as keyof Settings]
    if (!Object.hasOwn(settings, name)) {
      throw mistake(container, `has the unknown option "${name}". Use ${Object.keys(settings)}`)
    }
    if (value == null || (value === false && type === 'number')) continue

    const isNumeral = type === 'number' && typeof value === 'string' && /^\d+$/.test(value)
    const setting = isNumeral ? Number(value) : normalize(name, value)
    if (!isValid(name, setting, type)) {
      const expected = name === 'reorderable' ? 'true or { startAt: 1 }' : type === 'number' ? 'a whole number' : type
      throw mistake(
        container,
        `has the option ${name}: ${JSON.stringify(value)}. Use ${CHOICES[name]?.join(' or ') ?? expected}`,
      )
    }
    Object.assign(settings, { [name]: setting })
  }
  if (settings.startWith > 1000) throw mistake(container, 'has a startWith above 1000. Lower it')
  if (settings.min > settings.limit) throw mistake(container, 'has a min above its limit. Lower it')
  return settings
}

function declared(container: HTMLElement): Options {
  const json = dataOf(container).cocoonedOptions || '{}'
  try {
    if (json.trim()[0] === '{') return JSON.parse(json)
  } catch {}
  throw mistake(container, `has data-cocooned-options='${json}'. Use a JSON object`)
}

function normalize(name: string, value: unknown): unknown {
  const isObject = typeof value === 'object'
  if (name === 'reorderable' && (isObject || value === true)) return { startAt: 1, ...(value as object) }
  return name === 'messages' && isObject ? { ...MESSAGES, ...value } : value
}

function isValid(name: string, value: unknown, type: string): boolean {
  if (name === 'reorderable') return value === false || Number.isInteger((value as { startAt: unknown }).startAt)
  if (CHOICES[name]) return CHOICES[name].includes(value)
  if (type === 'number') return (value as number) >= 0 && (Number.isInteger(value) || value === Infinity)
  return typeof value === type
}

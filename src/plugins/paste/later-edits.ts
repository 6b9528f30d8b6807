import { FIELD, type Field, holdersOf, nameOf, Path, rowAround, rowOf, within } from '../../plugin.js'
import { stateOf } from './blank.js'
import { languagesAt } from './reading/languages.js'
import { numberReader, PER_CENT } from './reading/numbers.js'

// Many widgets send no `input`, and pages derive values, so neither events nor values alone tell an edit. But a person has
// to go to a widget first. So the rows are noted then, and compared before a paste is corrected or taken back.

/** What only a script or a widget can write. In a row that the person has not been in, that is derived. */
const UNTYPED = '[type=hidden],[readonly],[disabled]'
const CONTROL = `${FIELD},button,a,label,iframe,[role=button],[role=option],[tabindex="0"],[onclick],[contenteditable]`
/** Bare digits, or more of them than a date has. */
const PHONE = /^(\d{7,}|([ ()-]*\d){9,})$/
/** What a page writes when it saves a row, beside its id. */
const STAMP = /^(lock_version|(cre|upd)ated_at)$/

/** Watches the rows of a paste for edits. */
export class LaterEdits {
  readonly #items: HTMLElement[]
  readonly #idField: string
  /** The plain fields that the person has been in, with what they held then. A date picker may write such a one. */
  readonly #entered = new Map<Element, string>()
  /** What each field and each editor's surface held when the person first went to any other control. */
  readonly #noted = new Map<Element, string>()
  /** The rows that they have been in, with the fields that those had then. */
  readonly #visited = new Map<HTMLElement, Element[]>()
  /** The rows in which they have used a button or a widget. */
  readonly #pressed = new Set<HTMLElement>()

  constructor(items: HTMLElement[], idField: string) {
    this.#items = items
    this.#idField = idField
  }

  /** Runs when the person's pointer, keys or focus go to an element outside the report. `picks` is for a key that a picker may take. */
  noteVisit(element: Element, picks = false): void {
    const [item] = this.#itemsAt(element)
    if (item && !isPlain(element)) this.#pressed.add(item)
    else if (item && !this.#entered.has(element)) this.#entered.set(element, contentOf(element))
    if (isPlain(element) && !picks) return
    const isControl = !!item || !!element.closest(CONTROL)
    if (!isControl && this.#entered.size === 0) return
    // A picker that a field has opened stands outside the row, and may write any of its fields.
    const { activeElement } = element.getRootNode() as Document
    this.#note([element, activeElement, ...this.#entered.keys()].flatMap((it) => (it ? this.#itemsAt(it) : [])))
  }

  /** Runs when the focus leaves an element. What the page then makes of a plain field's text is its format, and no edit. */
  noteBlur(field: Element): void {
    if (!this.#entered.has(field)) return
    const unchanged = [this.#entered, this.#noted].filter((notes) => notes.get(field) === contentOf(field))
    const follow = ({ target }: Event): void => {
      if (target === field) for (const notes of unchanged) notes.set(field, contentOf(field))
    }
    field.getRootNode().addEventListener('focusout', follow, { once: true })
  }

  #itemsAt(element: Element): HTMLElement[] {
    const around = rowAround(element as HTMLElement)?.item
    return this.#items.filter((item) => item === around || item.contains(element))
  }

  #note(visited: HTMLElement[]): void {
    // In a row that they come back to, an editor may have started since.
    for (const item of this.#noted.size === 0 ? this.#items : visited) {
      for (const it of holdersIn(item)) if (!this.#noted.has(it)) this.#noted.set(it, contentOf(it))
    }
    for (const item of visited) if (!this.#visited.has(item)) this.#visited.set(item, rowOf(item).fields)
  }

  haveHappened(): boolean {
    const isEdit = ([field, was]: [Element, string]): boolean =>
      contentOf(field).toUpperCase() !== was.toUpperCase() && !isSameNumber(field, was)
    if ([...this.#entered].some(isEdit)) return true
    return this.#noted.size > 0 && this.#items.some((item) => this.#isEdited(item))
  }

  #isEdited(item: HTMLElement): boolean {
    const fields = this.#visited.get(item)
    const isPages = (it: Element, was = ''): boolean =>
      !this.#pressed.has(item) && (this.#isStamp(it) || (this.#entered.has(it) && isSameNumber(it, was)))
    const hasChanged = (it: Element): boolean => {
      const was = this.#noted.get(it)
      return was !== undefined && was !== contentOf(it) && !isPages(it, was)
    }
    if (!fields) return holdersIn(item).some((it) => hasChanged(it) && !it.matches(UNTYPED))
    // An upload may bring a field of its own.
    return (
      holdersIn(item).some(hasChanged) ||
      rowOf(item).fields.some((it) => !fields.includes(it) && contentOf(it) && !isPages(it))
    )
  }

  #isStamp(element: Element): boolean {
    const key = element.matches('[type=hidden]') && new Path(nameOf(element as Field)).last
    return !!key && (key === this.#idField || STAMP.test(key))
  }
}

function isPlain(element: Element): boolean {
  return (
    element.matches(':is(input,select,textarea)[name]:not([type=file],[type=button])') &&
    holdersOf(element as Field).length === 0
  )
}

/** A row's fields, and the surfaces of its editors, which may write their fields only later. */
function holdersIn(item: HTMLElement): Element[] {
  const elements = rowOf(item).parts.flatMap((part) => within(part, `${FIELD},iframe,[contenteditable]`))
  const bodyOf = (frame: HTMLIFrameElement): HTMLElement[] => {
    const body = frame.contentDocument?.body
    return body?.isContentEditable ? [body] : []
  }
  return elements.flatMap((it) => (it instanceof HTMLIFrameElement ? bodyOf(it) : it))
}

function contentOf(element: Element): string {
  const field = element as Field
  if (element.matches(FIELD)) {
    const editor = holdersOf(field).find(({ read }) => read)
    return editor?.read?.(field) ?? stateOf(field)
  }
  // An editor puts fillers and line breaks where its caret is.
  const tags = within(element, ':scope :not(br,span,p,div)').map(({ localName }) => localName)
  return `${tags} ${element.textContent.replace(/[\u200b\u2060\ufeff]/g, '').trim()}`
}

/** A page may turn 2 into 2.00 at any time, or group a phone number's digits. */
function isSameNumber(field: Element, was: string): boolean {
  const now = contentOf(field)
  const ungrouped = (text: string): string => text.replace(/[ ()-]/g, '')
  if (PHONE.test(was) && ungrouped(was) === ungrouped(now)) return true
  const read = field.matches('[type=number]') ? String : numberReader(languagesAt(field)[0])
  // A script may write a point in any language.
  const numberIn = (text: string): number => Number(read(text) ?? text)
  return !!now && !!was && PER_CENT.test(now) === PER_CENT.test(was) && numberIn(now) === numberIn(was)
}

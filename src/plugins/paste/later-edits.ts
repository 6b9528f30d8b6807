import { FIELD, type Field, holdersOf, nameOf, Path, rowAround, rowOf, within } from '../../plugin.js'
import { stateOf } from './blank.js'
import { languagesAt } from './reading/languages.js'
import { numberReader, PER_CENT } from './reading/numbers.js'

// An undo or a correction must not lose an edit. But TinyMCE sends no `input` for an edit, and a page may compute a
// total that is none. So the values are recorded when the person first goes to a control, and compared before an undo
// or a correction.

/**
 * Fields that nobody can type in. If one changes in a row that the person has not visited, the page has computed it.
 */
const SCRIPT_WRITTEN = '[type=hidden],[readonly],[disabled]'
const CONTROL = `${FIELD},button,a,label,iframe,[role=button],[role=option],[tabindex="0"],[onclick],[contenteditable]`
/** A phone number: seven or more bare digits, or nine or more with separators, which is more than a date has. */
const PHONE = /^(\d{7,}|([ ()-]*\d){9,})$/
/** What a page writes when it saves a row, beside its id. */
const SAVE_STAMP = /^(lock_version|(cre|upd)ated_at)$/

/** Watches the rows of a paste for edits. */
export class LaterEdits {
  readonly #items: HTMLElement[]
  readonly #idField: string
  /**
   * The native fields that the person has been in, with their values then. A date picker may write one without an
   * event.
   */
  readonly #entered = new Map<Element, string>()
  /** What each field and each editor held when the person first went to a button or a widget. */
  readonly #noted = new Map<Element, string>()
  /** The rows that they have been in, with the fields that those had then. */
  readonly #visited = new Map<HTMLElement, Element[]>()
  /** The rows in which they have used a button or a widget. */
  readonly #pressed = new Set<HTMLElement>()

  constructor(items: HTMLElement[], idField: string) {
    this.#items = items
    this.#idField = idField
  }

  /**
   * Runs when the pointer, a key or the focus goes to an element outside the report. `isPickerKey` is for Enter, Up and
   * Down, which may choose a date or a suggestion.
   */
  noteVisit(element: Element, isPickerKey = false): void {
    const [item] = this.#itemsAt(element)
    if (item && !isNativeField(element)) this.#pressed.add(item)
    else if (item && !this.#entered.has(element)) this.#entered.set(element, contentOf(element))
    if (isNativeField(element) && !isPickerKey) return
    const isControl = !!item || !!element.closest(CONTROL)
    if (!isControl && this.#entered.size === 0) return
    // A picker that a field has opened stands outside the row, and may write any of its fields.
    const { activeElement } = element.getRootNode() as Document
    this.#note([element, activeElement, ...this.#entered.keys()].flatMap((it) => (it ? this.#itemsAt(it) : [])))
  }

  /** Runs when the focus leaves an element. A page that then rounds 33.3333 to 33.33 has only formatted the field. */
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
      for (const it of fieldsAndEditorsIn(item)) if (!this.#noted.has(it)) this.#noted.set(it, contentOf(it))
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
    const isSetByPage = (it: Element, was = ''): boolean =>
      !this.#pressed.has(item) && (this.#isSaveStamp(it) || (this.#entered.has(it) && isSameNumber(it, was)))
    const hasChanged = (it: Element): boolean => {
      const was = this.#noted.get(it)
      return was !== undefined && was !== contentOf(it) && !isSetByPage(it, was)
    }
    if (!fields) return fieldsAndEditorsIn(item).some((it) => hasChanged(it) && !it.matches(SCRIPT_WRITTEN))
    // An upload may add a hidden field with its file's id.
    return (
      fieldsAndEditorsIn(item).some(hasChanged) ||
      rowOf(item).fields.some((it) => !fields.includes(it) && contentOf(it) && !isSetByPage(it))
    )
  }

  #isSaveStamp(element: Element): boolean {
    const key = element.matches('[type=hidden]') && new Path(nameOf(element as Field)).last
    return !!key && (key === this.#idField || SAVE_STAMP.test(key))
  }
}

function isNativeField(element: Element): boolean {
  return (
    element.matches(':is(input,select,textarea)[name]:not([type=file],[type=button])') &&
    holdersOf(element as Field).length === 0
  )
}

/** A row's fields, and the surfaces of its editors, which may write their fields only later. */
function fieldsAndEditorsIn(item: HTMLElement): Element[] {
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
  // An editor adds `<br>`, `<span>` and zero-width spaces at its caret. Those are no edit.
  const tags = within(element, ':scope :not(br,span,p,div)').map(({ localName }) => localName)
  return `${tags} ${element.textContent.replace(/[\u200b\u2060\ufeff]/g, '').trim()}`
}

/** A page may turn 2 into 2.00 at any time, or group a phone number's digits. */
function isSameNumber(field: Element, was: string): boolean {
  const now = contentOf(field)
  const ungrouped = (text: string): string => text.replace(/[ ()-]/g, '')
  if (PHONE.test(was) && ungrouped(was) === ungrouped(now)) return true
  const read = field.matches('[type=number]') ? String : numberReader(languagesAt(field)[0])
  // A script may write 2.00 even on a German page.
  const numberIn = (text: string): number => Number(read(text) ?? text)
  return !!now && !!was && PER_CENT.test(now) === PER_CENT.test(was) && numberIn(now) === numberIn(was)
}

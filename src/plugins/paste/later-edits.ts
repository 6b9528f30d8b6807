import { FIELD, type Field, holdersOf, rowAround, rowOf, within } from '../../plugin.js'
import { stateOf } from './blank.js'

// Many widgets send no `input`, and pages derive values, so neither events nor values alone tell an edit. But a person has
// to go to a widget first. So the rows are noted then, and compared before a paste is corrected or taken back.

/** What only a script or a widget can write. In a row that the person has not been in, that is derived. */
const UNTYPED = '[type=hidden],[readonly],[disabled]'

/** Watches the rows of a paste for edits. */
export class LaterEdits {
  readonly #items: HTMLElement[]
  /** What each field and each editor's surface held when the person first went somewhere. */
  readonly #noted = new Map<Element, string>()
  /** The rows that they have been in, with the fields that those had then. */
  readonly #visited = new Map<HTMLElement, Element[]>()

  constructor(items: HTMLElement[]) {
    this.#items = items
  }

  /** Runs when the person's pointer, keys or focus go to an element outside the report. */
  noteVisit(element: HTMLElement): void {
    const around = rowAround(element)?.item
    const visited = this.#items.filter((item) => item === around || item.contains(element))
    // In a row that they come back to, an editor may have started since.
    for (const item of this.#noted.size === 0 ? this.#items : visited) {
      for (const it of holdersIn(item)) if (!this.#noted.has(it)) this.#noted.set(it, contentOf(it))
    }
    for (const item of visited) if (!this.#visited.has(item)) this.#visited.set(item, rowOf(item).fields)
  }

  haveHappened(): boolean {
    return this.#noted.size > 0 && this.#items.some((item) => this.#isEdited(item))
  }

  #isEdited(item: HTMLElement): boolean {
    const fields = this.#visited.get(item)
    const hasChanged = (it: Element): boolean => this.#noted.has(it) && this.#noted.get(it) !== contentOf(it)
    if (!fields) return holdersIn(item).some((it) => hasChanged(it) && !it.matches(UNTYPED))
    // An upload may bring a field of its own.
    return holdersIn(item).some(hasChanged) || rowOf(item).fields.some((it) => !fields.includes(it) && contentOf(it))
  }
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
  if (element.matches(FIELD))
    return (
      holdersOf(field)
        .find(({ read }) => read)
        ?.read?.(field) ?? stateOf(field)
    )
  // An editor puts fillers and line breaks where its caret is.
  const tags = within(element, ':scope :not(br,span,p,div)').map(({ localName }) => localName)
  return `${tags} ${element.textContent.replace(/[\u200b\u2060\ufeff]/g, '').trim()}`
}

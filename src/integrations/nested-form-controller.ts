import { type Context, Controller } from '@hotwired/stimulus'
import { dialectOf, isControlled, markControlled, perform } from '../dialects/stimulus-components/markup.js'
import { Cocooned } from '../index.js'
import { type Plugin, within } from '../plugin.js'

const dialects = new Map<string, Plugin>()

/** Stands in for the controller of @stimulus-components/rails-nested-form, under any identifier and in a subclass. */
export default class RailsNestedForm extends Controller<HTMLElement> {
  static override targets = ['target', 'template']
  static override values = { wrapperSelector: { type: String, default: '.nested-form-wrapper' } }

  declare readonly targetTarget: HTMLElement
  declare readonly templateTarget: HTMLElement
  declare readonly templateTargets: HTMLElement[]
  declare wrapperSelectorValue: string

  // The original has no `connect`, so its subclasses do not call one.
  constructor(context: Context) {
    super(context)
    const { element, identifier } = this
    markControlled(element, identifier, this)
    const dialect = dialects.get(identifier) ?? dialectOf(identifier, isControlled)
    if (!dialects.has(identifier)) {
      dialects.set(identifier, dialect)
      Cocooned.use(dialect)
      Cocooned.start()
    }
    // The markup may have been read before there was a controller, or before a subclass had its fields.
    queueMicrotask(() => {
      for (const match of within(element, dialect.selector as string)) dialect.translate?.(match)
    })
  }

  add(event?: Event): void {
    const button = event?.currentTarget
    const isOwn = button instanceof HTMLElement && button.closest(this.#selector) === this.element
    perform('add', isOwn ? button : (this.templateTargets[0] ?? this.element), event, this.identifier)
  }

  remove(event: Event): void {
    const link = event.currentTarget instanceof HTMLElement ? event.currentTarget : event.target
    perform('remove', link as HTMLElement, event, this.identifier)
  }

  get #selector(): string {
    return `[data-controller~="${this.identifier}"]`
  }
}
export { RailsNestedForm }

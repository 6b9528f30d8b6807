import { type Context, Controller } from '@hotwired/stimulus'
import { CONTROLLED, dialectOf, isControlled, perform } from '../dialects/stimulus-components/markup.js'
import { Cocooned } from '../index.js'

const identifiers = new Set<string>()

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
    Object.assign(this.element, { [CONTROLLED]: true })
    if (identifiers.has(this.identifier)) return
    identifiers.add(this.identifier)
    Cocooned.use(dialectOf(this.identifier, isControlled))
    Cocooned.start()
  }

  add(event?: Event): void {
    const button = event?.currentTarget
    const isUsual = this.templateTarget === this.templateTargets[0]
    const isOwn = button instanceof HTMLElement && button.closest(this.#selector) === this.element
    perform('add', isUsual && isOwn ? button : this.templateTarget, event, this.identifier)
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

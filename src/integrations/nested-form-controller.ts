import { type Context, Controller } from '@hotwired/stimulus'
import {
  controllerOf,
  dialectOf,
  hasRegisteredController,
  markRegisteredController,
  perform,
} from '../dialects/stimulus-components/markup.js'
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

  // Not in `connect`: the original has none, so a subclass's `connect` need not call `super.connect()`.
  constructor(context: Context) {
    super(context)
    const { element, identifier } = this
    markRegisteredController(element, identifier, this)
    const dialect = dialects.get(identifier) ?? dialectOf(identifier, hasRegisteredController)
    if (!dialects.has(identifier)) {
      dialects.set(identifier, dialect)
      Cocooned.use(dialect)
      Cocooned.start()
    }
    // Read the markup again once a subclass has its fields: its `wrapperSelectorValue` getter may use one of them.
    queueMicrotask(() => {
      for (const match of within(element, dialect.selector as string)) dialect.translate?.(match)
    })
  }

  add(event?: Event): void {
    const button = event?.currentTarget
    const isOwn = button instanceof HTMLElement && controllerOf(button, this.identifier) === this.element
    perform('add', isOwn ? button : (this.templateTargets[0] ?? this.element), event, this.identifier)
  }

  remove(event: Event): void {
    const link = event.currentTarget instanceof HTMLElement ? event.currentTarget : event.target
    perform('remove', link as HTMLElement, event, this.identifier)
  }
}
export { RailsNestedForm }

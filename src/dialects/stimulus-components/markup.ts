import { activate, type ItemDetail, mark, mistake, type Plugin, safe, within } from '../../plugin.js'
import { everyOccurrenceOf, parseTemplate } from '../shared/html-template.js'
import { hooksOf, type Legacy, markList, markRow, markTrigger } from '../shared/legacy.js'
import { actionSelector, descriptorsOf } from './descriptors.js'

/** What a subclass of the controller may override. */
export interface Overrides {
  wrapperSelectorValue?: string
  targetTarget?: HTMLElement
  templateTarget?: HTMLElement
}

/**
 * Where an element keeps its registered controllers. The plugin and the controller are bundled apart, so the symbol is
 * global.
 */
const CONTROLLERS = Symbol.for('cocooned.controllers')
type Controlled = HTMLElement & { [CONTROLLERS]?: Record<string, Overrides> }

const legacy: Legacy = {
  dialect: 'stimulus-components',
  flagsFieldBeforeLink: false,
  keepsNewRow: ({ item }) => item.dataset.newRecord !== 'true',
}

/** Notes that a registered controller runs an element's actions, and is to be asked for its values and targets. */
export function markRegisteredController(element: Controlled, identifier: string, controller: Overrides): void {
  element[CONTROLLERS] = { ...element[CONTROLLERS], [identifier]: controller }
}

export function hasRegisteredController(element: Controlled): boolean {
  return !!element[CONTROLLERS]
}

/**
 * A subclass's value or target, or undefined if its getter throws. Stimulus' own getter throws for a missing target,
 * and a subclass's may need state that it has only during an action.
 */
function readOverride<Name extends keyof Overrides>(
  element: Controlled,
  identifier: string,
  name: Name,
): Overrides[Name] {
  try {
    return element[CONTROLLERS]?.[identifier]?.[name]
  } catch {
    return undefined
  }
}

export function controllerOf(element: Element | undefined, identifier: string): HTMLElement | undefined {
  return safe(element)?.closest?.<HTMLElement>(`[data-controller~="${identifier}"]`) ?? undefined
}

/**
 * Runs `nested-form#add` or `#remove`. Only a click moves the focus: after `keydown.enter->nested-form#add`, a person
 * who types or scans stays in their field.
 */
export function perform(
  method: 'add' | 'remove',
  link: HTMLElement,
  event: Event | undefined,
  identifier: string,
): void {
  event?.preventDefault?.()
  const isClick = event instanceof Event && event.type === 'click' && event.eventPhase > 0
  const trigger = method === 'remove' ? removeTriggerFor(link, event?.target, identifier) : link
  mark(trigger, 'cocoonedIdentifier', identifier)
  if (method === 'remove') mark(trigger, 'cocoonedDialect', legacy.dialect)
  activate(trigger, isClick ? event : undefined, method)
}

/**
 * The original removes the row around `event.target`. So one `nested-form#remove` may stand on an element around all
 * rows, and then the clicked element is the trigger.
 */
function removeTriggerFor(link: HTMLElement, target: EventTarget | null | undefined, identifier: string): HTMLElement {
  const source = target instanceof HTMLElement && safe(link).contains(target) ? target : link
  const controller = controllerOf(link, identifier)
  const row = controller ? source.closest<HTMLElement>(wrapperSelectorOf(controller, identifier)) : null
  translateRow(row)
  return row && !row.contains(link) ? source : link
}

/**
 * Reads the markup of one Stimulus identifier. The plugin and a registered controller may both read it, so
 * `sendsEventsFor` says for which controllers this one sends the `rails-nested-form:*` events.
 */
export function dialectOf(identifier: string, sendsEventsFor: (controller: HTMLElement) => boolean): Plugin {
  const controllers = `[data-controller~="${identifier}"]`
  const actions = actionSelector(identifier)

  const targetOf = (controller: HTMLElement, name: 'target' | 'template'): HTMLElement | undefined =>
    readOverride(controller, identifier, `${name}Target`) ??
    within(controller, `[data-${identifier}-target~=${name}],[data-target~="${identifier}.${name}"]`).find(
      (target) => controllerOf(target, identifier) === controller,
    )

  const translateAction = (element: HTMLElement): void => {
    const { method } =
      descriptorsOf(element).find((it) => it.identifier === identifier && /^(add|remove)$/.test(it.method)) ?? {}
    if (!method || safe(element).matches(controllers)) return
    markTrigger(element, method, legacy)
    mark(element, 'cocoonedIdentifier', identifier)
    if (method === 'add') mark(element, 'placeholder', 'NEW_RECORD')
  }

  /**
   * A nested list's template uses `NEW_RECORD` too. Marking it keeps the outer row's index out of the inner rows'
   * places.
   */
  const translateNested = (fragment: DocumentFragment): void => {
    within(fragment, actions).forEach(translateAction)
    for (const template of within<HTMLTemplateElement>(fragment, 'template')) {
      if (template.innerHTML.includes('NEW_RECORD') && template.closest('[data-controller]')) {
        mark(template, 'placeholder', 'NEW_RECORD')
      }
      translateNested(template.content)
    }
  }

  const notify = (action: string) => (event: CustomEvent<ItemDetail | null>) => {
    if (safe(event.detail?.link)?.dataset.cocoonedIdentifier !== identifier) return
    const controller = controllerOf(event.detail?.link, identifier) ?? controllerOf(event.target as Element, identifier)
    if (!controller || !sendsEventsFor(controller)) return
    safe(controller).dispatchEvent(new CustomEvent(`rails-nested-form:${action}`, { bubbles: true }))
  }

  return {
    ...hooksOf(legacy),
    selector: `${controllers},${actions}`,

    translate(element) {
      const controller = controllerOf(element, identifier)
      if (!controller) return
      const wrapper = wrapperSelectorOf(controller, identifier)
      translateAction(element)
      if (element !== controller) {
        if (element.dataset.cocoonedTrigger === 'remove') translateRow(element.closest(wrapper))
        return
      }
      const parent = targetOf(controller, 'target')?.parentElement
      markList(controller, legacy)
      markList(parent, legacy)
      for (const child of safe(parent)?.children ?? []) if (child.matches(wrapper)) translateRow(child as HTMLElement)
    },

    insertion(link) {
      const controller = safe(link).dataset.cocoonedIdentifier === identifier && controllerOf(link, identifier)
      if (!controller) return
      const [node, template] = (['target', 'template'] as const).map((name) => {
        const target = targetOf(controller, name)
        if (!target)
          throw mistake(controller, `has no ${name}. Add an element with data-${identifier}-target="${name}"`)
        return target
      })
      markList(node?.parentElement, legacy)

      const content = (): DocumentFragment => {
        const fragment = parseTemplate((template as HTMLElement).innerHTML)
        translateRow(fragment.querySelector(wrapperSelectorOf(controller, identifier)))
        translateNested(fragment)
        return fragment
      }
      return {
        node,
        method: 'before',
        content,
        placeholder: 'NEW_RECORD',
        spots: everyOccurrenceOf('NEW_RECORD'),
        keepsRecord: true,
      }
    },

    listeners: { 'cocooned:after-insert': notify('add'), 'cocooned:after-remove': notify('remove') },
  }
}

function wrapperSelectorOf(controller: HTMLElement, identifier: string): string {
  const stated = safe(controller).getAttribute(`data-${identifier}-wrapper-selector-value`)
  return readOverride(controller, identifier, 'wrapperSelectorValue') ?? stated ?? '.nested-form-wrapper'
}

function translateRow(row: HTMLElement | null): void {
  markRow(row, legacy)
  const isNew = row?.dataset.newRecord
  if (row && isNew) mark(row, 'cocoonedPersisted', `${isNew !== 'true'}`)
}

import { activate, type ItemDetail, mark, mistake, type Plugin, safe, within } from '../../plugin.js'
import { everywhere, parseTemplate } from '../shared/html-template.js'
import { hooksOf, type Legacy, markList, markRow, markTrigger } from '../shared/legacy.js'
import { descriptorsOf } from './descriptors.js'

/** What a subclass of the controller may override. */
export interface Overrides {
  wrapperSelectorValue?: string
  targetTarget?: HTMLElement
  templateTarget?: HTMLElement
}

/** The key under which an element has its registered controllers. Each module has its own copy of this file. */
const CONTROLLERS = Symbol.for('cocooned.controllers')
type Controlled = HTMLElement & { [CONTROLLERS]?: Record<string, Overrides> }

const legacy: Legacy = {
  dialect: 'stimulus-components',
  flagsFieldBeforeLink: false,
  keepsNewRow: ({ item }) => item.dataset.newRecord !== 'true',
}

/** Notes that a registered controller runs an element's actions, and is to be asked for its values and targets. */
export function markControlled(element: Controlled, identifier: string, controller: Overrides): void {
  element[CONTROLLERS] = { ...element[CONTROLLERS], [identifier]: controller }
}

export function isControlled(element: Controlled): boolean {
  return !!element[CONTROLLERS]
}

/** A getter may count on a state that the controller has only during an action, and Stimulus throws for a missing target. */
function override<Name extends keyof Overrides>(element: Controlled, identifier: string, name: Name): Overrides[Name] {
  try {
    return element[CONTROLLERS]?.[identifier]?.[name]
  } catch {
    return undefined
  }
}

export function controllerOf(element: Element | undefined, identifier: string): HTMLElement | undefined {
  return safe(element)?.closest?.<HTMLElement>(`[data-controller~="${identifier}"]`) ?? undefined
}

/** Only a click takes the focus along. A person who types or scans goes on where they are. */
export function perform(
  method: 'add' | 'remove',
  link: HTMLElement,
  event: Event | undefined,
  identifier: string,
): void {
  event?.preventDefault?.()
  const isClick = event instanceof Event && event.type === 'click' && event.eventPhase > 0
  const trigger = method === 'remove' ? removerOf(link, event?.target, identifier) : link
  mark(trigger, 'cocoonedIdentifier', identifier)
  if (method === 'remove') mark(trigger, 'cocoonedDialect', legacy.dialect)
  activate(trigger, isClick ? event : undefined, method)
}

/** The original removes the row around the event's target, so its action may stand on an element around many rows. */
function removerOf(link: HTMLElement, target: EventTarget | null | undefined, identifier: string): HTMLElement {
  const source = target instanceof HTMLElement && safe(link).contains(target) ? target : link
  const controller = controllerOf(link, identifier)
  const row = controller ? source.closest<HTMLElement>(wrapperOf(controller, identifier)) : null
  translateRow(row)
  return row && !row.contains(link) ? source : link
}

/** The markup of one identifier. `isOurs` says which of its controllers get their events from this dialect. */
export function dialectOf(identifier: string, isOurs: (controller: HTMLElement) => boolean): Plugin {
  const controllers = `[data-controller~="${identifier}"]`
  const actions = `[data-action*="${identifier}#"]`

  const targetOf = (controller: HTMLElement, name: 'target' | 'template'): HTMLElement | undefined =>
    override(controller, identifier, `${name}Target`) ??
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

  /** Tells the core that the templates inside have a `NEW_RECORD` of their own. */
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
    if (!controller || !isOurs(controller)) return
    safe(controller).dispatchEvent(new CustomEvent(`rails-nested-form:${action}`, { bubbles: true }))
  }

  return {
    ...hooksOf(legacy),
    selector: `${controllers},${actions}`,

    translate(element) {
      const controller = controllerOf(element, identifier)
      if (!controller) return
      const wrapper = wrapperOf(controller, identifier)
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
        translateRow(fragment.querySelector(wrapperOf(controller, identifier)))
        translateNested(fragment)
        return fragment
      }
      return {
        node,
        method: 'before',
        content,
        placeholder: 'NEW_RECORD',
        spots: everywhere('NEW_RECORD'),
        keepsRecord: true,
      }
    },

    listeners: { 'cocooned:after-insert': notify('add'), 'cocooned:after-remove': notify('remove') },
  }
}

function wrapperOf(controller: HTMLElement, identifier: string): string {
  const stated = safe(controller).getAttribute(`data-${identifier}-wrapper-selector-value`)
  return override(controller, identifier, 'wrapperSelectorValue') ?? stated ?? '.nested-form-wrapper'
}

function translateRow(row: HTMLElement | null): void {
  markRow(row, legacy)
  const isNew = row?.dataset.newRecord
  if (row && isNew) mark(row, 'cocoonedPersisted', `${isNew !== 'true'}`)
}

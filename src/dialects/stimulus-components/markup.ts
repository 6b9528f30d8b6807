import { activate, type ItemDetail, mark, mistake, type Plugin, safe, within } from '../../plugin.js'
import { everywhere, parseTemplate } from '../shared/html-template.js'
import { hooksOf, type Legacy, markList, markRow, markTrigger } from '../shared/legacy.js'
import { descriptorsOf } from './descriptors.js'

/** On an element whose registered controller runs its actions. Each module has its own copy of this file. */
export const CONTROLLED = Symbol.for('cocooned.controlled')

const legacy: Legacy = {
  dialect: 'stimulus-components',
  flagsFieldBeforeLink: false,
  keepsNewRow: ({ item }) => item.dataset.newRecord !== 'true',
}

export function isControlled(controller: HTMLElement): boolean {
  return CONTROLLED in controller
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

  const targetOf = (controller: HTMLElement, name: string): HTMLElement | undefined =>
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
    const controller = controllerOf(event.target as Element, identifier)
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
      const [node, first] = ['target', 'template'].map((name) => {
        const target = targetOf(controller, name)
        if (!target)
          throw mistake(controller, `has no ${name}. Add an element with data-${identifier}-target="${name}"`)
        return target
      })
      markList(node?.parentElement, legacy)

      const content = (): DocumentFragment => {
        const fragment = parseTemplate((link instanceof HTMLTemplateElement ? link : (first as HTMLElement)).innerHTML)
        translateRow(fragment.querySelector(wrapperOf(controller, identifier)))
        translateNested(fragment)
        return fragment
      }
      return { node, method: 'before', content, placeholder: 'NEW_RECORD', spots: everywhere('NEW_RECORD') }
    },

    listeners: { 'cocooned:after-insert': notify('add'), 'cocooned:after-remove': notify('remove') },
  }
}

function wrapperOf(controller: HTMLElement, identifier: string): string {
  return safe(controller).getAttribute(`data-${identifier}-wrapper-selector-value`) ?? '.nested-form-wrapper'
}

function translateRow(row: HTMLElement | null): void {
  markRow(row, legacy)
  const isNew = row?.dataset.newRecord
  if (row && isNew) mark(row, 'cocoonedPersisted', `${isNew !== 'true'}`)
}

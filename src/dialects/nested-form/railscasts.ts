import { activate, ITEM, mark, type Plugin, within } from '../../plugin.js'
import { type Click, delegate, nativeEventOf } from '../shared/delegation.js'
import { everyOccurrenceOf, parseWithScripts } from '../shared/html-template.js'
import { textSetting } from '../shared/jquery-events.js'
import { hooksOf, isTriggerOf, type Legacy, markList, markRow, markTrigger } from '../shared/legacy.js'

const ADD = 'a.add_fields[data-id][data-fields]'
const REMOVE = '.remove_fields:not(.dynamic,.existing,.cocooned-remove,[data-cocooned-trigger])'
const ROW = `fieldset,.fields,${ITEM}`

const legacy: Legacy = { dialect: 'railscasts', flagsFieldBeforeLink: true, keepsNewRow: () => false }

/**
 * Only in these forms is a `<fieldset>` taken for a row. In others it may be a part of one, and the core reads
 * `.remove_fields`.
 */
const formsWithAddLink = new WeakSet<Element>()

/** The hand-rolled `link_to_add_fields` helper, whose placeholder is the link's `data-id`. */
export const railscasts: Plugin = {
  ...hooksOf(legacy),
  selector: `${ADD},${REMOVE}`,

  install: () => delegate('.add_fields, .remove_fields', onClick),

  translate(link) {
    if (link.matches(ADD)) {
      markTrigger(link, 'add', legacy)
      mark(link, 'associationInsertionNode', 'this')
      mark(link, 'placeholder', link.dataset.id)
      markList(link.parentElement, legacy)
      translateForm(link.closest('form'))
    } else if (formsWithAddLink.has(link.closest('form') ?? link)) {
      translateRemove(link)
    }
  },

  insertion(link) {
    if (!link.matches(ADD)) return
    const [id, fields] = [textSetting(link, 'id'), textSetting(link, 'fields')]
    const content = (): DocumentFragment => {
      const fragment = parseWithScripts(fields)
      within(fragment, REMOVE).forEach(translateRemove)
      return fragment
    }
    return { content, placeholder: id, spots: everyOccurrenceOf(id) }
  },
}

function translateForm(form: HTMLFormElement | null): void {
  if (!form || formsWithAddLink.has(form)) return
  formsWithAddLink.add(form)
  within(form, REMOVE).forEach(translateRemove)
}

function onClick(click: Click, link: HTMLElement): void {
  if (!isTriggerOf(link, legacy)) return
  click.preventDefault()
  activate(link, nativeEventOf(click))
}

function translateRemove(link: HTMLElement): void {
  markTrigger(link, 'remove', legacy)
  markRow(link.closest<HTMLElement>(ROW), legacy)
}

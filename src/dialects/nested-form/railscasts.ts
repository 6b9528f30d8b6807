import { activate, ITEM, mark, type Plugin, safe, within } from '../../plugin.js'
import { type Click, delegate, nativeOf } from '../shared/delegation.js'
import { everywhere, parseWithScripts } from '../shared/html-template.js'
import { textSetting } from '../shared/jquery-events.js'
import { hooksOf, isTriggerOf, type Legacy, markList, markRow, markTrigger } from '../shared/legacy.js'

const ADD = 'a.add_fields[data-id][data-fields]'
const REMOVE = '.remove_fields:not(.dynamic,.existing,.cocooned-remove,[data-cocooned-trigger])'
const ROW = `fieldset,.fields,${ITEM}`

const legacy: Legacy = { dialect: 'railscasts', flagsFieldBeforeLink: true, keepsNewRow: () => false }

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
    } else if (safe(link.closest('form'))?.querySelector(ADD)) {
      // The core accepts this class too, and there a fieldset may be just a part of a row.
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
    return { content, placeholder: id, spots: everywhere(id) }
  },
}

function onClick(click: Click, link: HTMLElement): void {
  if (!isTriggerOf(link, legacy)) return
  click.preventDefault()
  activate(link, nativeOf(click))
}

function translateRemove(link: HTMLElement): void {
  markTrigger(link, 'remove', legacy)
  markRow(link.closest<HTMLElement>(ROW), legacy)
}

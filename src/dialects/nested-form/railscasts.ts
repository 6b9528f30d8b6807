import { activate, ITEM, mark, type Plugin, within } from '../../plugin.js'
import { type Click, delegate, nativeOf } from '../shared/delegation.js'
import { everywhere, parseWithScripts } from '../shared/html-template.js'
import { textSetting } from '../shared/jquery-events.js'
import { hooksOf, isTriggerOf, type Legacy, markList, markRow, markTrigger } from '../shared/legacy.js'

const ADD = 'a.add_fields[data-id][data-fields]'
const REMOVE = '.remove_fields:not(.dynamic,.existing,.cocooned-remove,[data-cocooned-trigger])'
const ROW = `fieldset,.fields,${ITEM}`

const legacy: Legacy = { dialect: 'railscasts', flagsFieldBeforeLink: true, keepsNewRow: () => false }

/** The forms that have an add link. Elsewhere the core reads `.remove_fields`, and a fieldset may be just a part of a row. */
const forms = new WeakSet<Element>()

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
      claim(link.closest('form'))
    } else if (forms.has(link.closest('form') ?? link)) {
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

function claim(form: HTMLFormElement | null): void {
  if (!form || forms.has(form)) return
  forms.add(form)
  within(form, REMOVE).forEach(translateRemove)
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

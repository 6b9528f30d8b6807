/** The forms of forms.ts, as each of the other libraries would have them. */
import { type Dialect, type ListSpec, native, optionsOf, quote, undo } from './forms.js'

/** Old markup has a wrapper only where someone added it for the options. */
function wrap(list: ListSpec & { name: string }, html: string): string {
  return list.options ? `<div ${optionsOf(list)}>${html}${undo(list.name)}</div>` : html
}

export const cocoon: Dialect = {
  placeholder: native.placeholder,
  item: () => 'class="nested-fields"',
  remove: (name, { id }) => `<a class="remove_fields ${id ? 'existing' : 'dynamic'}" href="#">Remove ${name}</a>`,
  list(rows, template, list) {
    const { name, add = '' } = list
    const link = `<a ${add} class="add_fields" data-association="${name.slice(0, -1)}" data-associations="${name}"
      data-association-insertion-template=${quote(template)} href="#">Add ${name}</a>`
    return wrap(list, `<div class="${name}">${rows}<div class="links">${link}</div></div>`)
  },
}

export const nestedForm: Dialect = {
  placeholder: native.placeholder,
  item: ({ destroy }) => `class="fields${destroy ? ' marked_for_destruction' : ''}"`,
  remove: (name) => `<a class="remove_nested_fields" data-association="${name}" href="#">Remove ${name}</a>`,
  list(rows, template, list, parent) {
    const { name, add = '' } = list
    const id = [...(parent.match(/\w+(?=_attributes)/g) ?? []), name, 'fields_blueprint'].join('_')
    const link = `<a ${add} class="add_nested_fields" data-association="${name}" data-blueprint-id="${id}" href="#">Add ${name}</a>`
    // Encoded, a blueprint passes unharmed through the ones around it.
    return wrap(list, `${rows}${link}{{${id}:${encodeURIComponent(template)}}}`)
  },
  /** As in the gem, the first parent's blueprint goes to the end of the form and serves them all. */
  finish(html) {
    const blueprints = new Map<string, string>()
    const extract = (text: string): string =>
      text.replace(/\{\{(\w+):(.*?)}}/g, (_, id: string, encoded: string) => {
        if (!blueprints.has(id)) blueprints.set(id, extract(decodeURIComponent(encoded)))
        return ''
      })
    const form = extract(html)
    const holders = [...blueprints].map(([id, it]) => `<div id="${id}" hidden data-blueprint=${quote(it)}></div>`)
    return form.replace('</form>', () => `${holders.join('')}</form>`)
  },
}

export const railscasts: Dialect = {
  placeholder: (_, parent) => `7018${parent.split('_attributes').length}0`,
  item: () => 'class="fields"',
  remove: (name) => `<a class="remove_fields" href="#">Remove ${name}</a>`,
  list: (rows, template, list) =>
    wrap(
      list,
      `${rows}<a class="add_fields" data-id="${list.placeholder}" data-fields=${quote(template)} href="#">Add ${list.name}</a>`,
    ),
}

export const stimulusComponents: Dialect = {
  placeholder: () => 'NEW_RECORD',
  item: ({ id }) => `class="nested-form-wrapper" data-new-record="${!id}"`,
  remove: (name) => `<button type="button" data-action="nested-form#remove">Remove ${name}</button>`,
  list: (rows, template, list) =>
    wrap(
      list,
      `<div data-controller="nested-form"><template data-nested-form-target="template">${template}</template>
      ${rows}<div data-nested-form-target="target"></div>
      <button type="button" data-action="nested-form#add">Add ${list.name}</button></div>`,
    ),
}

export const django: Dialect = {
  ...native,
  placeholder: () => '__prefix__',
  list(rows, template, list, parent) {
    const { limit = 1000, min = 0, ...options } = (list.options ?? {}) as { limit?: number; min?: number }
    const saved = list.rows?.filter((row) => row.id).length ?? 0
    const counts = { TOTAL: list.rows?.length ?? 0, INITIAL: saved, MIN_NUM: min, MAX_NUM: limit }
    const management = Object.entries(counts).map(
      ([name, count]) =>
        `<input type="hidden" name="${parent}[${list.name}_attributes][${name}_FORMS]" value="${count}">`,
    )
    return (
      management.join('') +
      native.list(rows, template, { ...list, options: { reorderable: false, ...options } }, parent)
    )
  },
  finish: (html) =>
    html
      .replace(/list(\[\w+_attributes](\[\w+])+)/g, (_, path: string) =>
        path.slice(1, -1).replaceAll('_attributes', '').replaceAll('][', '-'),
      )
      .replace(
        /list_((?:[a-z]+_attributes_(?:\d+|__prefix__)_)+)/g,
        (_, path: string) => `id_${path.replace(/([a-z]+)_attributes_(\d+|__prefix__)_/g, '$1-$2-')}`,
      )
      .replaceAll('-_destroy', '-DELETE')
      .replaceAll('-position', '-ORDER'),
}

export const DIALECTS = { native, cocoon, nestedForm, railscasts, stimulusComponents, django }

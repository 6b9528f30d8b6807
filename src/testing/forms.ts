/** Builds the forms that the tests use, with the names and ids that Rails would render. */

export interface RowSpec {
  id?: number
  title?: string
  /** The destroy field's value, as after a failed validation. */
  destroy?: string
  rows?: RowSpec[]
}

export interface ListSpec {
  name?: string
  rows?: RowSpec[]
  options?: object
  /** The list inside each row. It stands before the row's own position and destroy fields. */
  child?: ListSpec
  /** More markup for each row. */
  extra?: (field: Field) => string
  /** Whether each row begins with fields that have its index beside its path. */
  hasCompanions?: boolean
  destroy?: 'hidden' | 'checkbox' | 'twin' | 'none'
  position?: 'hidden' | 'number' | 'none'
  /** The title as `[title]`, `[details][title]` or `[title][]`. */
  title?: 'plain' | 'deep' | 'list'
  /** Where a saved row's id stands, and what kind it is. The default is a hidden field after the item. */
  key?: 'after' | 'before' | 'inside' | 'wrapped' | 'composite' | 'visible'
  /** Whether each row stands in a wrapper of its own, like a grid's column. */
  isWrapped?: boolean
  /** Whether each item has a heading before it, and a field and a rule after it. */
  hasParts?: boolean
  idField?: string
  tag?: 'div' | 'li' | 'fieldset' | 'tr'
  /** More attributes for the add trigger. */
  add?: string
  placeholder?: string
  /** `[]` names, or a has_one's names, in place of indexed ones. */
  shape?: 'unindexed' | 'single'
}

/** The name and id attributes of one of a row's fields. */
export type Field = ((segment: string) => string) & { prefix: string; id: string }

/** How one library spells a list. */
export interface Dialect {
  placeholder(name: string, parent: string): string
  item(row: RowSpec): string
  remove(name: string, row: RowSpec): string
  list(rows: string, template: string, list: ListSpec & { name: string; placeholder: string }, parent: string): string
  /** A last pass over the whole form. */
  finish?(html: string): string
}

export function quote(text: string): string {
  return `"${text.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;')}"`
}

export function optionsOf({ options }: ListSpec): string {
  return options ? `data-cocooned-options=${quote(JSON.stringify(options))}` : ''
}

export function undo(name: string): string {
  return `<button data-cocooned-trigger="undo">Undo ${name}</button>`
}

export const native: Dialect = {
  placeholder: (name) => `new_${name}`,
  item: () => 'data-cocooned-item',
  remove: (name) => `<a href="#gone" data-cocooned-trigger="remove"><i>Remove ${name}</i></a>`,
  list(rows, template, list) {
    const { name, placeholder, tag, add = '' } = list
    const link = placeholder === `new_${name}` ? `data-association="${name}"` : `data-placeholder="${placeholder}"`
    const wrapper = tag === 'tr' ? 'table' : tag === 'li' ? 'ul' : undefined
    const place = `data-association-insertion-node="#${name}" data-association-insertion-method="append"`
    const body = tag === 'tr' ? `<table><tbody id="${name}">${rows}</tbody></table>` : `<ul id="${name}">${rows}</ul>`
    return `<div data-cocooned-container ${optionsOf(list)}>${wrapper ? body : rows}
      <p><button ${add} data-cocooned-trigger="add" data-template="${name}" ${link} ${wrapper ? place : ''}>Add ${name}</button>
      <template data-name="${name}">${template}</template></p>${undo(name)}</div>`
  },
}

export function form(spec: ListSpec = {}, dialect: Dialect = native): string {
  const html = `<form method="post"><input name="list[name]" value="Trip" aria-label="Name">
    ${list(spec, 'list', dialect)}<button>Save</button><button type="reset">Reset</button></form>`
  return dialect.finish?.(html) ?? html
}

export function list(spec: ListSpec, parent = 'list', dialect: Dialect = native): string {
  const { name = 'items', rows = [], placeholder = dialect.placeholder(name, parent) } = spec
  const rendered = rows.map((it, index) => row(spec, it, index, parent, dialect)).join('')
  const template = row(spec, {}, placeholder, parent, dialect)
  return dialect.list(rendered, template, { ...spec, name, placeholder }, parent)
}

export function row(spec: ListSpec, it: RowSpec, index: number | string, parent = 'list', dialect = native): string {
  const { name = 'items', tag = 'div', position = 'hidden', shape } = spec
  const prefix = `${parent}[${name}_attributes]${shape === 'single' ? '' : `[${shape ? '' : index}]`}`
  const id = `${parent}_${name}_attributes${shape === 'single' ? '' : `_${index}`}`.replace(/]?\[|]_/g, '_')
  const field = Object.assign((segment: string) => `name="${prefix}[${segment}]" id="${id}_${segment}"`, { prefix, id })

  const checkbox = `<input type="checkbox" ${field('_destroy')} value="1" ${it.destroy ? 'checked' : ''}>`
  const destroy = {
    hidden: `<input type="hidden" ${field('_destroy')} value="${it.destroy ?? 'false'}">`,
    checkbox,
    twin: `<input type="hidden" name="${prefix}[_destroy]" value="0">${checkbox}`,
    none: '',
  }[spec.destroy ?? 'hidden']
  const triggers = ['up', 'down', 'restore', 'duplicate', 'drag'].map(
    (action) => `<button data-cocooned-trigger="${action}">${action} ${name}</button>`,
  )

  const titleName = { plain: '[title]', deep: '[details][title]', list: '[title][]' }[spec.title ?? 'plain']
  const number = typeof index === 'number' ? index + 1 : ''
  const { before = '', inside = '', after = '' } = keyOf(spec, it, field)
  const content = `${spec.hasCompanions ? companionsOf(prefix, index, titleName) : ''}<label for="${id}_title">Title</label><input name="${prefix}${titleName}" id="${id}_title" value=${quote(it.title ?? '')}>
    ${spec.extra?.(field) ?? ''}${spec.child ? list({ ...spec.child, rows: it.rows }, prefix, dialect) : ''}
    ${position === 'none' ? '' : `<input type="${position}" ${field('position')} value="${number}">`}
    ${inside}${triggers.join('')}${destroy}${dialect.remove(name, it)}`

  const item = `<${tag} data-row ${dialect.item(it)}>${tag === 'tr' ? `<td>${content}</td>` : content}</${tag}>`
  const parts = spec.hasParts ? `<h3>Row</h3>${item}<aside><input name="${prefix}[details][note]"></aside><hr>` : item
  return spec.isWrapped ? `<section class="column">${before}${parts}${after}</section>` : before + parts + after
}

/** ASP.NET's list of indices, Spring's marker, a second array, and two places that spell the title's name. */
function companionsOf(prefix: string, index: number | string, title: string): string {
  const hidden = (name: string, value: unknown): string =>
    `<input type="hidden" data-companion name="${name}" value="${value}">`
  return `${hidden(`${prefix.replace(/\[\w+]$/, '')}.Index`, index)}${hidden(`_${prefix}[packed]`, 'on')}
    ${hidden(`photos${prefix.slice(4)}`, 'a.png')}${hidden('__Invariant', prefix + title)}<span data-valmsg-for="${prefix}${title}"></span>`
}

function keyOf({ key = 'after', idField = 'id' }: ListSpec, { id }: RowSpec, field: Field): Record<string, string> {
  if (key === 'visible') return { inside: `<input ${field(idField)} value="${id ?? ''}">` }
  if (!id) return {}
  const hidden = `<input type="hidden" ${field(idField)} value="${id}">`
  const composite = [id, 7].map((part) => `<input type="hidden" name="${field.prefix}[${idField}][]" value="${part}">`)
  if (key === 'composite') return { after: composite.join('') }
  return key === 'wrapped' ? { after: `<span>${hidden}</span>` } : { [key]: hidden }
}

/** Gives each row of a form its title for a name. */
export function named(html: string): string {
  return html.replace(/<input name="[^"]*\[title]"[^>]*value="([^"]*)">/g, '$&<b data-cocooned-label>$1</b>')
}

/** Saved rows with these titles, and ids that count from 1. */
export function saved(...titles: string[]): RowSpec[] {
  return titles.map((title, index) => ({ id: index + 1, title }))
}

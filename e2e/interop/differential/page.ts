/** Builds a scenario's page. Its `markup` says what the form is like, and its `listeners` what the app's scripts do. */
import { LIBRARIES, OURS } from './libraries.js'
import { LISTENERS, recorder } from './listeners.js'

/** Where apps put the index. `#` stands for it. */
export const EXTRAS = {
  text: '<b>Row #, [#], a_#_b</b>',
  value: '<input name="PREFIX[code]" value="a_#_b [#] x#">',
  class: '<i class="qty_#_field #">i</i>',
  handler: `<u onclick="void 'sum_#_out'" title="tip_#_x">u</u>`,
  gluedId: '<s id="ID_x#_y">s</s>',
  script: `<script>seen('script ID_x')</script>`,
}

export function pageOf(
  { library: name, markup = {}, listeners = [], needs, original, ours = OURS, script = '', edit = markup.edit },
  side,
) {
  const library = LIBRARIES[name]
  const blueprints = {}
  const run = (functions) =>
    `<script>${functions.map((it) => `;(${`${it}`.replace(/^(before|after)\(/, 'function (')})()`).join('\n')}</script>`
  const chosen = (when) => listeners.flatMap((it) => LISTENERS[name][it][when] ?? [])

  function row(list, parent, index, isSaved) {
    const prefix = `${parent}[${list}_attributes][${index}]`
    const id = prefix.replace(/]\[|\[/g, '_').replace(']', '')
    const fill = (html = '') => html.replaceAll('#', index).replaceAll('PREFIX', prefix).replaceAll('ID', id)
    const {
      flag = '<input type="hidden" name="PREFIX[_destroy]" value="false">',
      extras = [],
      isTable,
      beside,
    } = markup
    const isOuter = list === 'items'
    const content = `<input class="title" name="${prefix}[title]" id="${id}_title" value="${isSaved ? list + index : ''}">
      <input type="hidden" name="${prefix}[position]" value="${isSaved ? index + 1 : ''}">
      ${extras.map((it) => fill(EXTRAS[it] ?? it)).join(' ')}
      ${fill(flag)}${library.remove({ name: list, isSaved, action: markup.action, attributes: markup.onRemove ?? '' })}
      ${markup.isNested && isOuter ? listOf('notes', prefix, isSaved ? 1 : 0) : ''}`
    const key = isSaved ? `<input type="hidden" name="${prefix}[id]" value="${index + 1}">` : ''
    const item = library.item(isSaved)
    return (
      (isTable && isOuter ? `<tr ${item}><td>${content}</td></tr>` : `<div ${item}>${content}</div>`) +
      fill(beside) +
      key
    )
  }

  function listOf(list, parent, count) {
    const isOuter = list === 'items'
    const rows = Array.from({ length: count }, (_, index) => row(list, parent, index, true)).join('')
    const template = row(list, parent, markup.placeholder ?? library.placeholder(list, markup), false)
    const place = isOuter && (markup.isTable || markup.isAppended) ? '#rows' : undefined
    const attributes = (isOuter && markup.onAdd) || ''
    const add = library.add({
      ...markup,
      name: list,
      template,
      parent,
      place,
      count: markup.count ?? 1,
      attributes,
      blueprints,
    })
    const body = markup.isTable ? `<table id="rows"><tbody>${rows}</tbody></table>` : `<div id="rows">${rows}</div>`
    return `<section class="${list}" ${library.list?.(markup, !isOuter) ?? ''}>${place ? body : rows}${add}${(isOuter && markup.more) || ''}</section>`
  }

  const form = `<form>${listOf('items', 'list', markup.saved ?? 2)}${Object.values(blueprints).join('')}</form>`
  return `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Test</title>${run([recorder])}
    ${needs ?? library.needs}${run(chosen('before'))}${side === 'ours' ? ours : (original ?? library.original)}</head>
    <body>${edit?.(form) ?? form}${run([LISTENERS[name].events.after, ...chosen('after')])}<script>${script}</script></body></html>`
}

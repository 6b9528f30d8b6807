/** An app whose rows hold widgets that restart, and are changed by Turbo and htmx. */
import { quote } from '../../../src/testing/forms.js'
import { documentOf, FULL } from '../../support/site.js'
import { ALPINE, HTMX, STIMULUS_TOM_SELECT, TRIX, TURBO } from '../../support/widgets.js'

export const BLANK = { title: '', size: 'S', count: '1', body: '' }
export const SIZES = ['S', 'M', 'L']

/** No widget survives a morph by itself, so the app has them rendered afresh. */
const APP = `<script>
  addEventListener('turbo:before-morph-element', (event) => {
    if (!event.target.matches('.widgets') || !event.detail.newElement) return
    event.preventDefault()
    event.target.innerHTML = event.detail.newElement.innerHTML
  })
</script><style>trix-toolbar { height: 4px; overflow: hidden } trix-editor { min-height: 0 !important } .widgets > * { display: inline-block }</style>`

export const selectOf = (index, size) =>
  `<select data-controller="select" autocomplete="off" name="items[${index}][size]">
    ${SIZES.map((it) => `<option ${it === size ? 'selected' : ''}>${it}</option>`).join('')}</select>`

/** `serial` keeps the ids of two renderings apart. */
export function rowOf({ hasWidgets, isKeyInside, options }, row, index, serial) {
  const name = (key) => `name="items[${index}][${key}]"`
  const key = row.id ? `<input type="hidden" ${name('id')} value="${row.id}">` : ''
  const body = `body_${serial}_${index}`
  const widgets = hasWidgets
    ? `<span class="size">${selectOf(index, row.size)}</span>
      <span x-data="{ count: '${row.count}' }"><input autocomplete="off" ${name('count')} x-model="count"><b x-text="count"></b></span>
      <input type="hidden" id="${body}" ${name('body')} value="${row.body}"><trix-editor input="${body}"></trix-editor>`
    : `<span class="size">${selectOf(index, row.size).replace('data-controller="select"', '')}</span>`
  const triggers = ['up', 'down', 'drag', 'duplicate', 'remove'].map(
    (action) => `<button type="button" data-cocooned-trigger="${action}">${action}</button>`,
  )
  return `<div data-cocooned-item>
    <input class="title" ${name('title')} value="${row.title}">${triggers.join('')}<div class="widgets">${widgets}</div>
    <input type="hidden" ${name('position')} value="${row.id ? index + 1 : ''}">
    ${options.removal === 'flag' ? `<input type="hidden" ${name('_destroy')} value="false">` : ''}
    ${isKeyInside ? key : ''}</div>${isKeyInside ? '' : key}`
}

export function formOf(app, records, serial) {
  const rows = records.map((row, index) => rowOf(app, row, index, serial))
  const options = { ...app.options, reorderable: true, animate: false }
  return `<form id="form"><input name="name"><input name="date"><fieldset><div data-cocooned-options=${quote(JSON.stringify(options))}>
    <p data-cocooned-count></p>${rows.join('')}
    <div class="links"><button type="button" data-cocooned-trigger="add" data-template="row" data-placeholder="NEW">add</button>
    <button type="button" data-cocooned-trigger="undo">undo</button></div>
    <template data-name="row">${rowOf(app, BLANK, 'NEW', serial)}</template></div></fieldset></form>`
}

export function pageOf(app, records, serial) {
  const widgets = app.hasWidgets ? STIMULUS_TOM_SELECT + ALPINE + TRIX : ''
  return documentOf(formOf(app, records, serial), FULL + TURBO + HTMX + widgets + APP)
}

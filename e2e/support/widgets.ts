import { bundle } from './bundle.js'
import { installed } from './installed.js'
import { library } from './site.js'

export const TRIX = `${library('trix/dist/trix.umd.min.js')}<link rel="stylesheet" href="/node_modules/trix/dist/trix.css">`

export const TURBO = library('@hotwired/turbo/dist/turbo.es2017-umd.js')
export const HTMX = library('htmx.org/dist/htmx.min.js')
export const ALPINE = '<script defer src="/node_modules/alpinejs/dist/cdn.min.js"></script>'

/** An editor in a frame. `attachEditor` puts one on the first text area in an element. */
export const TINYMCE = `${library('tinymce/tinymce.min.js')}<script>
  const attachEditor = (scope) =>
    tinymce.init({ target: scope.querySelector('textarea'), height: 100, menubar: false, toolbar: false }).then(() => {})</script>`

/** A Stimulus controller called `w`, with this class body. */
export const controller = (body) => `${library('@hotwired/stimulus/dist/stimulus.umd.js')}<script>
  Stimulus.Application.start().register('w', class extends Stimulus.Controller { ${body} })</script>`

export const TOM_SELECT_FILES = `${library('tom-select/dist/js/tom-select.complete.js')}
  <link rel="stylesheet" href="/node_modules/tom-select/dist/css/tom-select.css">`

/** Tom Select on each `data-controller="select"`, for as long as that is connected. */
export const STIMULUS_TOM_SELECT = `${TOM_SELECT_FILES}${library('@hotwired/stimulus/dist/stimulus.umd.js')}<script>
  Stimulus.Application.start().register('select', class extends Stimulus.Controller {
    connect() { this.widget = new TomSelect(this.element, { create: true }) }
    disconnect() { this.widget.destroy() }
  })</script>`

export const TOM_SELECT = `${TOM_SELECT_FILES}
  <script>addEventListener('cocooned:after-insert', (event) => new TomSelect(event.detail.node.querySelector('select')))</script>`

/** Serves Lexxy, a form-associated editor, and returns the tag that loads it. */
export async function lexxy(site) {
  const body = await bundle(installed('@37signals/lexxy/dist/lexxy.esm.js'), 'Lexxy')
  site.routes['/lexxy.js'] = { headers: { 'content-type': 'text/javascript; charset=utf-8' }, body }
  return '<script src="/lexxy.js"></script>'
}

/** What Action Text's `rich_text_area` renders. */
export const richText = (field) =>
  `<input type="hidden" name="${field.prefix}[body]" id="${field.id}_body_trix_input">
  <trix-editor required id="${field.id}_body" input="${field.id}_body_trix_input"></trix-editor>`

export const valuesOf = (entries, segment) =>
  entries.filter(([name]) => name.includes(`[${segment}]`)).map(([, value]) => value)

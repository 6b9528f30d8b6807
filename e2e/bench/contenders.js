// Each contender is a page: the same rows in its own markup, and the scripts that run them.
import { quote } from '../../src/testing/forms.js'
import { LAST_RELEASE, releaseOf } from '../support/releases.js'
import { JQUERY, library } from '../support/site.js'

const OPTIONS = quote(JSON.stringify({ limit: 1_000_000, reorderable: true, animate: false }))

/** Changes to a form in our markup. */
export const VARIANTS = {
  /** Only what Cocoon and Stimulus Components do. */
  bare: (html) => html.replace(OPTIONS, quote(JSON.stringify({ animate: false, focus: false }))),
  /** Each row has its index in an attribute too, as many apps' rows do. */
  sequential: (html) =>
    html
      .replace(OPTIONS, quote(JSON.stringify({ removal: 'omit', indices: 'sequential', animate: false })))
      .replace(/<div data-cocooned-item(?=><label for="list_items_attributes_(\w+?)_title)/g, '$& data-index="$1"'),
  /** The rows of a table whose body has an id. */
  table: (html) =>
    html
      .replace(/<div data-cocooned-item>(.*?)<\/div>/gs, '<tr data-cocooned-item><td>$1</td></tr>')
      .replace(
        /(data-cocooned-options="[^"]*")>(.*?)<p>/s,
        '$1 data-cocooned-paste><table><tbody id="lines">$2</tbody></table><p>',
      ),
  /** As in the handbook: the title names its row, and the triggers are buttons. */
  named: (html) =>
    html
      .replace(/<input name="[^"]*\[(\w+)]\[title]"/g, (field, index) => {
        const title = /^\d+$/.test(index) ? `Row ${index}` : ''
        return `${field} value="${title}" data-cocooned-label`
      })
      .replace(/<a href="#"([^>]*>\w+<\/)a>/g, '<button type="button"$1button>'),
  /** Named rows whose titles are all blank, so that their numbers stand in. */
  blank: (html) => VARIANTS.named(html).replace(/ value="Row \d+"/g, ''),
  numbered: (html) =>
    html.replace(
      /<div data-cocooned-item>.*?<\/div>(<input.*?>)?/gs,
      '<section><b data-cocooned-number></b>$&</section>',
    ),
}

const adder = (name) =>
  `<button type="button" data-cocooned-trigger="add" data-association="${name}" data-template="${name}">Add</button>`

/** A table whose lines have a second `<tr>` with a list of notes, as Rails or as Django names them. */
export function linesWithNotes(count, isDjango) {
  const name = (...keys) => (isDjango ? keys.join('-') : `order${keys.map((it) => `[${it}]`).join('')}`)
  const blank = (list) => (isDjango ? '__prefix__' : `new_${list}`)
  const counts = (saved, ...keys) =>
    Object.entries(isDjango ? { TOTAL: saved, INITIAL: saved, MIN_NUM: 0, MAX_NUM: 10_000 } : {})
      .map(([it, value]) => `<input type="hidden" name="${name(...keys, `${it}_FORMS`)}" value="${value}">`)
      .join('')
  const fields = (
    ...keys
  ) => `<input name="${name(...keys, 'title')}"><input type="hidden" name="${name(...keys, 'id')}">
    <button type="button" data-cocooned-trigger="remove">Remove</button>`
  const note = (line, index) => `<p data-cocooned-item>${fields('lines', line, 'notes', index)}</p>`
  const line = (index) => `<tr data-cocooned-item><td>${fields('lines', index)}</td></tr>
    <tr><td>${counts(1, 'lines', index, 'notes')}<div data-cocooned-container>${note(index, 0)}
    <template data-name="notes">${note(index, blank('notes'))}</template>${adder('notes')}</div></td></tr>`
  return `<form>${counts(count, 'lines')}<div data-cocooned-container>
    <table><tbody>${Array.from({ length: count }, (_, i) => line(i)).join('')}</tbody></table>
    <template data-name="lines">${line(blank('lines'))}</template>${adder('lines')}</div></form>`
}

/** `inner` renders a list inside each row. */
function rows(markup, prefix, count, inner) {
  const row = (index, isSaved) => {
    const name = `${prefix}[${index}]`
    const id = name.replace(/\W+/g, '_')
    return `<div ${markup.item(isSaved)}><label for="${id}title">Title</label> <input name="${name}[title]" id="${id}title">
      ${inner?.(`${name}[notes_attributes]`) ?? ''}<input type="hidden" name="${name}[position]" value="${isSaved ? index + 1 : ''}">
      <a href="#" data-cocooned-trigger="up">Up</a> <a href="#" data-cocooned-trigger="down">Down</a>
      <input type="hidden" name="${name}[_destroy]" value="false"><a href="#" ${markup.remove(isSaved)}>Remove</a>
    </div>${isSaved ? `<input type="hidden" name="${name}[id]" value="${index + 1}">` : ''}`
  }
  const association = prefix.match(/(\w+)_attributes]$/)[1]
  const saved = Array.from({ length: count }, (_, index) => row(index, true)).join('')
  return markup.list(saved, row(markup.placeholder ?? `new_${association}`, false), association)
}

export function formOf({ markup }, count, isNested) {
  const inner = isNested ? (prefix) => rows(markup, prefix, 1) : undefined
  return `<form>${rows(markup, 'list[items_attributes]', count, inner)}</form>`
}

const cocoonedMarkup = {
  item: () => 'data-cocooned-item',
  remove: (isSaved) => `data-cocooned-trigger="remove" data-cocooned-persisted="${isSaved}"`,
  list: (saved, template, name) => `<div data-cocooned-container data-cocooned-options=${OPTIONS}>${saved}
    <p><a href="#" data-cocooned-trigger="add" data-association="${name}" data-template="${name}">Add</a>
    <template data-name="${name}">${template}</template></p></div>`,
}

const importing = (path) => `<script type="module">import Cocooned from '${path}'; window.widget = Cocooned</script>`

/** `done` names the event that ends an action which goes on after its click. */
export const CONTENDERS = {
  bare: { markup: cocoonedMarkup, head: '<script src="/e2e/bench/floor.js"></script>' },
  'hand-written': {
    markup: cocoonedMarkup,
    head: '<script src="/e2e/bench/floor.js" data-duties defer></script>',
  },
  'cocooned-ts': { markup: cocoonedMarkup, head: importing('/dist/cocooned.js'), starts: true },
  'cocooned-ts full': { markup: cocoonedMarkup, head: '<script src="/dist/cocooned.full.min.js"></script>' },
  release: { markup: cocoonedMarkup, head: importing(`${releaseOf(LAST_RELEASE)}/cocooned.js`), starts: true },
  'release full': {
    markup: cocoonedMarkup,
    head: `<script src="${releaseOf(LAST_RELEASE)}/cocooned.full.min.js"></script>`,
  },
  Cocooned: {
    markup: cocoonedMarkup,
    head: importing('/node_modules/@notus.sh/cocooned/index.js'),
    starts: true,
    done: { Down: 'cocooned:after-move', Remove: 'cocooned:after-remove' },
  },
  Cocoon: {
    head: `${JQUERY}${library('@nathanvda/cocoon/cocoon.js')}
      <script>$(document).on('cocoon:after-remove', () => document.dispatchEvent(new Event('removed')))</script>`,
    done: { Remove: 'removed' },
    cannotMove: true,
    markup: {
      item: () => 'class="nested-fields"',
      remove: (isSaved) => `class="remove_fields ${isSaved ? 'existing' : 'dynamic'}"`,
      list: (saved, template, name) => `<div>${saved}<p><a href="#" class="add_fields" data-associations="${name}"
        data-association-insertion-template=${quote(template)}>Add</a></p></div>`,
    },
  },
  'Stimulus Components': {
    head: `<script type="importmap">{"imports":{"@hotwired/stimulus":"/node_modules/@hotwired/stimulus/dist/stimulus.js"}}</script>
      <script type="module">import { Application } from '@hotwired/stimulus'
      import Controller from '/node_modules/@stimulus-components/rails-nested-form/dist/stimulus-rails-nested-form.mjs'
      Application.start().register('nested-form', Controller)</script>`,
    cannotMove: true,
    markup: {
      placeholder: 'NEW_RECORD',
      item: (isSaved) => `class="nested-form-wrapper" data-new-record="${!isSaved}"`,
      remove: () => 'data-action="nested-form#remove"',
      list: (saved, template) => `<div data-controller="nested-form">${saved}<p data-nested-form-target="target">
        <a href="#" data-action="nested-form#add">Add</a><template data-nested-form-target="template">${template}</template></p></div>`,
    },
  },
}

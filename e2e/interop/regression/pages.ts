/** Random pages of our own markup, Django's and Symfony's, and the steps that a person takes on them. */
import fc from 'fast-check'
import { quote } from '../../../src/testing/forms.js'
import { SCRIPTS } from './scripts.js'
import { PICKS, WIDGETS } from './widgets.js'

const bracketed = (list) => (index, key) => `${list}[${index}][${key}]`

/** How each kind of page names a field, marks a removal, and is set up. */
const SERVERS = {
  rails: () => ({ name: bracketed('trip[items_attributes]'), destroy: '_destroy' }),
  omitting: () => ({ name: bracketed('items'), options: { removal: 'omit' } }),
  sequential: () => ({ name: bracketed('items'), options: { removal: 'omit', indices: 'sequential' } }),
  /** A script starts it, and its ids are like its names. */
  created: () => ({ name: bracketed('items'), destroy: 'delete', options: { destroyField: 'delete' } }),
  django: () => ({ name: (index, key) => `items-${index}-${key}`, destroy: 'DELETE', position: 'ORDER' }),
  symfony: ({ collection }) => ({ name: bracketed(`trip[${collection}]`) }),
}

const ACTIONS = ['add', 'add', 'remove', 'up', 'down', 'undo', 'duplicate', 'type', 'choose', 'attach']

export const randomPage = fc.record({
  server: fc.constantFrom(...Object.keys(SERVERS), 'django', 'symfony'),
  saved: fc.constantFrom(2, 3),
  /** What saves the order: the usual field, one that `positionField` names, or the page's own listener. */
  order: fc.constantFrom('nothing', 'usual field', 'own field', 'listener'),
  hasSections: fc.boolean(),
  collection: fc.constantFrom('items', 'items', 'product_attributes'),
  /** What Symfony's theme says is the first free key. The record after the rendered ones has been removed. */
  firstKey: fc.constantFrom('unstated', 'zero', 'true'),
  scripts: fc.uniqueArray(fc.constantFrom(...Object.keys(SCRIPTS)), { minLength: 1, maxLength: 3 }),
  steps: fc.array(fc.tuple(fc.constantFrom(...ACTIONS), fc.nat(5)), { minLength: 6, maxLength: 10 }),
})

/** Such a page with a widget in each row. The person picks values in those, and then moves, restores and copies the rows. */
export const widgetPage = fc
  .tuple(
    randomPage,
    fc.constantFrom(...Object.keys(WIDGETS)),
    fc.array(fc.tuple(fc.constantFrom('up', 'down', 'undo', 'duplicate'), fc.nat(5), fc.constantFrom(...PICKS)), {
      minLength: 2,
      maxLength: 3,
    }),
  )
  .map(([page, widget, rounds]) => ({
    ...page,
    widget,
    scripts: ['a listener numbers the rows', 'an observer numbers the rows'].slice(page.saved - 2),
    steps: rounds.flatMap(([action, pick, value]) => {
      // Only a new row leaves the page when it is removed. -1 is the last row.
      if (action === 'undo')
        return [
          ['add', 0],
          ['pick', -1, value],
          ['remove', -1],
          ['undo', 0],
        ]
      return [
        ['pick', pick, value],
        [action, pick],
      ]
    }),
  }))

function rowOf(page, index) {
  const { name, destroy, position = 'position' } = SERVERS[page.server](page)
  const isSaved = typeof index === 'number'
  const idOf = (key) => name(index, key).replace(/\W+/g, '_').replace(/_$/, '')
  const field = (key, attributes, value = '') =>
    `<input class="${key}" name="${name(index, key)}" id="${idOf(key)}" ${attributes} value="${value}">`
  const hidden = (key, value) => field(key, 'type="hidden"', value)
  const orderField = { 'usual field': position, 'own field': 'rank', listener: 'rank' }[page.order]

  const fields = [
    field('title', '', isSaved ? 'ABC'[index] : ''),
    `<fresh-select><select class="product" name="${name(index, 'product')}"><option>Tent<option>Stove</select></fresh-select>`,
    field('price', '', isSaved ? 10 + index : ''),
    field('line', '', isSaved ? index + 1 : ''),
    field('total', 'disabled'),
    page.widget &&
      field('picked', '') + WIDGETS[page.widget].markup((key) => `class="${key}" name="${name(index, key)}"`),
    orderField && hidden(orderField, isSaved ? index + 1 : ''),
    destroy && hidden(destroy),
    page.server !== 'symfony' && hidden('id', isSaved ? index + 1 : ''),
  ]
  const triggers = ['remove', 'up', 'down', 'duplicate'].map(trigger).join('')
  const content = fields.filter(Boolean).join('')
  return page.server === 'symfony'
    ? `<div data-cocooned-item><div id="${idOf('')}">${content}</div>${triggers}</div>`
    : `<div data-cocooned-item id="${idOf('')}">${content}${triggers}</div>`
}

const trigger = (action) => `<button type="button" data-cocooned-trigger="${action}">${action}</button>`

function optionsOf(page) {
  const { order, server } = page
  const isOrdered = order !== 'nothing' && !(server === 'django' && order === 'usual field')
  return {
    ...SERVERS[server](page).options,
    ...(isOrdered && { reorderable: true }),
    ...(order === 'own field' && { positionField: 'rank' }),
    animate: false,
  }
}

function listOf(page) {
  const { server, saved, hasSections, collection, firstKey } = page
  const rows = Array.from({ length: saved }, (_, index) => rowOf(page, index))
  const options = JSON.stringify(optionsOf(page))

  if (server === 'created') {
    return `<div id="items">${rows.join('')}${trigger('undo')}</div>
      <script>Cocooned.create(document.querySelector('#items'), ${options})</script>`
  }
  if (server === 'symfony') {
    const theme = `data-cocooned-collection="objects" data-cocooned-first-key="${firstKey === 'zero' ? 0 : saved + 1}"`
    return `<div id="trip_${collection}" data-cocooned-options='${options}' ${firstKey === 'unstated' ? '' : theme}
      data-prototype=${quote(rowOf(page, '__name__'))}>${rows.join('')}</div>${trigger('add')}`
  }

  const placeholder = server === 'django' ? '__prefix__' : 'NEW'
  const counts = ['TOTAL', 'INITIAL'].map((it) => `<input type="hidden" name="items-${it}_FORMS" value="${saved}">`)
  const sections = hasSections ? [rows.slice(0, 1), rows.slice(1)] : [rows]
  return `${server === 'django' ? counts.join('') : ''}<div data-cocooned-options='${options}'>
    ${sections.map((it, i) => `<section id="section${i}">${it.join('')}</section>`).join('')}
    <template data-name="row">${rowOf(page, placeholder)}</template>${trigger('undo')}
    <button type="button" data-cocooned-trigger="add" data-template="row" data-placeholder="${placeholder}"
      data-association-insertion-node="#section0" data-association-insertion-method="append">add</button></div>`
}

/** What every script may use. */
function helpers() {
  window.log = []
  window.rows = () => [...document.querySelectorAll('[data-cocooned-item]')].filter((row) => row.checkVisibility())
  window.observe = (callback) =>
    new MutationObserver(callback).observe(document.forms[0], { childList: true, subtree: true })

  const types = ['insert', 'remove', 'move', 'restore', 'reindex'].flatMap((it) => [`before-${it}`, `after-${it}`])
  for (const type of [...types, 'change']) {
    addEventListener(`cocooned:${type}`, ({ detail }) =>
      log.push(`${type} ${detail.node?.querySelector('.title').value ?? ''}`),
    )
  }
  for (const type of ['input', 'change'])
    addEventListener(type, ({ target }) => target.matches('.w') || log.push(`${type} of ${target.className}`))
}

function writeOrder() {
  addEventListener('cocooned:change', () => {
    for (const [i, row] of rows().entries()) row.querySelector('.rank').value = i + 1
  })
}

export function htmlOf(page, dist) {
  const scripts = page.scripts.map((name) => SCRIPTS[name])
  const run = (script) => `<script>(${script})(${JSON.stringify(page)})</script>`
  return `<!doctype html><html lang="en"><meta charset="utf-8"><script src="${dist}/cocooned.full.min.js"></script>
    ${WIDGETS[page.widget]?.head ?? ''}${run(helpers)}<form>${listOf(page)}</form><p id="sum"></p>
    ${[...scripts, ...(page.order === 'listener' ? [writeOrder] : [])].map(run).join('')}`
}

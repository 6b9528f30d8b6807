// Each widget is a stand-in for the part of its interface that the list uses. e2e/interop has the real ones.
import { expect, onTestFinished, test, vi } from 'vitest'
import { form, saved } from '../../../testing/forms.js'
import { $, $$, add, click, entries, mount, rowTitled, settle } from '../../../testing/page.js'

const sent = (key) => entries().flatMap(([name, value]) => (name.endsWith(`[${key}]`) ? value : []))

/** Starts a widget in row B, and starts it again when that row has moved up. */
async function restartInMove(extra, start, edit) {
  mount(form({ rows: saved('A', 'B'), extra }))
  const field = $('.widget', rowTitled('B'))
  start(field)
  edit(field)
  await settle()
  const observer = new MutationObserver(() => {
    observer.disconnect()
    start(field)
  })
  observer.observe($('form'), { childList: true, subtree: true })
  onTestFinished(() => observer.disconnect())
  click('up items', 'B')
  await settle()
  return field
}

test('Tom Select keeps a fetched choice, though it puts back the options that it started with', async () => {
  // happy-dom has no `Option`.
  vi.stubGlobal('Option', function Option(text, value) {
    return Object.assign(document.createElement('option'), { text, value })
  })
  const start = (select) => {
    select.innerHTML = '<option value="">Choose</option>'
    select.tomselect = { sync: () => Object.assign(select.tomselect, { shown: select.value }) }
  }
  const pick = (select) => {
    select.insertAdjacentHTML('beforeend', '<option value="7">Oslo</option>')
    select.value = '7'
  }
  const select = await restartInMove((field) => `<select class="widget" ${field('town')}></select>`, start, pick)
  expect([sent('town')[0], select.tomselect.shown]).toEqual(['7', '7'])
})

test('intl-tel-input keeps its country and its number', async () => {
  const start = (field) => {
    let iso2 = 'us'
    field.value = ''
    field.iti = { getSelectedCountryData: () => ({ iso2 }), setCountry: (country) => (iso2 = country) }
  }
  const type = (field) => Object.assign(field, { value: '406 12 345' }).iti.setCountry('no')
  const field = await restartInMove((it) => `<input class="widget" ${it('phone')}>`, start, type)
  expect([sent('phone')[0], field.iti.getSelectedCountryData().iso2]).toEqual(['406 12 345', 'no'])
})

test('htmx asks for the index that a row has now', () => {
  const extra = ({ prefix }) => `<i hx-get="/price?field=${prefix}[title]"></i>`
  mount(form({ rows: saved('A', 'B'), extra, options: { indices: 'sequential' } }))
  const elt = $('[hx-get]', rowTitled('B'))
  const detail = { elt, path: elt.getAttribute('hx-get') }
  click('up items', 'B')
  elt.dispatchEvent(new CustomEvent('htmx:configRequest', { detail }))
  expect(detail.path).toBe('/price?field=list[items_attributes][0][title]')
})

test('Parsley skips the fields of a removed row, until an undo', () => {
  mount(form({ rows: saved('A', 'B') }))
  const excluded = () => $$('[data-parsley-excluded]').map((field) => field.value)
  click('Remove items', 'A')
  expect(excluded()).toEqual(['A'])
  click('Undo items')
  expect(excluded()).toEqual([])
})

test("a removed row's Shoelace field no longer blocks the submit", async () => {
  mount(form({ extra: () => '<sl-input required></sl-input>' }))
  add('items', 'N')
  const handleFormSubmit = (event) => event.preventDefault()
  $('sl-input').formControlController = { form: $('form'), handleFormSubmit }
  $('form').addEventListener('submit', handleFormSubmit)
  click('Remove items', 'N')
  await settle()
  expect($('form').dispatchEvent(new Event('submit', { cancelable: true }))).toBe(true)
})

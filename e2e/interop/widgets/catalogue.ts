/**
 * The real widgets of the table. `markup` renders the field `v` with a value, and `attach` runs in the page, as its docs have it,
 * and returns the function that ends the widget. `edit` is what a person does, and `shown` what they then see.
 */
import { JQUERY, library } from '../../support/site.js'
import { ALPINE, lexxy, TRIX } from '../../support/widgets.js'

const style = (path) => `<link rel="stylesheet" href="/node_modules/${path}">`
const textIn = (selector) => (row) => row.locator(selector).innerText()
const valueIn = (selector) => (row) => row.locator(selector).inputValue()

const select = {
  values: ['S', 'M', 'L'],
  markup: (name, value) =>
    `<select data-widget ${name}>${['-', 'S', 'M', 'L'].map((it) => `<option value="${it}" ${it === value ? 'selected' : ''}>${it}</option>`).join('')}</select>`,
}

const pick = (control, option) => async (row, value) => {
  await row.locator(control).click()
  await row
    .page()
    .locator(option)
    .filter({ visible: true, hasText: new RegExp(`^\\s*${value}\\s*$`) })
    .last()
    .click()
}

const retype = (locate) => async (row, value) => {
  await locate(row).click()
  await row.page().keyboard.press('ControlOrMeta+a')
  await row.page().keyboard.type(value)
}

const editor = (surface) => ({
  values: ['one', 'two', 'three'],
  stored: (value) => `<p>${value}</p>`,
  edit: retype((row) => row.locator(surface)),
  shown: textIn(surface),
})

const textarea = (name, value) => `<textarea data-widget ${name}>${value}</textarea>`
const besideHidden = (name, value) => `<div data-widget><input type="hidden" ${name} value="${value}"><div></div></div>`
const text = { values: ['one', 'two', 'three'], edit: (row, value) => row.locator('.v').fill(value) }

const CKEDITOR = library('ckeditor5/dist/browser/ckeditor5.umd.js') + style('ckeditor5/dist/browser/ckeditor5.css')
const QUILL = library('quill/dist/quill.js') + style('quill/dist/quill.snow.css')

export const WIDGETS = {
  'Tom Select': {
    ...select,
    head: library('tom-select/dist/js/tom-select.complete.js') + style('tom-select/dist/css/tom-select.css'),
    attach: (element) => {
      const widget = new TomSelect(element)
      return () => widget.destroy()
    },
    edit: pick('.ts-control', '.ts-dropdown .option'),
    shown: textIn('.ts-control .item'),
  },

  Select2: {
    ...select,
    head: JQUERY + library('select2/dist/js/select2.js') + style('select2/dist/css/select2.css'),
    attach: (element) => {
      $(element).select2({ width: 100 })
      return () => $(element).select2('destroy')
    },
    edit: pick('.select2-selection', '.select2-results__option'),
    shown: textIn('.select2-selection__rendered'),
  },

  Choices: {
    ...select,
    markup: (name, value) => `<div data-widget>${select.markup(name, value).replace('data-widget', '')}</div>`,
    head: library('choices.js/public/assets/scripts/choices.js') + style('choices.js/public/assets/styles/choices.css'),
    attach: (element) => {
      const widget = new Choices(element.querySelector('select'), { itemSelectText: '' })
      return () => widget.destroy()
    },
    edit: pick('.choices__inner', '.choices__item--choice'),
    shown: textIn('.choices__list--single'),
  },

  SlimSelect: {
    ...select,
    head: library('slim-select/dist/slimselect.js') + style('slim-select/dist/slimselect.css'),
    attach: (element) => {
      const widget = new SlimSelect({ select: element })
      return () => widget.destroy()
    },
    edit: pick('.ss-main', '.ss-open .ss-option, .ss-open-below .ss-option, .ss-open-above .ss-option'),
    shown: textIn('.ss-single'),
  },

  flatpickr: {
    values: ['11', '12', '13'],
    stored: (day) => `2026-03-${day}`,
    markup: (name, value) => `<input data-widget ${name} value="${value}">`,
    head: library('flatpickr/dist/flatpickr.js') + style('flatpickr/dist/flatpickr.css'),
    attach: (element) => {
      const range = { minDate: '2026-03-01', maxDate: '2026-03-31' }
      const widget = flatpickr(element, { ...range, altInput: true, altFormat: 'j', altInputClass: 'day' })
      return () => widget.destroy()
    },
    edit: pick('.day', '.flatpickr-calendar.open .flatpickr-day:not(.flatpickr-disabled)'),
    shown: valueIn('.day'),
  },

  AutoNumeric: {
    values: ['1.000,50', '2.000,50', '3.000,50'],
    stored: (value) => value.replace('.', '').replace(',50', '.5'),
    markup: (name, value) => `<input class="v" data-widget ${name} value="${value}">`,
    head: library('autonumeric/dist/autoNumeric.min.js'),
    attach: (element) => {
      const widget = new AutoNumeric(element, {
        decimalCharacter: ',',
        digitGroupSeparator: '.',
        unformatOnSubmit: true,
      })
      return () => widget.remove()
    },
    edit: (row, value) => retype((it) => it.locator('.v'))(row, value.replace('.', '')),
    shown: valueIn('.v'),
  },

  "Alpine's x-model": {
    ...text,
    head: ALPINE,
    markup: (name, value) =>
      `<span x-data="{ v: '${value}' }"><input class="v" ${name} x-model="v"><b x-text="v"></b></span>`,
    shown: textIn('b'),
  },

  "Alpine's x-if": {
    ...text,
    head: ALPINE,
    markup: (name, value) => `<span x-data="{ isOpen: ${!!value}, v: '${value}' }"><u @click="isOpen = true">Open</u>
      <template x-if="isOpen"><input class="v" ${name} x-model="v"></template><b x-text="v"></b></span>`,
    async edit(row, value) {
      await row.getByText('Open').click()
      await text.edit(row, value)
    },
    shown: textIn('b'),
    refusesValues: 'has no field for "v"',
  },

  Shoelace: {
    ...text,
    head: library('@shoelace-style/shoelace/cdn/shoelace.js', 'module'),
    markup: (name, value) => `<sl-input required ${name} value="${value}"></sl-input>`,
    edit: (row, value) => row.locator('sl-input input').fill(value),
    shown: valueIn('sl-input input'),
  },

  Trix: {
    ...editor('trix-editor'),
    head: TRIX,
    stored: (value) => `<div>${value}</div>`,
    markup: (name, value) =>
      `<input type="hidden" ${name} value="${value}"><trix-editor input="${/id="(.*)"/.exec(name)[1]}"></trix-editor>`,
  },

  Lexxy: {
    ...editor('lexxy-editor [contenteditable=true]'),
    head: lexxy,
    markup: (name, value) =>
      `<lexxy-editor ${name} value="${value}" attachments="false" toolbar="false"></lexxy-editor>`,
  },

  'CKEditor 5': {
    ...editor('.ck-editor__editable'),
    head: CKEDITOR,
    markup: textarea,
    attach: (element) => {
      const { ClassicEditor, Essentials, Paragraph } = CKEDITOR
      let widget = null
      ClassicEditor.create(element, { licenseKey: 'GPL', plugins: [Essentials, Paragraph] }).then((it) => {
        widget = it
      })
      return () => widget?.destroy()
    },
  },

  'CKEditor 5, written on submit': {
    ...editor('.ck-editor__editable'),
    head: CKEDITOR,
    markup: besideHidden,
    attach: (element) => {
      const { InlineEditor, Essentials, Paragraph } = CKEDITOR
      const [field, { form }] = [element.firstChild, element.firstChild]
      element.lastChild.innerHTML = field.value
      let widget = null
      InlineEditor.create(element.lastChild, { licenseKey: 'GPL', plugins: [Essentials, Paragraph] }).then((it) => {
        widget = it
      })
      const write = () => Object.assign(field, { value: widget.getData() })
      form.addEventListener('submit', write)
      return () => {
        write()
        form.removeEventListener('submit', write)
        widget.destroy()
        element.lastChild.replaceWith(document.createElement('div'))
      }
    },
  },

  Quill: {
    ...editor('.ql-editor'),
    head: QUILL,
    markup: besideHidden,
    attach: (element) => {
      const field = element.firstChild
      element.lastChild.innerHTML = field.value
      const widget = new Quill(element.lastChild)
      widget.on('text-change', () => Object.assign(field, { value: widget.root.innerHTML }))
      return () => element.lastChild.replaceWith(document.createElement('div'))
    },
  },

  TinyMCE: {
    ...editor(),
    head: library('tinymce/tinymce.min.js'),
    markup: textarea,
    attach: (target) => {
      const started = tinymce.init({ target, height: 100, menubar: false, toolbar: false })
      started.then(([widget]) => widget.getBody().classList.add('ready'))
      return () => tinymce.get(target.id)?.remove()
    },
    edit: retype((row) => row.frameLocator('iframe').locator('.ready')),
    shown: (row) => row.frameLocator('iframe').locator('.ready').innerText(),
  },
}

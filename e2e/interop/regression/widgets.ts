import { library } from '../../support/site.js'
import { ALPINE, controller } from '../../support/widgets.js'

// Each row has a widget on its field `w`. A person who picks a value there also notes it in the plain field `picked`, so a
// page shows by itself whether the value has stayed. `cost` is derived from it.

const TOM_SELECT = library('tom-select/dist/js/tom-select.complete.js')

export const PICKS = ['2026-03-11', '2026-03-12', '2026-03-13']
const options = ['', ...PICKS].map((it) => `<option value="${it}">${it}</option>`).join('')

/** `markup` gets a function that gives a field its class and name. */
export const WIDGETS = {
  'a controller that starts a field at a value of its own': {
    head: controller(`connect() { this.element.value = 'own' }`),
    markup: (field) => `<input ${field('w')} data-controller="w">`,
  },

  'a read-only picker': {
    head:
      library('flatpickr/dist/flatpickr.js') +
      controller(`connect() { this.picker = flatpickr(this.element, { defaultDate: '2026-01-01' }) }
        disconnect() { this.picker.destroy() }`),
    markup: (field) => `<input ${field('w')} data-controller="w">`,
  },

  'a price derived under Alpine': {
    head: ALPINE,
    markup: (field) => `<span x-data="{ w: '', cost: 0 }">
      <select ${field('w')} x-model="w" @change="cost = $event.target.value.slice(-2)">${options}</select>
      <input type="hidden" ${field('cost')} :value="cost"></span>`,
  },

  'a price derived under Tom Select': {
    head:
      TOM_SELECT +
      controller(`connect() { this.widget = new TomSelect(this.element); this.derive() }
        disconnect() { this.widget.destroy() }
        derive() { this.element.parentNode.querySelector('.cost').value = this.element.value.slice(-2) }`),
    markup: (
      field,
    ) => `<span><select ${field('w')} data-controller="w" data-action="change->w#derive">${options}</select>
      <input type="hidden" ${field('cost')}></span>`,
  },

  'two widgets on one field': {
    head: TOM_SELECT + ALPINE,
    markup: (field) => `<span x-data="{ w: '', init() { this.field = this.$refs.w; new TomSelect(this.field) },
      destroy() { this.field.tomselect.destroy() } }"><select ${field('w')} x-ref="w" x-model="w">${options}</select></span>`,
  },
}

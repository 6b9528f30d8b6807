/** The scripts that pages really have. Each runs in the page, with `rows`, `observe` and `log` at hand. */
export const SCRIPTS = {
  'a listener numbers the rows': () => {
    addEventListener('cocooned:change', () => {
      for (const [i, row] of rows().entries()) row.querySelector('.line').value = i + 1
    })
  },

  'an observer numbers the rows': () => {
    observe(() => {
      for (const [i, row] of rows().entries()) row.querySelector('.line').value = i + 1
    })
  },

  'a listener totals the prices': () => {
    const total = () => {
      const prices = rows().map((row) => Number(row.querySelector('.price').value))
      document.querySelector('#sum').textContent = prices.reduce((sum, price) => sum + price, 0)
    }
    for (const type of ['cocooned:change', 'change']) addEventListener(type, total)
  },

  'an observer keeps a running total': () => {
    observe(() => {
      let sum = 0
      for (const row of rows()) {
        sum += Number(row.querySelector('.price').value)
        row.querySelector('.total').value = sum
      }
    })
  },

  /** The select stands in a widget that starts afresh wherever its row arrives. */
  'a choice fills in the price': () => {
    customElements.define(
      'fresh-select',
      class extends HTMLElement {
        connectedCallback() {
          if (this.firstChild) this.firstChild.selectedIndex = 0
        }
      },
    )
    addEventListener('change', ({ target }) => {
      if (target.matches('.product')) target.closest('[data-cocooned-item]').querySelector('.price').value = 99
    })
  },

  'a listener renames the enabled fields': ({ server }) => {
    if (server !== 'omitting') return
    addEventListener('cocooned:change', () => {
      for (const [i, row] of rows().entries()) {
        for (const field of row.querySelectorAll('[name]:enabled')) field.name = field.name.replace(/\d+/, i)
      }
    })
  },

  'a listener finds a new field by its id': () => {
    addEventListener('cocooned:after-insert', ({ detail: { node } }) => {
      const price = document.getElementById(node.querySelector('.title').id.replace('title', 'price'))
      log.push(`the price is in its row: ${node.contains(price)}`)
      price.value ||= 1
    })
  },

  'an upload puts a hidden field into its row': () => {
    addEventListener('attach', ({ target }) => {
      const name = target.querySelector('.title').name.replace('title', 'photo')
      target.append(Object.assign(document.createElement('input'), { type: 'hidden', name, value: 'a.png' }))
    })
  },

  "a merge puts another record's removal into a row": ({ server }) => {
    if (server !== 'rails') return
    const merge = ({ target }) => {
      for (const [key, value] of Object.entries({ id: 77, _destroy: 1 })) {
        const name = `trip[items_attributes][9][${key}]`
        target.append(Object.assign(document.createElement('input'), { type: 'hidden', name, value }))
      }
    }
    addEventListener('attach', merge, { once: true })
  },
}

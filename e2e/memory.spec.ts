import { DIALECTS } from '../src/testing/dialects.js'
import { form, named, saved } from '../src/testing/forms.js'
import { FULL } from './support/site.js'
import { expect, test } from './support/test.js'

/** A list keeps the rows of its last 100 removals, for undo. */
const KEPT = 100
const CYCLES = 120

const listOf = ({ options = {}, ...spec } = {}, dialect = DIALECTS.native) =>
  form({ rows: saved('A', 'B'), options: { animate: false, reorderable: true, ...options }, ...spec }, dialect)
const ADDER = '<button data-cocooned-trigger="add" data-template="items" data-association="items">Add</button>'
const child = { name: 'notes', options: { startWith: 1 } }

const LISTS = {
  'a plain list': listOf(),
  'a list of named rows': named(listOf()),
  'a list with nested lists': listOf({ child }),
  'a sequential list': listOf({ options: { indices: 'sequential', removal: 'omit' } }),
  'a list whose rows have an Add button': listOf({ extra: () => ADDER }),
  'a list whose rows have a list beside the item': listOf({ hasParts: true, child }).replace(
    /(<div data-cocooned-container [^>]*startWith.*?Undo notes<\/button><\/div>)(.*?<aside>)/gs,
    '$2$1',
  ),
  'an animated list': listOf({ options: { animate: true, duration: 1 } }),
  'a Cocoon list': listOf({}, DIALECTS.cocoon),
  'a formset': listOf({}, DIALECTS.django),
}

/** Brings a row in and removes it, again and again, and keeps only a weak reference to each. */
async function churn({ way, cycles }) {
  const list = Cocooned.getInstance(document.querySelector('[data-row]').closest('[data-cocooned-container]'))
  const press = (scope, text) =>
    [...scope.querySelectorAll('a,button')].findLast((it) => it.textContent.trim() === text).click()
  const bringIn = {
    added: () => press(document, 'Add items'),
    copied: () => press(list.items.at(-1), 'duplicate items'),
    pasted() {
      const clipboardData = new DataTransfer()
      clipboardData.setData('text/plain', 'One\nTwo')
      const field = list.items.at(-1).querySelector('input')
      field.focus()
      field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
    },
  }[way]

  window.removed = []
  while (removed.length < cycles) {
    bringIn()
    await new Promise((resolve) => setTimeout(resolve))
    if (list.items.length === 2) throw new Error(`No row was ${way}`)
    for (const item of list.items.slice(2)) {
      removed.push(new WeakRef(item))
      press(item, 'Remove items')
    }
  }
}

async function countKept(page) {
  await page.requestGC()
  return page.evaluate(() => removed.filter((it) => it.deref()).length)
}

for (const [name, html] of Object.entries(LISTS)) {
  for (const way of ['added', 'copied', 'pasted']) {
    test(`${name} frees the ${way} rows that undo no longer reaches`, async ({ site, page, ui }) => {
      await site.open(html.replace('<form', '<form data-cocooned-paste'), FULL)
      await page.evaluate(churn, { way, cycles: CYCLES })
      await expect.poll(() => countKept(page)).toBe(KEPT)
      expect(await ui.submitted()).toHaveLength(2)
    })
  }
}

import { beforeEach, expect, test, vi } from 'vitest'
import { form, saved } from '../../testing/forms.js'
import { $, mount, rowTitled, submitted, trigger } from '../../testing/page.js'

const rows = saved('A', 'B', 'C')
const removed = () => submitted().filter((it) => it.endsWith('!'))
const isShown = (element) => !element.closest('[style*="display: none"]')

// happy-dom has no layout. Here each row in view is 20 pixels high, and what is in no row stands still.
beforeEach(() => {
  vi.spyOn(HTMLElement.prototype, 'offsetHeight', 'get').mockImplementation(function () {
    return isShown(this) ? 20 : 0
  })
  vi.spyOn(Element.prototype, 'getBoundingClientRect').mockImplementation(function () {
    const shown = [...document.querySelectorAll('[data-row]')].filter(isShown)
    return new DOMRect(0, 20 * shown.indexOf(this.closest('[data-row]')), 50, 20)
  })
})

/** Clicks each target in turn, as the first, second and third click of a series. */
function clickQuickly(targets, isTrusted = true) {
  for (const [i, target] of targets.entries()) {
    const event = new MouseEvent('click', { bubbles: true, cancelable: true, detail: i + 1 })
    target.dispatchEvent(Object.defineProperty(event, 'isTrusted', { value: isTrusted }))
  }
}
const removeButtons = (titles) => [...titles].map((title) => trigger('Remove items', title))

test.each([
  ['a second click is dropped where the next row has slid under the pointer', {}, 'AB', ['A#1!']],
  ['a third click acts', {}, 'ABB', ['A#1!', 'B#2!']],
  ['a second tap acts in the row above, which has stood still', {}, 'BA', ['A#1!', 'B#2!']],
  ['a second tap acts in the next row, if the first stays in view', { keepRemoved: true }, 'AB', ['A#1!', 'B#2!']],
])('%s', (_, options, titles, expected) => {
  mount(form({ rows, options }))
  clickQuickly(removeButtons(titles))
  expect(removed()).toEqual(expected)
})

test("a script's clicks all act", () => {
  mount(form({ rows }))
  clickQuickly(removeButtons('AB'), false)
  expect(removed()).toEqual(['A#1!', 'B#2!'])
})

test('a double click on a destroy box removes one row', () => {
  mount(form({ rows, destroy: 'checkbox' }))
  clickQuickly([...'AB'].map((title) => $('[type=checkbox]', rowTitled(title))))
  expect(removed()).toEqual(['A#1!'])
})

test('a double click on an Add button that stands still adds two rows', () => {
  mount(form())
  clickQuickly([trigger('Add items'), trigger('Add items')])
  expect(submitted()).toHaveLength(2)
})

test('a second click acts if the first was on no trigger', () => {
  mount(form({ rows }))
  clickQuickly([document.body, ...removeButtons('A')])
  expect(removed()).toEqual(['A#1!'])
})

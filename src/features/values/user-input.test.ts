import { expect, test } from 'vitest'
import { form, saved } from '../../testing/forms.js'
import { $, click, entries, mount, on, rowTitled, settle } from '../../testing/page.js'

// It overwrites its field in each move. Only a value that counts as the user's is put back then.
customElements.define(
  'auto-code',
  class extends HTMLElement {
    connectedCallback() {
      if (this.firstElementChild) this.firstElementChild.value = 'auto'
    }
  },
)

/** Has `edit` change a row's code, moves the row, and returns the code that is sent. */
async function codeAfterMove(edit) {
  mount(form({ rows: saved('A', 'B'), extra: (field) => `<auto-code><input ${field('code')}></auto-code>` }))
  edit($('auto-code input', rowTitled('B')))
  click('up items', 'B')
  await settle()
  return entries().find(([name]) => name.endsWith('[1][code]'))[1]
}

function type(field, value, event = 'input') {
  Object.assign(field, { value }).dispatchEvent(new Event(event, { bubbles: true }))
}

test.each(['input', 'change'])("a value is the user's after %s", async (event) => {
  expect(await codeAfterMove((field) => type(field, 'ab-1', event))).toBe('ab-1')
})

test("a value that a handler has tidied is still the user's", async () => {
  on('input', ({ target }) => Object.assign(target, { value: target.value.toUpperCase() }))
  expect(await codeAfterMove((field) => type(field, 'ab-1'))).toBe('AB-1')
})

test("a value that a script has written since is not the user's", async () => {
  const edit = (field) => {
    type(field, 'ab-1')
    field.value = 'cd-2'
  }
  expect(await codeAfterMove(edit)).toBe('auto')
})

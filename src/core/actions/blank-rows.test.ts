import { expect, test } from 'vitest'
import '../../testing/plugins.js'
import { form } from '../../testing/forms.js'
import { mount, submitted } from '../../testing/page.js'

test('startWith leaves the removal of a has_one to be sent', () => {
  mount(form({ shape: 'single', rows: [{ id: 1, title: 'A', destroy: 'true' }], options: { limit: 1, startWith: 1 } }))
  expect(submitted()).toEqual(['A#1!'])
})

import { expect, test } from 'vitest'
import '../../testing/plugins.js'
import { DIALECTS } from '../../testing/dialects.js'
import { form } from '../../testing/forms.js'
import { click, isDisabled, mount, submitted, visible } from '../../testing/page.js'

test.each(Object.keys(DIALECTS))(
  'in %s markup, undo reaches a row that came removed, after the later removals',
  (name) => {
    const rows = [
      { id: 1, title: 'A' },
      { id: 2, title: 'B', destroy: '1' },
    ]
    mount(form({ rows, options: {} }, DIALECTS[name]))
    click('Remove items', 'A')
    click('Undo items')
    expect(visible()).toEqual(['A'])
    click('Undo items')
    expect([submitted(), isDisabled('Undo items')]).toEqual([['A#1@1', 'B#2@2'], true])
  },
)

/** What a person does in each of the demo's examples, by keyboard alone, and what the form then submits. */
import { expect } from '@playwright/test'
import { pasteInto } from './browser.js'

/** Tabs to the next control whose name starts so, and presses keys there. */
async function press(page, name, ...keys) {
  const focused = () => {
    const it = document.activeElement
    return it === document.body ? '' : (it.ariaLabel ?? (it.labels?.[0] ?? it).textContent).trim()
  }
  for (let tabs = 0; !(await page.evaluate(focused)).startsWith(name); tabs++) {
    expect(tabs, `tabs to reach "${name}"`).toBeLessThan(80)
    await page.keyboard.press('Tab')
  }
  for (const key of keys.length > 0 ? keys : ['Enter']) await page.keyboard.press(key)
}

/** Types into a new row's fields, from the one that has the focus on. */
async function type(page, ...values) {
  for (const [i, value] of values.entries()) {
    if (i > 0) await page.keyboard.press('Tab')
    await page.keyboard.type(value)
  }
}

async function add(page, button, ...values) {
  await press(page, button)
  await type(page, ...values)
}

const gone = (row) => ({ ...row, _destroy: '1' })

export const PLAYS = {
  async list(page) {
    await press(page, 'Remove Tent')
    await add(page, 'Add an item', 'Lamp')
    return { items_attributes: [gone({ title: 'Tent', id: '1' }), { title: 'Stove', id: '2' }, { title: 'Lamp' }] }
  },

  async limit(page) {
    await press(page, 'Remove')
    for (const name of ['B', 'C']) await add(page, 'Add a guest', name)
    await press(page, 'Add a guest')
    await expect(page.getByText('3 of 3 seats taken')).toBeVisible()
    return { guests_attributes: [{ name: 'Guest of honour', id: '1' }, { name: 'B' }, { name: 'C' }] }
  },

  async undo(page) {
    for (const name of ['Remove Book', 'Restore Book', 'Remove Book', 'Remove Print', 'Undo']) await press(page, name)
    await expect(page.getByLabel('Task', { exact: true }).first()).toHaveCSS('text-decoration-line', 'line-through')
    return { tasks_attributes: [gone({ id: '1' }), expect.not.objectContaining({ _destroy: '1' })].map(like) }
  },

  async reorder(page) {
    await press(page, 'Move Oslo', 'ArrowDown')
    await press(page, 'Duplicate Bergen')
    await add(page, 'Add a stop', 'Alta')
    await press(page, 'Up Alta')
    await expect(page.locator('ol > li')).toHaveCount(4)
    const stops = [{ title: 'Bergen', id: '2' }, { title: 'Bergen' }, { title: 'Alta' }, { title: 'Oslo', id: '1' }]
    return { stops_attributes: stops.map((it, i) => ({ ...it, position: `${i + 1}` })) }
  },

  async invoice(page) {
    await expect(page.locator('.total')).toHaveText('126.00')
    await press(page, 'Move Pegs', 'ArrowUp')
    await press(page, 'Add a line')
    await pasteInto(page.locator(':focus'), 'Rope\t2\t4.50\nLamp\t1\t18')
    await expect(page.locator('.total')).toHaveText('153.00')
    await press(page, 'Remove Tent')
    await expect(page.locator('.line-total:visible')).toHaveText(['6.00', '9.00', '18.00'])
    await expect(page.locator('.total')).toHaveText('33.00')
    const isStriped = (all) => all.map((it) => !getComputedStyle(it).boxShadow.startsWith('rgba(0, 0, 0, 0)'))
    expect(await page.locator('.line-total:visible').evaluateAll(isStriped)).toEqual([true, false, true])
    const lines = [{ product: 'Pegs', position: '1' }, gone({ id: '1' }), { unit_price: '4.50' }, { position: '3' }]
    return { lines_attributes: lines.map(like) }
  },

  async nested(page) {
    await press(page, 'Remove answer Tea')
    await add(page, 'Add a question', 'Milk?')
    await add(page, 'Add an answer', 'Yes')
    const answers = [gone({ text: 'Tea', id: '1' }), { text: 'Coffee', id: '2' }]
    return {
      questions_attributes: [
        { text: 'Tea or coffee?', id: '1', answers_attributes: answers },
        { text: 'Milk?', answers_attributes: [{ text: 'Yes' }] },
      ],
    }
  },

  async tree(page) {
    await add(page, 'Add a subtopic Birds', 'Owls')
    await add(page, 'Add a subtopic Owls', 'Barn owl')
    const owls = { title: 'Owls', children_attributes: [{ title: 'Barn owl' }] }
    const birds = { title: 'Birds', id: '2', children_attributes: [owls] }
    return { children_attributes: [{ title: 'Animals', id: '1', children_attributes: [birds] }] }
  },

  async 'has-one'(page) {
    await expect(page.getByText('Add an address')).toBeHidden()
    await press(page, 'Remove')
    await expect(page.getByText('by e-mail')).toBeVisible()
    await expect(page.getByText('Add an address')).toBeFocused()
    await add(page, 'Add an address', '2 Hill Street')
    return { address_attributes: { street: '2 Hill Street' } }
  },

  async kinds(page) {
    await add(page, 'Add a link', 'https://example.com')
    await press(page, 'Up')
    return {
      blocks_attributes: [
        { type: 'Link', position: '1', url: 'https://example.com' },
        { type: 'Paragraph', position: '2', body: 'Welcome.', id: '1' },
      ],
    }
  },

  async widgets(page) {
    await press(page, 'Add a stay')
    await page.keyboard.type('Ber')
    await expect(page.locator('.ts-dropdown .active:visible')).toHaveText('Bergen')
    await page.keyboard.press('Enter')
    await press(page, 'Arrival', 'ArrowDown')
    await expect(page.locator('.flatpickr-calendar.open')).toHaveCount(1)
    await page.keyboard.type('2027-06-03')
    await page.keyboard.press('Escape')
    await press(page, 'Duplicate')
    await expect(page.locator('.ts-control .item')).toHaveText(['Oslo', 'Bergen', 'Bergen'])
    await page.keyboard.press('Escape')
    const bergen = { city: 'Bergen', arrival: '2027-06-03' }
    return { stays_attributes: [{ city: 'Oslo', arrival: '2027-06-01', id: '1' }, bergen, bergen] }
  },

  async german(page) {
    await press(page, 'Zutat hinzufügen')
    await pasteInto(page.locator(':focus'), 'Zucker\t12,5\nSalz\t2')
    await expect(page.getByRole('status')).toHaveText('2 Zeilen eingefügt.')
    await press(page, 'Mehl: Entfernen')
    const mehl = gone({ name: 'Mehl', grams: '500', id: '1' })
    return { ingredients_attributes: [mehl, { name: 'Zucker', grams: '12.5' }, { name: 'Salz', grams: '2' }] }
  },

  async collapse(page) {
    await press(page, 'Add a talk')
    await press(page, 'Collapse all')
    await expect(page.locator('details[open]')).toHaveCount(0)
    await press(page, 'Save')
    await expect(page.locator('details[open] :focus')).toHaveAttribute('required')
    await type(page, 'Closing', 'Hall')
    await press(page, 'Expand all')
    await expect(page.locator('details[open]')).toHaveCount(3)
    return { talks_attributes: [{ id: '1' }, { id: '2' }, { title: 'Closing', room: 'Hall' }].map(like) }
  },

  async enter(page) {
    for (const title of ['Last', 'Middle']) {
      await press(page, 'Remove Apples', 'Shift+Tab', 'Enter')
      await type(page, title)
    }
    return { items_attributes: ['Apples', 'Middle', 'Last'].map((title) => like({ title })) }
  },

  async unique(page) {
    await press(page, 'Add a day', 'Enter', 'ArrowDown')
    await expect(page.locator(':focus')).toHaveValue('Saturday')
    await press(page, 'Remove Friday')
    await press(page, 'Day', 'ArrowUp')
    await expect(page.locator(':focus')).toHaveValue('Friday')
    await press(page, 'Undo')
    await expect(page.locator('select:invalid')).toHaveCount(2)
    await page.keyboard.press('ArrowDown')
    await expect(page.locator('select:invalid')).toHaveCount(0)
    return { hours_attributes: [{ day: 'Saturday', id: '1' }, { day: 'Friday' }].map(like) }
  },

  async search(page) {
    await press(page, 'Find a product', 'End')
    await type(page, 'Stove', '')
    await expect(page.getByText('No lines yet.')).toBeHidden()
    return { lines_attributes: [{ product: 'Stove', price: '45' }] }
  },

  async confirm(page) {
    await add(page, 'Add a chapter', 'The storm')
    for (const [name, answer] of [
      ['Remove The storm', 'No'],
      ['Remove The harbour', 'Yes'],
    ]) {
      await press(page, name)
      await expect(page.getByRole('dialog')).toContainText('Remove this chapter?')
      await press(page, answer)
      await expect(page.locator('dialog')).toHaveCount(0)
    }
    return { chapters_attributes: [gone({ title: 'The harbour', id: '1' }), { title: 'The storm' }] }
  },
}

function like(row) {
  return row.asymmetricMatch ? row : expect.objectContaining(row)
}

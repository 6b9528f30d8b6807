import { form, saved } from '../src/testing/forms.js'
import { LIST, on } from './support/page-scripts.js'
import { sent } from './support/pasting.js'
import { expect, test } from './support/test.js'
import { valuesOf } from './support/widgets.js'

const rows = saved('A', 'B')

test('a removed row has no say in a form-wide group, and uploads no file, until it is restored', async ({
  site,
  page,
  ui,
}) => {
  const extra = (
    field,
  ) => `<input type="radio" name="list[main]" value="${field.id}"><input type="file" ${field('photo')}>
    <input type="checkbox" name="list[picked][]" checked>`
  await site.open(form({ rows, extra }))
  await page.getByRole('radio').first().check()
  await page
    .locator('[type=file]')
    .first()
    .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') })
  const sent = async () => {
    const entries = await page.evaluate(() =>
      [...new FormData(document.forms[0])].map(([key, it]) => [key, it.name ?? it]),
    )
    return ['main', 'photo', 'picked'].map((name) => valuesOf(entries, name))
  }
  const before = await sent()
  await ui.click('Remove items', 'A')
  expect(await sent()).toEqual([[], [''], ['on']])
  await ui.click('Undo items')
  expect(await sent()).toEqual(before)
  expect(before[1]).toEqual(['a.txt', ''])
})

test('a reset does not bring a row back past the limit', async ({ site, page, ui }) => {
  await site.open(form({ rows, destroy: 'checkbox', options: { limit: 2 } }))
  await ui.click('Remove items', 'A')
  await ui.add('items', 'C')
  await page.getByText('Reset').click()
  expect(await ui.submitted()).toEqual(['A#1!', 'B#2@2', '@'])
  await expect(await ui.row('A')).toBeHidden()
})

test('a restore gives a row back the display that the page had given it', async ({ site, page }) => {
  await site.open(form({ rows, options: { animate: false } }))
  const displays = await page.evaluate(() => {
    const list = Cocooned.getInstance(document.querySelector('[data-cocooned-container]'))
    return ['none', 'flex'].map((display, i) => {
      const item = list.items[i]
      item.style.display = display
      list.remove(item)
      list.restore(item)
      return item.style.display
    })
  })
  expect(displays).toEqual(['none', 'flex'])
})

test('a submit during the animation comes after after-remove', async ({ site, page, ui }) => {
  await site.open(form({ rows, options: { duration: 5000 } }))
  await page.evaluate(() =>
    addEventListener('cocooned:after-remove', () => {
      document.querySelector('[name="list[name]"]').value = 'Recounted'
    }),
  )
  await ui.click('Remove items', 'A')
  await page.getByText('Save').dispatchEvent('click')
  await expect.poll(() => site.posts[0]?.get('list[name]')).toBe('Recounted')
})

test("after-remove reaches the page when a new row's wrapper leaves with it", async ({ site, page, ui }) => {
  await site.open(form({ rows: [{ title: 'N' }], isWrapped: true }))
  const heard = page.evaluate(
    () => new Promise((resolve) => addEventListener('cocooned:after-remove', (it) => resolve(it.type))),
  )
  await ui.click('Remove items', 'N')
  expect(await heard).toBe('cocooned:after-remove')
})

const dialog = () => `<button type="button" onclick="this.nextElementSibling.showModal()">Edit</button>
  <dialog><button data-cocooned-trigger="remove">Delete</button></dialog><dialog open class="note" style="position: static">Note</dialog>`

for (const [kind, spec] of Object.entries({
  saved: { rows: saved('A') },
  kept: { rows: saved('A'), options: { keepRemoved: true } },
  new: { rows: [{ title: 'A' }] },
})) {
  test(`a ${kind} row that is removed from its own modal dialog leaves the page usable`, async ({ site, ui, page }) => {
    await site.open(form({ ...spec, extra: dialog }))
    await ui.click('Edit')
    await ui.click('Delete')
    await ui.add('items', 'N')
    await ui.click('Undo items')
    expect(await ui.submitted()).toEqual([expect.stringMatching(/^A.*@/), 'N@'])
    await expect(page.locator('dialog[open]')).toHaveText(['Note', 'Note'])
  })
}

test('a part that the page takes off and puts back by itself is usable again', async ({ site, ui, page }) => {
  const cure = `<script>let part</script>${on('after-remove', `part = node.nextElementSibling; part.remove()`)}${on('after-restore', 'node.after(part)')}`
  await site.open(form({ rows: saved('A'), hasParts: true, options: { animate: false } }) + cure)
  await ui.click('Remove items', 'A')
  await ui.click('Undo items')
  await page.locator('aside input').fill('typed')
  expect(await sent(ui, 'note')).toEqual([['typed']])
})

test('a kept row that the page has hidden stays hidden', async ({ site, ui, page }) => {
  const hides = on('after-remove', `node.style.setProperty('display', 'none', 'important')`)
  await site.open(form({ rows: saved('A'), options: { keepRemoved: true } }) + hides)
  await ui.click('Remove items', 'A')
  await page.evaluate(`${LIST}.refresh()`)
  await expect(await ui.row('A')).toBeHidden()
})

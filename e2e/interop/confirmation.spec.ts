import { DIALECTS } from '../../src/testing/dialects.js'
import { form, saved } from '../../src/testing/forms.js'
import { CORE, FULL, JQUERY, library } from '../support/site.js'
import { expect, test } from '../support/test.js'

const rows = saved('A', 'B')
const asking = (html, attributes, text = 'Remove items') =>
  html.replace(new RegExp(`>(<i>)?${text}`, 'g'), ` ${attributes}$&`)
const TURBO = library('@hotwired/turbo/dist/turbo.es2017-umd.js')
const UJS = library('@rails/ujs/app/assets/javascripts/rails-ujs.js')

/** Answers the browser's dialogs in turn. Returns their questions. */
function answer(page, ...answers) {
  const questions = []
  page.on('dialog', (dialog) => (answers[questions.push(dialog.message()) - 1] ? dialog.accept() : dialog.dismiss()))
  return questions
}

for (const [name, dialect] of Object.entries(DIALECTS)) {
  test(`a ${name} row goes only after a yes`, async ({ site, page, ui }) => {
    await site.open(asking(form({ rows }, dialect), 'data-turbo-confirm="Sure?"'), FULL + TURBO)
    const questions = answer(page, false, true)
    await ui.click('Remove items', 'A')
    await ui.click('Remove items', 'B')
    expect([await ui.submitted(), questions]).toEqual([
      ['A#1@1', 'B#2!'],
      ['Sure?', 'Sure?'],
    ])
  })
}

for (const [name, head] of Object.entries({
  'rails-ujs': UJS,
  'jquery-ujs': JQUERY + library('jquery-ujs/src/rails.js'),
})) {
  test(`with ${name}, a link and a button each ask once`, async ({ site, page, ui }) => {
    const both = 'data-confirm="UJS" data-cocooned-confirm="Ours"'
    await site.open(asking(asking(form({ rows }), both), both, 'Add items'), head + CORE)
    const questions = answer(page, true, true)
    await ui.click('Remove items', 'A')
    await ui.click('Add items')
    expect([await ui.submitted(), questions]).toEqual([
      ['A#1!', 'B#2@2', '@'],
      ['UJS', 'Ours'],
    ])
  })

  test(`with ${name}, a submit button's data-confirm is still asked`, async ({ site, page, ui }) => {
    await site.open(asking(form({ rows }), 'data-confirm="Sure?"', 'Add items'), head + CORE)
    const questions = answer(page, false, true)
    for (const _ of [1, 2]) await ui.click('Add items')
    expect([await ui.submitted(), questions]).toEqual([
      ['A#1@1', 'B#2@2', '@'],
      ['Sure?', 'Sure?'],
    ])
  })
}

test('a trigger that cannot act asks nothing', async ({ site, page, ui }) => {
  await site.open(asking(form({ rows, options: { min: 2 } }), 'data-cocooned-confirm="Sure?"'))
  const questions = answer(page)
  await ui.click('Remove items', 'A')
  expect(questions).toEqual([])
})

test.describe("an answer that comes later, from Turbo's confirm method", () => {
  const later =
    '<script>const open = []; Turbo.config.forms.confirm = () => new Promise((resolve) => open.push(resolve))</script>'.replaceAll(
      'open',
      'pending',
    )
  const say = (page, isYes) => page.evaluate((it) => pending.splice(0).map((resolve) => resolve(it)).length, isYes)
  test.beforeEach(({ site }) =>
    site.open(asking(form({ rows, options: { min: 1 } }), 'data-turbo-confirm="Sure?"'), CORE + TURBO + later),
  )

  test('applies once to the same row, wherever that is by then', async ({ page, ui }) => {
    await (await ui.trigger('Remove items', 'A')).dblclick()
    await ui.click('down items', 'A')
    expect([await say(page, true), await ui.submitted()]).toEqual([1, ['B#2@2', 'A#1!']])
  })

  test('is asked for again after a dialog that never answered', async ({ page, ui }) => {
    await page.evaluate(() => {
      const dialog = document.body.appendChild(document.createElement('dialog'))
      const ask = Turbo.config.forms.confirm
      Turbo.config.forms.confirm = () => dialog.showModal() ?? ask()
    })
    for (const _ of [1, 2]) {
      await ui.click('Add items')
      await ui.click('Remove items', 'A')
      await page.keyboard.press('Escape')
    }
    expect([await say(page, true), await ui.submitted()]).toEqual([2, ['A#1!', 'B#2@2', '@', '@']])
  })

  test('does only what is still possible', async ({ page, ui }) => {
    await ui.click('Remove items', 'A')
    await ui.click('Remove items', 'B')
    await say(page, true)
    expect(await ui.submitted()).toEqual(['A#1!', 'B#2@2'])
  })

  test('spares another record that has taken over the element', async ({ page, ui }) => {
    await ui.click('Remove items', 'A')
    await page.locator('[name$="[0][id]"]').evaluate((it) => it.setAttribute('value', '9'))
    await say(page, true)
    expect(await ui.submitted()).toEqual(['A#9@1', 'B#2@2'])
  })
})

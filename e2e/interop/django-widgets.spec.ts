import { django } from '../../src/testing/dialects.js'
import { form } from '../../src/testing/forms.js'
import { FULL, JQUERY, library } from '../support/site.js'
import { expect, test } from '../support/test.js'

const WIDGETS = {
  Select2: {
    head: JQUERY + library('select2/dist/js/select2.js'),
    extra: (field) => `<select ${field('kind')}><option>a</select>`,
    attach: `$(row).find('select').select2()`,
    live: '.select2-container',
  },
  TinyMCE: {
    head: library('tinymce/tinymce.min.js'),
    extra: (field) => `<textarea ${field('body')}></textarea>`,
    attach: `tinymce.init({ target: row.querySelector('textarea'), toolbar: false, menubar: false, height: 100 })`,
    live: '.tox-tinymce',
  },
}

for (const [name, { head, extra, attach, live }] of Object.entries(WIDGETS)) {
  test(`every row keeps its ${name} when the rows are renumbered`, async ({ site, ui, page }) => {
    const listener = `<script>addEventListener('formset:added', ({ target: row }) => ${attach})</script>`
    await site.open(form({ extra }, django), head + FULL + listener)
    for (const title of ['A', 'B']) await ui.add('items', title)
    await ui.click('Remove items', 'A')
    await ui.add('items', 'C')
    await expect(page.locator(live).filter({ visible: true })).toHaveCount(2)
    expect(Object.fromEntries(await ui.entries())).toMatchObject({ 'items-0-title': 'B', 'items-1-title': 'C' })
  })
}

import { django } from '../../src/testing/dialects.js'
import { form, saved } from '../../src/testing/forms.js'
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

const ordered = (extra) =>
  form({ rows: saved('A'), extra, options: { reorderable: true } }, django).replace('<form', '$& action="/save"')
const orders = (post) => [0, 1, 2].map((index) => post.get(`items-${index}-ORDER`))

/** Adds a row that `edit` fills and a blank one, and moves the first to the top. */
async function addTwo(ui, page, edit) {
  await ui.click('Add items')
  await ui.settled()
  await edit(page.locator('[data-row]').last())
  await page.getByText('up items').last().click()
  await ui.click('Add items')
}

const inTinyMCE = async (row) => {
  await expect(row.frameLocator('iframe').locator('.ready')).toBeVisible()
  await row.frameLocator('iframe').locator('body').pressSequentially('text')
}
const TINYMCE = `${WIDGETS.TinyMCE.head}<script>addEventListener('formset:added', ({ target: row }) =>
  ${WIDGETS.TinyMCE.attach}.then(([editor]) => editor.getBody().classList.add('ready')))</script>`
const inInput = (row) => row.locator('.v input').fill('text')

for (const [name, head, extra, edit] of [
  ['TinyMCE', TINYMCE, WIDGETS.TinyMCE.extra, inTinyMCE],
  [
    'TinyMCE, on a page that sends the fields by itself',
    `${TINYMCE}${JQUERY}<script>addEventListener('submit', (event) => {
      event.preventDefault(); $.post('/save', $(event.target).serialize()) })</script>`,
    WIDGETS.TinyMCE.extra,
    inTinyMCE,
  ],
  [
    'a field that the page writes on submit',
    `<script>addEventListener('submit', () => {
      for (const it of document.querySelectorAll('.v')) it.nextElementSibling.value = it.firstChild.value })</script>`,
    (field) => `<span class="v"><input></span><input type="hidden" ${field('body')}>`,
    inInput,
  ],
  [
    'Shoelace',
    library('@shoelace-style/shoelace/cdn/shoelace.js', 'module'),
    (field) => `<sl-input class="v" ${field('body')}></sl-input><sl-checkbox ${field('paid')}></sl-checkbox>`,
    inInput,
  ],
  [
    'a custom element that only its form can read',
    `<script>customElements.define('x-text', class extends HTMLElement { static formAssociated = true
      constructor() { super(); const internals = this.attachInternals(); this.attachShadow({ mode: 'open' }).innerHTML = '<input>'
        this.shadowRoot.addEventListener('input', ({ target }) => internals.setFormValue(target.value)) } })</script>`,
    (field) => `<x-text class="v" ${field('body')}></x-text>`,
    inInput,
  ],
]) {
  test(`a row whose only content is in ${name} is sent with its ORDER, and a blank one without`, async ({
    site,
    ui,
    page,
  }) => {
    await site.open(ordered(extra), FULL + head)
    await addTwo(ui, page, edit)
    await ui.click('Save')
    await expect.poll(() => site.posts.map(orders)).toEqual([['2', '1', '']])
  })
}

for (const version of ['htmx1', 'htmx.org']) {
  for (const [source, place] of Object.entries({ 'a button': '<button>Save', 'the form': '<form' })) {
    test(`${version} sends a blank row without its ORDER from ${source}`, async ({ site, ui, page }) => {
      const html = ordered().replace(place, (it) =>
        it.replace(/<\w+/, `$& hx-post="/save" ${source === 'a button' ? 'type="button"' : ''}`),
      )
      await site.open(html, FULL + library(`${version}/dist/htmx.js`))
      await addTwo(ui, page, (row) => row.getByLabel('Title').fill('N'))
      await ui.click('Save')
      await expect.poll(() => site.posts.map(orders)).toEqual([['2', '1', '']])
    })
  }
}

for (const [source, button] of Object.entries({
  'its own button': '',
  'a button that includes it': '<button hx-post="/save" hx-include="form:first-of-type">Send</button>',
})) {
  test(`htmx sends a form's own ORDER from ${source}, beside a form with the same prefix`, async ({
    site,
    ui,
    page,
  }) => {
    const html = form({ rows: [...saved('A'), {}], options: { reorderable: true } }, django)
      .replace('<form', '$& hx-post="/save"')
      .replace(/(items-1-ORDER[^>]*value=")2/, '$1')
    await site.open(html + html + button, FULL + library('htmx.org/dist/htmx.js'))
    await page.getByLabel('Title').nth(1).fill('N')
    await ui.click('up items', 'N')
    await page
      .getByText(button ? 'Send' : 'Save')
      .first()
      .click()
    await expect.poll(() => site.posts.map(orders)).toEqual([['2', '1', null]])
  })
}

test("the ORDER that a form's own formdata listener gives a blank row is sent", async ({ site, ui }) => {
  const script = `<script>document.forms[0].addEventListener('formdata', ({ formData }) => formData.set('items-1-ORDER', 2))</script>`
  await site.open(form({ rows: saved('A') }, django) + script, FULL)
  await ui.click('Add items')
  expect(await ui.submitted()).toEqual(['A#1@1', '@2'])
})

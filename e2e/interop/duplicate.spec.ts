import { form, saved } from '../../src/testing/forms.js'
import { FULL, library } from '../support/site.js'
import { expect, test } from '../support/test.js'
import { lexxy, richText, TRIX, valuesOf } from '../support/widgets.js'

test('a copy has the current value of every kind of control, and the original keeps its own', async ({
  site,
  ui,
  page,
}) => {
  const extra = (field) => `<textarea ${field('text')}>old</textarea>
    <select ${field('one')}><option selected>a<option>b</select>
    <select multiple name="${field.prefix}[many][]"><option selected>a<option>b<option>c</select>
    <input type="checkbox" ${field('box')}><input type="date" ${field('date')}><input type="file" ${field('file')}>
    <input type="radio" name="${field.prefix}[pick]" value="a" checked><input type="radio" name="${field.prefix}[pick]" value="b">
    <input type="radio" name="list[main]" value="row" checked>${richText(field)}`
  await site.open(form({ rows: saved('A'), extra }), FULL + TRIX)
  await page.locator('textarea').fill('new')
  await page.locator('select').first().selectOption('b')
  await page.locator('select').last().selectOption(['b', 'c'])
  await page.getByRole('checkbox').check()
  await page.locator('[type=date]').fill('2026-12-18')
  await page
    .locator('[name$="[file]"]')
    .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') })
  await page.locator('[type=radio][value=b]').check()
  await page.locator('trix-editor').pressSequentially('rich')
  await ui.click('duplicate items', 'A')

  const entries = await page.evaluate(() =>
    [...new FormData(document.forms[0])].map(([key, it]) => [key, it.name ?? it]),
  )
  const expected = {
    text: ['new'],
    one: ['b'],
    many: ['b', 'c'],
    box: ['on'],
    date: ['2026-12-18'],
    file: ['a.txt'],
    pick: ['b'],
  }
  for (const [name, values] of Object.entries(expected)) expect(valuesOf(entries, name)).toEqual([...values, ...values])
  expect(await page.locator('[name="list[main]"]').evaluateAll((all) => all.map((it) => it.checked))).toEqual([
    true,
    false,
  ])

  await page.locator('trix-editor').last().click()
  await page.keyboard.press('End')
  await page.locator('trix-toolbar').last().getByTitle('Bold').click()
  await page.keyboard.type('er')
  const bodies = ['<div>rich</div>', '<div>rich<strong>er</strong></div>']
  await expect.poll(async () => valuesOf(await ui.entries(), 'body')).toEqual(bodies)
})

for (const [source, pattern] of Object.entries({ 'its template': /^/, 'a clone': /<template.*<\/template>/s })) {
  test(`a copy of Lexxy from ${source} submits the text that it shows`, async ({ site, ui, page }) => {
    const extra = (field) => `<lexxy-editor ${field('body')} value="<p>old</p>" attachments="false"></lexxy-editor>`
    await site.open(form({ rows: saved('A'), extra }).replace(pattern, ''), FULL + (await lexxy(site)))
    const editors = page.locator('lexxy-editor [contenteditable=true]')
    await editors.click()
    await page.keyboard.press('Control+a')
    await page.keyboard.type('new')
    await expect.poll(async () => valuesOf(await ui.entries(), 'body')).toEqual(['<p>new</p>'])
    await ui.click('duplicate items', 'A')
    await expect(editors).toHaveText(['new', 'new'])
    await expect.poll(async () => valuesOf(await ui.entries(), 'body')).toEqual(['<p>new</p>', '<p>new</p>'])
  })
}

const attached = (code) => `<script>const attach = (scope) => { ${code} }
  attach(document); addEventListener('cocooned:after-insert', ({ detail }) => attach(detail.node))</script>`

test("a widget that starts from the value attribute shows a copy's text, and a reset still gives the stored one", async ({
  site,
  ui,
  page,
}) => {
  const extra = (field) => `<input class="code" ${field('code')} value="stored">`
  const script = attached(`const field = scope.querySelector('.code'); field.value = field.getAttribute('value')`)
  await site.open(form({ rows: saved('A'), extra }) + script, FULL)
  await page.locator('.code').fill('typed')
  await ui.click('duplicate items', 'A')
  expect(valuesOf(await ui.entries(), 'code')).toEqual(['typed', 'typed'])
  await ui.click('Reset')
  expect(valuesOf(await ui.entries(), 'code')).toEqual(['stored', 'stored'])
})

const FILEPOND = `${library('filepond/dist/filepond.js')}<link rel="stylesheet" href="/node_modules/filepond/dist/filepond.css">`
const files = ['a.txt', 'b.txt'].map((name) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(name) }))

for (const [how, script, copied] of [
  ['a global', '', ['a.txt', 'b.txt']],
  ['out of reach', 'delete window.FilePond', []],
]) {
  test(`a copy shows the uploads that it sends, if FilePond is ${how}`, async ({ site, ui, page }) => {
    let uploads = 0
    site.routes['/upload'] = () => `token ${++uploads}`
    const extra = ({ prefix }) => `<input type="file" multiple name="${prefix}[files][]">`
    const start = `<script>const Pond = FilePond; ${script}</script>${attached(`Pond.create(scope.querySelector('[type=file]'), { server: '/upload', credits: false })`)}`
    await site.open(form({ rows: saved('A'), extra }) + start, FULL + FILEPOND)
    await page.locator('.filepond--browser').setInputFiles(files)
    const done = page.locator('[data-filepond-item-state=processing-complete]')
    await expect(done).toHaveCount(2)
    // FilePond's spinners never stop, so the page never settles.
    await page.getByText('duplicate items').click()
    await expect(done).toHaveCount(2 + copied.length)
    const shown = await page.locator('[data-row]').last().locator('.filepond--file-info-main').allTextContents()
    const tokens = valuesOf(await ui.entries(), 'files').filter((it) => typeof it === 'string')
    expect([shown.sort(), tokens.sort()]).toEqual([copied, Array.from({ length: uploads }, (_, i) => `token ${i + 1}`)])
  })
}

for (const [how, script] of Object.entries({ 'a global': '', 'out of reach': 'delete window.FilePond' })) {
  test(`a copy of two stored files is a live FilePond, if that is ${how}`, async ({ site, page }) => {
    const extra = ({ prefix }) => `<input type="file" multiple name="${prefix}[files][]">`
    const start = `<script>const Pond = FilePond; ${script}</script>${attached(`Pond.create(scope.querySelector('[type=file]'), { storeAsFile: true, credits: false })`)}`
    await site.open(form({ rows: saved('A'), extra }) + start, FULL + FILEPOND)
    const sent = () =>
      page.evaluate(() => [...new FormData(document.forms[0]).values()].flatMap((it) => it.name || []).sort())
    await page.locator('.filepond--browser').setInputFiles(files)
    await expect.poll(sent).toEqual(['a.txt', 'b.txt'])
    await page.getByText('duplicate items').click()
    await expect.poll(sent).toEqual(['a.txt', 'a.txt', 'b.txt', 'b.txt'])
    await page.locator('.filepond--item', { hasText: 'a.txt' }).last().locator('.filepond--action-remove-item').click()
    await expect.poll(sent).toEqual(['a.txt', 'b.txt', 'b.txt'])
  })
}

test("a copy keeps the hidden field that stands for a stored file, beside the file field's", async ({ site, ui }) => {
  const extra = ({ prefix }) =>
    `${prefix.includes('new') ? '' : `<input type="hidden" name="${prefix}[photo]" value="signed">`}<input type="file" name="${prefix}[photo]">`
  await site.open(form({ rows: saved('A'), extra }), FULL)
  await ui.click('duplicate items', 'A')
  expect(valuesOf(await ui.entries(), 'photo').filter((it) => it === 'signed')).toHaveLength(2)
})

for (const [key, expected] of [
  ['note', ['private', '']],
  ['token', ['private', 'private']],
]) {
  test(`Quill in a copy whose ${key} a before-insert listener empties`, async ({ site, ui, page }) => {
    const extra = (field) => `<input type="hidden" class="note" ${field('note')}><div class="surface"></div>
      <input type="hidden" class="token" value="abc" ${field('token')}>`
    const script =
      attached(`const [field, editor] = [scope.querySelector('.note'), new Quill(scope.querySelector('.surface'))]
      editor.on('text-change', () => { field.value = editor.getText().trim() })`)
    const empty = `<script>addEventListener('cocooned:before-insert', ({ detail }) => { detail.node.querySelector('.${key}').value = '' })</script>`
    await site.open(form({ rows: saved('A'), extra }) + script + empty, FULL + library('quill/dist/quill.js'))
    await page.locator('.ql-editor').pressSequentially('private')
    await ui.click('duplicate items', 'A')
    await ui.settled()
    await expect(page.locator('.ql-editor')).toHaveText(expected)
  })
}

test('a picture in Quill is copied, though a before-insert listener fills a blank field', async ({
  site,
  ui,
  page,
}) => {
  const extra = (field) => `<input type="hidden" class="uuid" ${field('uuid')}><div class="surface"></div>`
  const fill = `<script>addEventListener('cocooned:before-insert', ({ detail }) => { detail.node.querySelector('.uuid').value = 'u2' })</script>`
  const script = attached(`window.editor = new Quill(scope.querySelector('.surface'))`)
  await site.open(form({ rows: saved('A'), extra }) + script + fill, FULL + library('quill/dist/quill.js'))
  await page.evaluate(
    () => void editor.insertEmbed(0, 'image', 'data:image/gif;base64,R0lGODlhAQABAAAAACwAAAAAAQABAAA='),
  )
  await ui.click('duplicate items', 'A')
  await expect(page.locator('.ql-editor img')).toHaveCount(2)
})

test("a before-insert listener finds a copy's text in its attribute, and the stored one in defaultValue", async ({
  site,
  ui,
  page,
}) => {
  const extra = (field) => `<input class="qty" value="1" ${field('qty')}>`
  const script = `<script>addEventListener('cocooned:before-insert', ({ detail }) => {
    const field = detail.node.querySelector('.qty'); document.title = field.getAttribute('value'); field.value = field.defaultValue })</script>`
  await site.open(form({ rows: saved('A'), extra }) + script, FULL)
  await page.locator('.qty').fill('7')
  await ui.click('duplicate items', 'A')
  expect([await page.title(), valuesOf(await ui.entries(), 'qty')]).toEqual(['7', ['7', '1']])
})

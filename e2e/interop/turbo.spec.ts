import { form, row, saved } from '../../src/testing/forms.js'
import { CORE, documentOf, library } from '../support/site.js'
import { expect, test } from '../support/test.js'

const HEAD = `${CORE}${library('@hotwired/turbo/dist/turbo.es2017-umd.js')}
  <meta name="turbo-refresh-method" content="morph">`
const spec = { tag: 'li', rows: saved('A', 'B'), options: { reorderable: true, limit: 4 }, child: { name: 'notes' } }
const failed = {
  ...spec,
  rows: [
    { id: 1, title: 'A', destroy: 'true' },
    { id: 2, title: 'B' },
  ],
}
const stream = (page, html) => page.evaluate((html) => Turbo.renderStreamMessage(html), html)

/** One click adds exactly one row, at both levels. */
async function expectToAdd(ui, before, position) {
  await ui.add('items', 'X')
  await ui.add('notes', 'x', 'X')
  expect(await ui.submitted()).toEqual([...before, `X@${position}[x@]`])
}

test('leaving the page and coming back', async ({ site, ui, page }) => {
  site.routes['/away'] = documentOf('<h1>Away</h1>', HEAD)
  await site.open(`${form(spec)}<a href="/away">Leave</a>`, HEAD)
  await ui.add('items', 'N')
  await ui.add('items', 'Gone')
  await ui.click('Remove items', 'A')
  await (await ui.trigger('Remove items', 'Gone')).dispatchEvent('click')
  await page.getByText('Leave').dispatchEvent('click')
  await expect(page.getByRole('heading')).toBeVisible()
  await page.goBack()
  await expect(page.locator('[data-row]:visible')).toHaveCount(2)
  await expectToAdd(ui, ['A#1!', 'B#2@1', 'N@2'], 3)
})

for (const method of ['morph', 'replace']) {
  test(`a re-render after a 422, by ${method}`, async ({ site, ui, page }) => {
    const head = HEAD.replace('morph', method)
    await site.open(form(spec), head)
    site.routes['/'] = { status: 422, body: documentOf(`<h1 id="failed">Failed</h1>${form(failed)}`, head) }
    await ui.click('Remove items', 'A')
    await ui.click('Save')
    await expect(page.getByRole('heading')).toBeVisible()
    await expect(await ui.row('A')).toBeHidden()
    await expectToAdd(ui, ['A#1!', 'B#2@1'], 2)
  })
}

test('a refresh by morphing', async ({ site, ui, page }) => {
  await site.open(form(spec), HEAD)
  await ui.add('items', 'N')
  await ui.click('Remove items', 'N')
  await ui.click('Remove items', 'A')
  await ui.settled()
  const container = await page.locator('[data-cocooned-container]').first().elementHandle()
  await stream(page, '<turbo-stream action="refresh"></turbo-stream>')

  await expect(await ui.row('A')).toBeVisible()
  expect(await container.evaluate((it) => it.isConnected && !!it.dataset.cocoonedUuid)).toBe(true)
  await expect(await ui.trigger('Undo items')).toHaveAttribute('aria-disabled', 'true')
  await expect(await ui.trigger('up items', 'A')).toHaveAttribute('aria-disabled', 'true')
  await expect(page.locator('button[data-cocooned-trigger]:not([type=button])')).toHaveCount(0)
  await expectToAdd(ui, ['A#1@1', 'B#2@2'], 3)
})

test('a Stream that appends a row', async ({ site, ui, page }) => {
  await site.open(form(spec), HEAD)
  const html = row(spec, { id: 9, title: 'S' }, 7)
  await stream(page, `<turbo-stream action="append" target="items"><template>${html}</template></turbo-stream>`)
  await expect.poll(ui.submitted).toEqual(['A#1@1', 'B#2@2', 'S#9@3'])
  await ui.add('notes', 's', 'S')
  await expectToAdd(ui, ['A#1@1', 'B#2@2', 'S#9@3[s@]'], 4)
  await expect(await ui.trigger('Add items')).toHaveAttribute('aria-disabled', 'true')
})

test('a Stream that morphs one row into a removed one', async ({ site, ui, page }) => {
  await site.open(form(spec), HEAD)
  const html = row(spec, { title: 'B', destroy: '1' }, 1)
  const action = 'action="replace" method="morph" targets="#items > li:last-of-type"'
  await stream(page, `<turbo-stream ${action}><template>${html}</template></turbo-stream>`)
  await expect(await ui.row('B')).toBeHidden()
})

test('a Frame that loads a form', async ({ site, ui }) => {
  site.routes['/frame'] = `<turbo-frame id="f">${form(failed)}</turbo-frame>`
  await site.open('<turbo-frame id="f" src="/frame"></turbo-frame>', HEAD)
  await expectToAdd(ui, ['A#1!', 'B#2@1'], 2)
})

test.describe('a chosen file', () => {
  const photo = (field) => `<input type="file" ${field('photo')}>`
  const withFiles = (rows, more = { extra: photo }) => form({ rows, key: 'inside', ...more })
  const choose = async (ui, title) =>
    (await ui.row(title))
      .locator('[type=file]')
      .setInputFiles({ name: 'a.png', mimeType: '', buffer: Buffer.from('a') })
  const morph = (page, html) =>
    page.evaluate((it) => {
      Turbo.morphElements(document.forms[0], document.createRange().createContextualFragment(it).firstChild)
    }, html)
  /** The titles of the rows that send a file. */
  const owners = (page) =>
    page.evaluate(() => {
      const data = new FormData(document.forms[0])
      return [...data].flatMap(([name, file]) => (file.size ? data.get(name.replace('photo', 'title')) : []))
    })
  const [A, B] = saved('A', 'B')
  const notes = { child: { name: 'notes', extra: photo } }
  const under = (line, title) => ({ ...line, rows: [{ title }] })

  for (const [name, before, after, expected, more] of [
    ['stays through a morph that keeps the order', [A, B], [A, B], ['A']],
    ['is dropped when a morph gives its row to another record', [A, B], [B, A], []],
    ["is dropped when a morph gives a new row's elements to a record", [{ title: 'A' }, B], [B], []],
    ["is dropped when a morph gives a record's elements to a new row", [A], [{ title: 'N' }], []],
    [
      'is dropped when a morph gives the row around its own to another record',
      [under({ id: 1, title: 'X' }, 'A'), under(B, 'b')],
      [under(B, 'b'), under({ id: 1, title: 'X' }, 'A')],
      [],
      notes,
    ],
  ]) {
    test(name, async ({ site, ui, page }) => {
      await site.open(withFiles(before, more), HEAD)
      await choose(ui, 'A')
      await morph(page, withFiles(after, more))
      expect(await owners(page)).toEqual(expected)
    })
  }

  for (const [title, expected] of [
    ['A', ['A']],
    ['B', []],
  ]) {
    test(`in a new row with the typed title "a " goes to ${expected.length} records, if a morph saves it as ${title}`, async ({
      site,
      ui,
      page,
    }) => {
      await site.open(withFiles([{ title: 'N' }]), HEAD)
      await choose(ui, 'N')
      await page.getByLabel('Title').fill('a ')
      await morph(page, withFiles([{ id: 9, title }]))
      expect(await owners(page)).toEqual(expected)
    })
  }

  test('is dropped when a morph gives its new row to an older record of the same title', async ({ site, ui, page }) => {
    await site.open(withFiles([A, { title: 'N' }]), HEAD)
    await choose(ui, 'N')
    await page.getByLabel('Title').last().fill('A')
    await page.getByLabel('Title').last().blur()
    await morph(page, withFiles([{ id: 9, title: 'A' }, A]))
    expect(await owners(page)).toEqual([])
  })

  test('stays when the page gives its new row the key that it was saved under', async ({ site, ui, page }) => {
    await site.open(withFiles([B]), HEAD)
    await ui.add('items', 'A')
    await choose(ui, 'A')
    await (await ui.row('A')).evaluate((row) => {
      const name = row.querySelector('input').name.replace('title', 'id')
      row.append(Object.assign(document.createElement('input'), { type: 'hidden', name, value: 9 }))
    })
    expect(await owners(page)).toEqual(['A'])
  })
})

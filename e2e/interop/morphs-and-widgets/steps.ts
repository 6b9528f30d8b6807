/** Each step acts on the page and on the model. `row` is a live row of the model, and `item` is its element. */
import { BLANK, formOf, rowOf, SIZES, selectOf } from './page.js'

const click = (scope, action) => scope.locator(`[data-cocooned-trigger=${action}]`).dispatchEvent('click')
const valuesOf = ({ title, size, count, body }) => ({ title, size, count, body })

/** Resolves when Turbo has carried the action out. */
function stream(page, attributes, html = '') {
  const message = `<turbo-stream ${attributes}><template>${html}</template></turbo-stream>`
  return page.evaluate(async (message) => {
    Turbo.renderStreamMessage(message)
    while (document.querySelector('turbo-stream')) await new Promise(requestAnimationFrame)
  }, message)
}

async function streamTo(item, action, html) {
  await item.evaluate((it) => it.setAttribute('id', 'target'))
  await stream(item.page(), `${action} target="target"`, html)
}

export const ON_LIST = {
  async add({ page, model }) {
    await click(page, 'add')
    model.add({ ...BLANK })
  },

  async addValues({ page, model, app, text, number }) {
    const values = { title: text, size: SIZES[number % 3], ...(app.hasWidgets && { count: `${number}`, body: text }) }
    await page.evaluate((values) => {
      Cocooned.getInstance(document.querySelector('[data-cocooned-options]')).add({ values })
    }, values)
    model.add({ ...BLANK, ...values })
  },

  async undo({ page, model }) {
    await click(page, 'undo')
    model.undo()
  },

  async saveAndMorph({ page, app, server, model, reset }) {
    server.records = model.live.map((row) => ({ ...valuesOf(row), id: row.id ?? ++server.lastId }))
    await stream(page, 'action="replace" method="morph" target="form"', formOf(app, server.records, ++server.serial))
    reset()
  },

  async streamAppend({ page, app, server, model, text }) {
    const record = { ...BLANK, title: text, id: ++server.lastId }
    const index = server.records.push(record) - 1
    await stream(page, 'action="before" targets=".links"', rowOf(app, record, index, ++server.serial))
    model.rows.push({ ...record, index })
  },

  async busy({ page, checkView }) {
    const toggle = () => page.locator('fieldset').evaluate((it) => it.toggleAttribute('disabled'))
    await toggle()
    await checkView()
    await toggle()
  },

  /** The browser may or may not refill a record's title, but never with another's. */
  async back({ page, site, server, model, reset }) {
    await page.goto(`${site.url}/away`)
    await page.goBack()
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))))
    const titles = await page.locator('.title').evaluateAll((all) => all.map((it) => it.value))
    for (const [i, row] of reset().rows.entries()) {
      if (titles[i] === model.rows.find(({ id }) => id === server.records[i].id)?.title) row.title = titles[i]
    }
  },
}

export const ON_ROW = {
  async remove({ item, row, model }) {
    await click(item, 'remove')
    model.remove(row)
  },

  async up({ item, row, model }) {
    await click(item, 'up')
    model.move(row, model.live.indexOf(row) - 1)
  },

  async down({ item, row, model }) {
    await click(item, 'down')
    model.move(row, model.live.indexOf(row) + 1)
  },

  async drag({ page, item, items, row, model, number }) {
    const to = number % model.live.length
    const { x, y } = await item.locator('[data-cocooned-trigger=drag]').boundingBox()
    const target = await items.nth(to).boundingBox()
    await page.mouse.move(x + 5, y + 5)
    await page.mouse.down()
    await page.mouse.move(x + 15, y + 5, { steps: 2 })
    await page.locator('.sortable-fallback').waitFor({ state: 'attached' })
    await page.mouse.move(x + 15, target.y + target.height / 2, { steps: 2 })
    await page.mouse.up()
    model.move(row, to)
  },

  async duplicate({ item, row, model }) {
    await click(item, 'duplicate')
    model.add(valuesOf(row), row)
  },

  async edit({ item, row, app, text, number }) {
    Object.assign(row, { title: text, size: SIZES[number % 3] }, app.hasWidgets && { count: `${number}`, body: text })
    await item.locator('.title').fill(text)
    if (!app.hasWidgets) return item.locator('select').selectOption(row.size)
    await item.locator('[x-model]').fill(row.count)
    await item.locator('select').evaluate((it, size) => it.tomselect.setValue(size), row.size)
    await item.locator('trix-editor').evaluate((it, text) => it.editor.loadHTML(text), text)
  },

  /** The server knows the row by the index that it gave it, and a new row by none. */
  async htmxSwap({ item, row, app, number }) {
    row.size = SIZES[number % 3]
    const html = selectOf(row.index ?? 0, row.size).replace(app.hasWidgets ? '' : 'data-controller="select"', '')
    await item.locator('.size').evaluate((it, html) => htmx.swap(it, html, { swapStyle: 'innerHTML' }), html)
  },

  async streamReplace({ item, row, app, server, text }) {
    if (!row.id) return
    await streamTo(item, 'action="replace"', renameOnServer(row, text, app, server))
  },

  /** The answer is the item alone, since a morph takes one element. */
  async streamMorph({ item, row, app, server, text }) {
    if (!row.id) return
    const html = renameOnServer(row, text, app, server).replace(/(?<=<\/div>)<input[^>]*>$/, '')
    await streamTo(item, 'action="replace" method="morph"', html)
  },

  async streamRemove({ item, row, server, model }) {
    server.records = server.records.filter(({ id }) => id !== row.id)
    await streamTo(item, 'action="remove"')
    model.rows = model.rows.filter((it) => it !== row)
  },
}

/** Returns the row as the server then renders it. */
function renameOnServer(row, title, app, server) {
  row.title = title
  const record = server.records.find(({ id }) => id === row.id)
  Object.assign(record, valuesOf(row))
  return rowOf(app, row, row.index, ++server.serial)
}

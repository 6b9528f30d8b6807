/** Plays random steps on the app and on the model, and compares them after each. */
import fc from 'fast-check'
import { documentOf } from '../../support/site.js'
import { expect, test } from '../../support/test.js'
import { Model } from './model.js'
import { BLANK, pageOf } from './page.js'
import { ON_LIST, ON_ROW } from './steps.js'

const LIVE = '[data-cocooned-item]:visible'

const scenario = fc.record({
  app: fc.record({
    hasWidgets: fc.boolean(),
    isKeyInside: fc.boolean(),
    options: fc.record({
      removal: fc.constantFrom('flag', 'omit'),
      indices: fc.constantFrom('timestamp', 'sequential'),
      limit: fc.constantFrom(3, 6),
      min: fc.nat(1),
    }),
  }),
  saved: fc.integer({ min: 1, max: 3 }),
  steps: fc.array(
    fc.record({
      name: fc.constantFrom(...Object.keys({ ...ON_LIST, ...ON_ROW }), 'edit', 'remove', 'undo'),
      pick: fc.nat(20),
      number: fc.integer({ min: 2, max: 20 }),
      forgets: fc.boolean(),
    }),
    { maxLength: 16, size: 'max' },
  ),
})

export function testWithMorphsAndWidgets(settings) {
  test.use({ viewport: { width: 1280, height: 2000 } })
  test('beside morphs, streams, history and widgets that restart, the form holds what a plain model does', async ({
    site,
    page,
  }) => {
    test.setTimeout(0)
    const property = fc.asyncProperty(scenario, (it) => play({ page, site }, it))
    await fc.assert(property, { ...settings, endOnFailure: true, includeErrorInReport: true })
  })
}

async function play({ page, site }, { app, saved, steps }) {
  const records = Array.from({ length: saved }, (_, i) => ({ ...BLANK, id: i + 1, title: `s${i + 1}` }))
  const server = { records, lastId: saved, serial: 0 }
  let model = new Model(app, records)
  const reset = () => (model = new Model(app, server.records))
  site.routes['/'] = () => ({
    headers: { 'cache-control': 'no-store' },
    body: pageOf(app, server.records, ++server.serial),
  })
  site.routes['/away'] = documentOf('', '')
  await page.goto(`${site.url}/away`)
  await page.goto(site.url)

  const describe = ({ title, size, count, body }) => [title, size, ...(app.hasWidgets ? [count, body] : [])].join()
  const checkView = async (when) => expect(await page.evaluate(shown), when).toEqual(model.live.map(describe))

  for (const [i, { name, pick, number, forgets }] of steps.entries()) {
    // Starting again drops the memo.
    if (forgets) await page.evaluate(() => Cocooned.start())
    const at = pick % model.live.length
    const items = page.locator(LIVE)
    const world = { page, site, app, server, model, reset, checkView, items, number, text: `t${i}` }
    if (ON_LIST[name]) await ON_LIST[name](world)
    else if (model.live[at]) await ON_ROW[name]({ ...world, row: model.live[at], item: items.nth(at) })

    const when = `after step ${i}, ${name}`
    await checkView(when)
    const { rows, ...triggers } = await page.evaluate(sent)
    expect(triggers, when).toEqual({
      count: `${model.live.length}`,
      canAdd: model.hasRoom,
      canUndo: model.hasRoom && model.history.length > 0,
    })
    checkRows(rows, model, describe, when)
  }
}

function checkRows(rows, model, describe, when) {
  const { removal, indices } = model.options
  // To Rails, a key alone changes nothing.
  const said = rows.filter((row) => removal === 'omit' || row.title !== undefined)
  const kept = said.filter((row) => row._destroy !== '1')
  expect(
    kept.map((row) => `${describe(row)} #${row.id} @${row.position}`),
    when,
  ).toEqual(model.live.map((row, i) => `${describe(row)} #${row.id} @${i + 1}`))
  expect(
    said.filter((row) => row._destroy === '1').map((row) => Number(row.id)),
    when,
  ).toEqual(model.rows.filter((row) => removal === 'flag' && row.isRemoved && row.id).map((row) => row.id))
  if (indices !== 'sequential') return
  expect(
    rows.map((row) => Number(row.index)),
    when,
  ).toEqual([...rows.keys()])
}

// These run in the page.

/** What each row's widgets show, once they have had their frames. */
async function shown() {
  for (const _ of [1, 2]) await new Promise(requestAnimationFrame)
  const items = [...document.querySelectorAll('[data-cocooned-item]')].filter((it) => it.checkVisibility())
  return items.map((item) => {
    const texts = (selector) => [...item.querySelectorAll(selector)].map((it) => it.textContent.trim()).join('+')
    const { value } = item.querySelector('.title')
    if (!item.querySelector('trix-editor')) return `${value},${item.querySelector('select').value}`
    const body = item.querySelector('trix-toolbar') ? texts('trix-editor') : 'no toolbar'
    return [value, texts('.ts-control .item'), texts('[x-text]'), body].join()
  })
}

function sent() {
  const rows = new Map()
  for (const [name, value] of new FormData(document.forms[0])) {
    const [, index, key] = /^items\[(\w+)]\[(\w+)]$/.exec(name) ?? []
    if (key) rows.set(index, { ...rows.get(index), index, [key]: value.replace(/<.*?>/g, '') })
  }
  const can = (action) => !document.querySelector(`[data-cocooned-trigger=${action}]`).ariaDisabled
  const count = document.querySelector('[data-cocooned-count]').textContent
  return { rows: [...rows.values()], count, canAdd: can('add'), canUndo: can('undo') }
}

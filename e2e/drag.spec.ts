import { form, saved } from '../src/testing/forms.js'
import { bottomOf, drag } from './support/dragging.js'
import { FULL } from './support/site.js'
import { expect, test } from './support/test.js'

const options = { reorderable: true }
const HEAD = `${FULL}<style>[data-row] { padding: 12px } td { height: 50px }</style>`
const rows = saved('A', 'B', 'C')

for (const kind of ['mouse', 'touch']) {
  test.describe(`by ${kind}`, () => {
    test.use({ hasTouch: kind === 'touch' })

    for (const tag of ['div', 'tr']) {
      test(`a <${tag}> moves with its id, in one move`, async ({ site, ui, page }) => {
        await site.open(form({ tag, options, rows, shape: tag === 'tr' ? 'unindexed' : undefined }), HEAD)
        await page.evaluate(() => {
          window.seen = []
          for (const type of ['after-move', 'after-reindex'])
            addEventListener(`cocooned:${type}`, () => seen.push(type))
        })
        await drag(page, await ui.trigger('drag items', 'A'), await bottomOf(await ui.row('C')), { kind })
        await expect.poll(ui.submitted).toEqual(['B#2@1', 'C#3@2', 'A#1@3'])
        expect(await page.evaluate(() => seen)).toEqual(['after-reindex', 'after-move'])
      })
    }
  })
}

test('a child never leaves its list, and its parent stays', async ({ site, ui, page }) => {
  const family = [
    { id: 1, title: 'A', rows: saved('a', 'b') },
    { id: 2, title: 'B', rows: saved('c') },
  ]
  await site.open(form({ options, rows: family, child: { name: 'notes', options } }), HEAD)
  await drag(page, await ui.trigger('drag notes', 'a'), await bottomOf(await ui.row('c')))
  await expect.poll(ui.submitted).toEqual(['A#1@1[b#2@1 a#1@2]', 'B#2@2[c#1@1]'])
})

test('a cancelled before-move puts the row back', async ({ site, ui, page }) => {
  await site.open(form({ options, rows }), HEAD)
  const before = await ui.entries()
  await page.evaluate(() => addEventListener('cocooned:before-move', (event) => event.preventDefault()))
  const { y } = await (await ui.row('C')).boundingBox()
  const until = () => expect.poll(async () => (await page.locator('.sortable-ghost').boundingBox()).y).toBe(y)
  await drag(page, await ui.trigger('drag items', 'A'), await bottomOf(await ui.row('C')), { until })
  expect(await ui.entries()).toEqual(before)
})

test('dragging to the edge scrolls a long page', async ({ site, ui, page }) => {
  await site.open(form({ options, rows: saved(...Array.from({ length: 60 }, (_, i) => `R${i}`)) }), HEAD)
  // Sortable looks at the pointer when it moves, as a hand does all the time.
  const scrollOn = async () => {
    await page.mouse.move(60, page.viewportSize().height - 10, { steps: 2 })
    return page.evaluate(() => scrollY)
  }
  const until = () => expect.poll(scrollOn, { timeout: 0 }).toBeGreaterThan(600)
  await drag(page, await ui.trigger('drag items', 'R0'), page.viewportSize().height - 10, { until })
  expect((await ui.submitted()).findIndex((row) => row.startsWith('R0#'))).toBeGreaterThan(18)
})

for (const [place, selector] of Object.entries({ page: 'html', box: 'form' })) {
  test(`a ${place} that scrolls smoothly takes whole steps during a drag, and keeps its styles`, async ({
    site,
    ui,
    page,
  }) => {
    const box = place === 'box' ? 'height: 300px; overflow: auto' : ''
    const html = form({ options, rows: saved(...Array.from({ length: 60 }, (_, i) => `R${i}`)) })
    await site.open(
      html.replace('<form', '<form style="scroll-behavior: smooth;"'),
      `${HEAD}<style>html { scroll-behavior: smooth !important } form { ${box} }</style>`,
    )
    const styles = () => page.locator('html,form').evaluateAll((all) => all.map((it) => it.getAttribute('style')))
    const before = await styles()
    // Sortable scrolls by writing scrollTop. A smooth scroll has not begun when that returns.
    await page.locator(selector).evaluate((scroller) => {
      const { get, set } = Object.getOwnPropertyDescriptor(Element.prototype, 'scrollTop')
      window.shortfalls = []
      Object.defineProperty(scroller, 'scrollTop', {
        get,
        set(top) {
          set.call(scroller, top)
          shortfalls.push(top - scroller.scrollTop)
        },
      })
    })
    const edge = place === 'box' ? 300 : page.viewportSize().height - 10
    const scrollOn = async () => {
      await page.mouse.move(60, edge, { steps: 2 })
      return page.evaluate(() => shortfalls.length)
    }
    const until = () => expect.poll(scrollOn).toBeGreaterThan(10)
    await drag(page, await ui.trigger('drag items', 'R0'), edge, { until })
    expect(await page.evaluate(() => shortfalls.slice(0, 10))).toEqual(Array(10).fill(0))
    expect(await styles()).toEqual(before)
  })
}

for (const kind of ['mouse', 'touch']) {
  for (const isMoved of [true, false]) {
    test.describe(`a drag by ${kind} that ${isMoved ? 'moves its row' : 'stays in its row'}`, () => {
      test.use({ hasTouch: kind === 'touch' })

      test('is no click, and the next one counts', async ({ site, ui, page }) => {
        const listening = `<script>clicks = []
          document.addEventListener('click', (event) => clicks.push(event.target.textContent), true)</script>`
        await site.open(
          form({ options, rows }),
          `${listening}${HEAD}<style>[data-row] { padding-bottom: 60px }</style>`,
        )
        const handle = await ui.trigger('drag items', 'A')
        const y = isMoved ? await bottomOf(await ui.row('C')) : (await handle.boundingBox()).y + 6
        await drag(page, handle, y, { kind })
        await expect(page.locator('.sortable-fallback')).toHaveCount(0)
        await ui.click('Remove items', 'B')
        expect(await page.evaluate(() => clicks)).toEqual(['Remove items'])
        expect(await ui.entries()).toContainEqual([
          'list[items_attributes][1][_destroy]',
          expect.stringMatching(/^(1|true)$/),
        ])
      })
    })
  }
}

test('a listener for the move can click a button', async ({ site, ui, page }) => {
  await site.open(form({ options, rows }), HEAD)
  await page.evaluate(() =>
    addEventListener('cocooned:after-move', () => document.querySelector('form > button').click()),
  )
  await drag(page, await ui.trigger('drag items', 'A'), await bottomOf(await ui.row('C')))
  await expect.poll(() => site.posts[0]?.get('list[items_attributes][0][position]')).toBe('3')
})

test('the arrow keys, Home and End move the row of a focused handle', async ({ site, ui, page }) => {
  await site.open(form({ rows }).replace(/<button (data-cocooned-trigger="drag")>.*?<\/button>/g, '<b $1>≡</b>'), HEAD)
  await page.getByText('≡').first().focus()
  const orders = []
  for (const key of ['ArrowDown', 'End', 'ArrowDown', 'ArrowUp', 'Home']) {
    await page.keyboard.press(key)
    orders.push((await ui.submitted()).map((row) => row[0]).join(''))
  }
  expect(orders).toEqual(['BAC', 'BCA', 'BCA', 'BAC', 'ABC'])
})

for (const shape of [{ isWrapped: true }, { hasParts: true }]) {
  test(`a row like ${JSON.stringify(shape)} is dragged whole`, async ({ site, ui, page }) => {
    await site.open(form({ options, rows, ...shape }), HEAD)
    const outline = () =>
      page.locator('.column,h3,[data-row],aside,hr').evaluateAll((all) => all.map((it) => it.localName))
    const before = await outline()
    await drag(page, await ui.trigger('drag items', 'A'), await bottomOf(await ui.row('C')))
    await expect.poll(ui.submitted).toEqual(['B#2@1', 'C#3@2', 'A#1@3'])
    expect(await outline()).toEqual(before)
  })
}

test('a drag keeps radio buttons, counts and sequential names right', async ({ site, ui, page }) => {
  const extra = (field) => `<input type="radio" checked ${field('pick')}><b data-cocooned-count></b>`
  const sequential = { indices: 'sequential', removal: 'omit' }
  await site.open(form({ options: sequential, rows, extra, child: { name: 'notes' } }), HEAD)
  const until = () => expect(page.locator('b').first()).toHaveText('3')
  await drag(page, await ui.trigger('drag items', 'A'), await bottomOf(await ui.row('C')), { until })
  await expect.poll(ui.submitted).toEqual(['B#2@2', 'C#3@3', 'A#1@1'])
  const picks = (await ui.entries()).flatMap(([name]) => /\[(\d+)]\[pick/.exec(name)?.[1] ?? [])
  expect(picks).toEqual(['0', '1', '2'])
})

test('a drag moves the row once, at the drop, and lets no change event out', async ({ site, ui, page }) => {
  await site.open(form({ options, rows }), HEAD)
  await page.evaluate(() => {
    window.seen = []
    addEventListener('change', () => seen.push('change'))
    const item = document.querySelector('[data-row]')
    new MutationObserver((records) => {
      for (const { addedNodes } of records) if ([...addedNodes].includes(item)) seen.push('moved')
    }).observe(item.parentElement, { childList: true })
  })
  const tops = () =>
    page
      .locator('[data-row]:not(.sortable-fallback)')
      .evaluateAll((all) => all.map((it) => it.getBoundingClientRect().y))
  const [a, b, c] = await tops()
  const until = async () => {
    await expect.poll(tops).toEqual([c, a, b])
    expect([await page.evaluate(() => seen), await ui.submitted()]).toEqual([[], ['A#1@1', 'B#2@2', 'C#3@3']])
  }
  await drag(page, await ui.trigger('drag items', 'A'), await bottomOf(await ui.row('C')), { until })
  await expect.poll(ui.submitted).toEqual(['B#2@1', 'C#3@2', 'A#1@3'])
  expect(await page.evaluate(() => seen)).toEqual(['moved'])
  await ui.click('up items', 'A')
  expect(await ui.submitted()).toEqual(['B#2@1', 'A#1@2', 'C#3@3'])
})

test('a row is dragged sideways and down in a grid', async ({ site, ui, page }) => {
  const grid = '<style>[data-cocooned-container] { display: grid; grid-template-columns: 1fr 1fr }</style>'
  await site.open(form({ options, rows }), HEAD + grid)
  await drag(page, await ui.trigger('drag items', 'B'), 0, {
    until: async () => page.mouse.move(20, await bottomOf(page.locator('[data-row]').nth(2))),
  })
  await expect.poll(ui.submitted).toEqual(['A#1@1', 'C#3@2', 'B#2@3'])
})

for (const [name, style, expected] of [
  ['side by side from right to left', 'display: flex; direction: rtl', 'ACB'],
  ['side by side from left to right', 'display: flex', 'BAC'],
  ['below each other on a right-to-left page', 'direction: rtl', 'BAC'],
]) {
  test(`the left arrow, among rows ${name}`, async ({ site, ui }) => {
    await site.open(form({ options, rows }), `${HEAD}<style>[data-cocooned-container] { ${style} }</style>`)
    await (await ui.trigger('drag items', 'B')).press('ArrowLeft')
    expect((await ui.submitted()).map(([title]) => title).join('')).toBe(expected)
  })
}

test('the right arrow leads to the next row, though the page hides the second', async ({ site, ui }) => {
  const style = '[data-cocooned-container] { display: flex; padding: 9em } [data-row]:nth-of-type(2) { display: none }'
  await site.open(form({ options, rows: saved(...'ABCD') }), `${HEAD}<style>${style}</style>`)
  await (await ui.trigger('drag items', 'C')).press('ArrowRight')
  expect((await ui.submitted()).map(([title]) => title).join('')).toBe('ABDC')
})

// Renews the docs' pictures from the examples and the demo. Run it with `npm run pictures`.
import { chromium } from '@playwright/test'
import { pasteInto } from '../e2e/support/browser.js'
import { startDemo } from '../e2e/support/demo.js'
import { findChromium } from './browser.js'

const click = (page, name) => page.getByRole('button', { name }).last().click()

async function add(page, button, ...values) {
  await click(page, button)
  for (const [i, value] of values.entries()) {
    if (i > 0) await page.keyboard.press('Tab')
    await page.keyboard.type(value)
  }
}

/** Each picture's example, and what is done there first. */
const PICTURES = {
  invoice: ['invoice', (page) => add(page, 'Add a line', 'Stove', '2', '45.00')],
  paste: [
    'invoice',
    (page) =>
      pasteInto(page.getByLabel('Product').last(), 'Item\tCost\tCount\nRope\t4.50\t20\nLamp\t18.00\t2\nTotal\t\t22'),
  ],
  limit: ['limit', (page) => add(page, 'Add a guest', 'Best man').then(() => add(page, 'Add a guest', 'Bridesmaid'))],
  undo: ['undo', (page) => click(page, 'Remove')],
  reorder: ['reorder'],
  nested: ['nested'],
  tree: ['tree'],
  kinds: ['kinds', (page) => add(page, 'Add a link', 'https://example.com')],
  widgets: ['widgets', (page) => add(page, 'Add a stay')],
  collapse: ['collapse', (page) => page.getByText('Talk 1').click()],
}

const demo = await startDemo()
const browser = await chromium.launch({ executablePath: findChromium() })
try {
  for (const [name, [example, prepare]] of Object.entries(PICTURES)) {
    const page = await browser.newPage({ viewport: { width: 680, height: 800 }, reducedMotion: 'reduce' })
    await page.goto(`${demo.url}/examples/${example}.html`)
    await prepare?.(page)
    await page.mouse.move(0, 0)
    const { y, height } = await page.locator('main').boundingBox()
    await page.screenshot({
      path: `docs/pictures/${name}.png`,
      clip: { x: 0, y: 0, width: 680, height: y + height + 12 },
    })
  }
  const page = await browser.newPage({ viewport: { width: 1280, height: 820 }, reducedMotion: 'reduce' })
  await page.goto(demo.url)
  await add(page, 'Add ingredient', '1', 'tsp', 'Cinnamon')
  await page.evaluate('scrollTo(0, 0)')
  await page.screenshot({ path: 'docs/pictures/demo.png' })
} finally {
  await browser.close()
  demo.close()
}

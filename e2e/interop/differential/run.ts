/** Plays a scenario's steps on one page, and notes after each what is submitted, in view, and was seen by listeners. */
import { pageOf } from './page.js'

export async function run(page, site, scenario, side) {
  const errors = []
  const onError = (error) => errors.push(error.message)
  const onConsole = (message) =>
    (message.type() === 'error' || message.text().startsWith('Cocooned')) && errors.push(message.text())
  const onDialog = (dialog) => dialog.dismiss()
  page.on('pageerror', onError).on('console', onConsole).on('dialog', onDialog)

  site.routes[`/${side}`] = pageOf(scenario, side)
  await page.goto(`${site.url}/${side}`)
  const states = []
  for (const step of [{}, ...scenario.steps]) {
    await perform(page, step)
    states.push({ ...(await page.evaluate(observe)), errors: errors.splice(0) })
  }
  page.off('pageerror', onError).off('console', onConsole).off('dialog', onDialog)
  return states
}

/** `pick` chooses among the matches in view. `by` is how: the mouse, jQuery, or a key. */
async function perform(page, { on, pick = 0, by = 'mouse', code }) {
  if (code) await page.evaluate(code)
  const matches = on && page.locator(on).filter({ visible: true })
  const count = await matches?.count()
  if (!count) return
  const target = matches.nth(pick % count)
  if (by === 'mouse') await target.click({ force: true })
  else if (by === 'jQuery') await target.evaluate((it) => void $(it).click())
  else if (by === 'typing') await target.fill(`t${pick}`)
  else await target.press(by)
}

async function observe() {
  await new Promise((resolve) => setTimeout(resolve, 30))
  const outline = (node) => {
    if (node.nodeType !== 1) return node.nodeType === 3 ? node.data.trim() : ''
    if (!node.checkVisibility()) return ''
    const attributes = ['id', 'class', 'name', 'title', 'onclick'].flatMap((name) => node.getAttribute(name) ?? [])
    const content = node.localName === 'input' ? node.value : [...node.childNodes].map(outline).join('')
    return `<${[node.localName, ...attributes].join(' ')}>${content}</>`
  }
  // Prototype changes arrays in ways that would not survive the way out of the page.
  const lines = (all) => all.join('\n')
  return {
    submitted: lines([...new FormData(document.forms[0])].map((entry) => entry.join('='))),
    view: outline(document.body).replaceAll('><', '>\n<'),
    log: lines(log.splice(0)),
  }
}

/** Timestamps differ from run to run, so each becomes its number in order of appearance. */
export function withoutTimestamps(states) {
  const seen = []
  const numbered = (stamp) => `T${seen.includes(stamp) ? seen.indexOf(stamp) : seen.push(stamp) - 1}`
  const text = JSON.stringify(states.map(({ submitted, view, log, errors }) => ({ view, submitted, log, errors })))
  return JSON.parse(text.replace(/\d{13,}/g, numbered))
}

import { readFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { chromium } from '@playwright/test'
import { findChromium } from '../../scripts/browser.js'
import { documentOf, startSite } from '../support/site.js'
import { gzippedSize } from '../support/size.js'
import { CONTENDERS, formOf, linesWithNotes, VARIANTS } from './contenders.js'
import * as work from './work.js'

const NAMES = Object.keys(CONTENDERS)
const FAIR = 'hand-written'
const OURS = ['cocooned-ts', 'cocooned-ts full']
const ACTIONS = { add: 'Add', move: 'Down', remove: 'Remove' }
// Isolation gives the page a clock that counts microseconds.
const ISOLATED = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' }

const site = await startSite()
const browser = await chromium.launch({ executablePath: findChromium() })
site.routes['/e2e/bench/floor.js'] = {
  headers: { 'content-type': 'text/javascript' },
  body: readFileSync('e2e/bench/floor.js'),
}
const table = []

async function open(
  name,
  count,
  { isNested = false, start = true, variant = String, head = CONTENDERS[name].head } = {},
) {
  const contender = CONTENDERS[name]
  site.routes['/'] = {
    headers: ISOLATED,
    body: documentOf(variant(formOf(contender, count, isNested)), head),
  }
  const page = await browser.newPage()
  // tsx wraps named functions in this helper, and the work travels to the page without it.
  await page.addInitScript('window.__name = (it) => it')
  await page.goto(site.url)
  if (start && contender.starts) await page.evaluate(() => widget.start())
  return page
}

/** Takes turns between the contenders, so that a slow moment on the machine hits them all. */
async function medians(names, rounds, measure) {
  const times = names.map(() => [])
  for (let round = 0; round < rounds; round++) {
    for (const [i, name] of names.entries()) times[i].push(await measure(name))
  }
  return Object.fromEntries(names.map((name, i) => [name, times[i].sort((a, b) => a - b)[Math.floor(rounds / 2)]]))
}

async function withPages(names, count, use, options) {
  const pages = {}
  for (const name of names) pages[name] = await open(name, count, options)
  await use(pages)
  for (const page of Object.values(pages)) await page.close()
}

function report(label, values, format) {
  table.push([label, ...NAMES.map((name) => (values[name] === undefined ? '–' : format(values[name], name)))])
}

const ms = (time) => `${time.toFixed(time < 10 ? 2 : 0)} ms`
const against = (base) => (time) => `${ms(time)} (${(time / base).toPrecision(time < base ? 2 : 3)}×)`
const growth = (small) => (time, name) => `${(time / small[name]).toFixed(1)}×`

const clicking = (pages, text) => (name) =>
  pages[name].evaluate(work.click, { text, done: CONTENDERS[name].done?.[text] })

async function benchClicks() {
  const small = {}
  for (const [count, rounds, names] of [
    [1000, 41, NAMES],
    [10_000, 9, ['bare', 'cocooned-ts', 'Cocooned']],
  ]) {
    await withPages(names, count, async (pages) => {
      for (const [action, text] of Object.entries(ACTIONS)) {
        const able = names.filter((name) => action !== 'move' || !CONTENDERS[name].cannotMove)
        const times = await medians(able, rounds, clicking(pages, text))
        if (small[action]) report(`${action}, 10,000 rows against 1,000`, times, growth(small[action]))
        else report(`${action} in 1,000 rows`, times, against(times[FAIR]))
        small[action] ??= times
      }
    })
  }
}

async function benchNamedClicks() {
  for (const [kind, variant] of Object.entries({ named: VARIANTS.named, 'named but blank': VARIANTS.blank })) {
    const small = {}
    const measure = (rounds) => async (pages) => {
      for (const [action, text] of Object.entries(ACTIONS)) {
        const times = await medians(Object.keys(pages), rounds, clicking(pages, text))
        if (small[action]) report(`${action}, 10,000 ${kind} rows against 1,000`, times, growth(small[action]))
        else report(`${action} in 1,000 ${kind} rows`, times, against(times[FAIR]))
        small[action] ??= times
      }
      const [theirs, ours] = await Promise.all([FAIR, OURS[0]].map((it) => pages[it].evaluate(work.namesOfButtons)))
      if (!ours.every(Boolean) || `${theirs}` !== `${ours}`)
        throw new Error('The contenders name their buttons differently')
    }
    await withPages([FAIR, ...OURS, 'release'], 1000, measure(41), { variant })
    await withPages([FAIR, OURS[0]], 10_000, measure(9), { variant })
  }
}

async function benchNamedStart() {
  const measure = async (count, isNested) => {
    const submits = []
    const start = await medians([OURS[0]], 5, async (name) => {
      const page = await open(name, count, { isNested, start: false, variant: VARIANTS.named })
      const time = await page.evaluate(work.start)
      submits.push(await page.evaluate(work.submit))
      return page.close().then(() => time)
    })
    return { start, submit: await medians([OURS[0]], 5, () => submits.pop()) }
  }
  for (const [things, count, isNested] of [
    ['named rows', 1000, false],
    ['nested lists of named rows', 500, true],
  ]) {
    const [small, large] = [await measure(count, isNested), await measure(count * 10, isNested)]
    const [few, many] = [count, count * 10].map((it) => it.toLocaleString('en'))
    for (const step of ['start', 'submit']) {
      report(`${step} with ${few} ${things}`, small[step], ms)
      report(`${step}, ${many} ${things} against ${few}`, large[step], growth(small[step]))
    }
  }
}

function benchBare() {
  const peer = 'Stimulus Components'
  const names = ['bare', ...OURS, 'release', 'Cocoon', peer]
  const measure = async (pages) => {
    for (const text of ['Add', 'Remove']) {
      const times = await medians(names, 41, clicking(pages, text))
      report(`${text.toLowerCase()} in 1,000 rows, no positions or focus`, times, against(times[peer]))
    }
  }
  return withPages(names, 1000, measure, { variant: VARIANTS.bare })
}

function benchSequential() {
  const names = [FAIR, 'cocooned-ts', 'release']
  const measure = async (pages) => {
    for (const [action, text] of Object.entries(ACTIONS)) {
      const times = await medians(names, 41, clicking(pages, text))
      report(`${action} in 1,000 rows, sequential indices`, times, against(times[FAIR]))
    }
    const [theirs, ours] = await Promise.all([FAIR, OURS[0]].map((it) => pages[it].evaluate(work.sentNames)))
    if (theirs !== ours) throw new Error('The contenders number their rows differently')
  }
  return withPages(names, 1000, measure, { variant: VARIANTS.sequential })
}

async function benchNumbers() {
  const times = []
  for (const count of [100, 1000]) {
    const measure = async (pages) => times.push(await medians(Object.keys(pages), 5, clicking(pages, 'Remove')))
    await withPages(['cocooned-ts', 'release'], count, measure, { variant: VARIANTS.numbered })
  }
  report('remove with numbers beside the items, 1,000 rows against 100', times[1], growth(times[0]))
}

async function benchMany() {
  const add = (count) =>
    medians(['bare', FAIR, ...OURS, 'release'], 9, async (name) => {
      const page = await open(name, 0)
      return page.evaluate(work.addMany, count).finally(() => page.close())
    })
  const [small, times] = [await add(100), await add(1000)]
  report('1,000 rows by one click', times, against(times[FAIR]))
  report('by one click, 1,000 rows against 100', times, growth(small))
}

async function benchPaste() {
  const variant = (html) => html.replace('data-cocooned-container', '$& data-cocooned-paste')
  const ways = ['add', 'paste', 'paste with HTML']
  const times = await medians(ways, 15, async (way) => {
    const page = await open(OURS[1], 1, { variant })
    return page.evaluate(work.fill, { way, count: 1000 }).finally(() => page.close())
  })
  for (const way of ways) report(`1,000 rows with values, by ${way}`, { [OURS[1]]: times[way] }, against(times.add))

  for (const hasHtml of [false, true]) {
    const refusals = await medians([10_001, 99_000], 9, async (count) => {
      const page = await open(OURS[1], 1, { variant })
      return page.evaluate(work.refuse, { count, hasHtml }).finally(() => page.close())
    })
    const label = `refusing 99,000 lines${hasHtml ? ' with HTML' : ''}, against 10,001`
    report(label, { [OURS[1]]: refusals[99_000] }, against(refusals[10_001]))
  }
}

async function benchTable() {
  const measure = (count, options, task, input) =>
    medians([OURS[1]], 5, async (name) => {
      const page = await open(name, count, { variant: VARIANTS.table, ...options })
      return page.evaluate(task, input).finally(() => page.close())
    })
  for (const [label, time] of Object.entries({
    paste: (count) => measure(1, {}, work.fill, { way: 'paste', count }),
    start: (count) => measure(count, { head: '' }, work.runScript, '/dist/cocooned.full.min.js'),
  })) {
    const [small, large] = [await time(1000), await time(10_000)]
    report(`${label} of 1,000 rows in a <tbody id>`, small, ms)
    report(`${label} in a <tbody id>, 10,000 rows against 1,000`, large, growth(small))
  }
}

async function benchLines() {
  const withAdders = (html) => VARIANTS.table(html).replaceAll('Remove</a>', `$&${/<a [^>]*"add".*?<\/a>/.exec(html)}`)
  for (const [label, variantFor] of Object.entries({
    'a list in a second <tr>': (count) => () => linesWithNotes(count, false),
    'a formset in a second <tr>': (count) => () => linesWithNotes(count, true),
    'an Add button in each': () => withAdders,
  })) {
    const time = (count) =>
      medians([OURS[1]], 5, async (name) => {
        const page = await open(name, count, { variant: variantFor(count), head: '' })
        return page.evaluate(work.runScript, '/dist/cocooned.full.min.js').finally(() => page.close())
      })
    const [small, large] = [await time(100), await time(1000)]
    report(`start of 100 lines with ${label}`, small, ms)
    report(`start with ${label}, 1,000 lines against 100`, large, growth(small))
  }
}

async function benchStart() {
  const start = (names, count) =>
    medians(names, 5, async (name) => {
      const page = await open(name, count, { isNested: true, start: false })
      return page.evaluate(work.start).finally(() => page.close())
    })
  const names = ['cocooned-ts', 'release', 'Cocooned']
  const [small, times] = [await start(names, 50), await start(names, 500)]
  report('start with 500 nested lists', times, against(times.Cocooned))
  report('start, 500 lists against 50', times, growth(small))
  report('start, 5,000 lists against 500', await start(['cocooned-ts'], 5000), growth(times))
}

function benchElsewhere() {
  return withPages(NAMES, 100, async (pages) => {
    for (const [label, batchSize] of Object.entries({ 'at once': 10_000, 'a microtask each': 1 })) {
      const times = await medians(NAMES, 11, (name) => pages[name].evaluate(work.changeElsewhere, batchSize))
      report(`10,000 elements added elsewhere, ${label}`, times, against(times.bare))
    }
  })
}

function benchMemory() {
  return withPages(OURS, 1, async (pages) => {
    const grown = {}
    for (const [name, page] of Object.entries(pages)) {
      const session = await page.context().newCDPSession(page)
      const countAfter = async (rounds) => {
        await page.evaluate(work.churn, { html: formOf(CONTENDERS[name], 3, true), rounds })
        for (const _ of [1, 2]) await session.send('HeapProfiler.collectGarbage')
        return session.send('Memory.getDOMCounters')
      }
      const [before, after] = [await countAfter(10), await countAfter(1000)]
      grown[name] = `${after.nodes - before.nodes} nodes, ${after.jsEventListeners - before.jsEventListeners} listeners`
    }
    report('growth after 1,000 forms', grown, String)
  })
}

try {
  const parts = {
    clicks: benchClicks,
    'named-clicks': benchNamedClicks,
    'named-start': benchNamedStart,
    bare: benchBare,
    sequential: benchSequential,
    numbers: benchNumbers,
    many: benchMany,
    paste: benchPaste,
    table: benchTable,
    lines: benchLines,
    start: benchStart,
    elsewhere: benchElsewhere,
    memory: benchMemory,
  }
  const unknown = process.argv.slice(2).find((name) => !Object.hasOwn(parts, name))
  if (unknown) throw new Error(`The benchmark has no part "${unknown}". It has ${Object.keys(parts).join(', ')}`)
  for (const [name, run] of Object.entries(parts)) {
    if (process.argv.length > 2 && !process.argv.includes(name)) continue
    console.error(`Measuring: ${name}`)
    await run()
  }
  const sizes = { [OURS[0]]: gzippedSize('cocooned.min.js'), [OURS[1]]: gzippedSize('cocooned.full.min.js') }
  report('script, gzipped', sizes, (bytes) => `${(bytes / 1000).toFixed(1)} kB`)

  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}\n`)
  for (const row of [['work', ...NAMES], Array(NAMES.length + 1).fill('---'), ...table])
    console.log(`| ${row.join(' | ')} |`)
} finally {
  await browser.close()
  site.close()
}

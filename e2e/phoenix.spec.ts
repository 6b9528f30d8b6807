import { examples } from './support/docs.js'
import { FULL } from './support/site.js'
import { expect, test } from './support/test.js'

const [GUIDE] = examples('docs/servers.md', 'heex', 'Phoenix')
/** The same form with a plain `inputs_for`, which renders the hidden fields itself. */
const PLAIN = GUIDE.replace(' skip_hidden', '').replace(/<input :if.*/, '')
const COPY = '<button type="button" data-cocooned-trigger="duplicate">Copy</button>'
const DROP = 'trip[stops_drop][]='

/** Renders saved stops as `inputs_for` does: each one's hidden fields come before its slot, unless they are skipped. */
function render(heex, ...titles) {
  const rows = (_, attributes, slot) =>
    titles
      .map((title, index) => {
        const values = { _persistent_id: index, id: index + 11, title }
        const hidden = (attributes.includes('skip_hidden') ? [] : ['_persistent_id', 'id']).map(
          (key) => `<input type="hidden" name={stop[:${key}].name} value={stop[:${key}].value}>`,
        )
        return `${hidden.join('')}${slot}`
          .replace(/ :if={.*?}/, '')
          .replace(/{stop\[:(\w+)]\.name}/g, `"trip[stops][${index}][$1]"`)
          .replace(/{stop\[:(\w+)]\.value}/g, (_, key) => `"${values[key]}"`)
      })
      .join('')
  const html = heex.replace(/<\.inputs_for(.*?)>(.*)<\/\.inputs_for>/s, rows)
  return `<form>${html.replaceAll('Remove</button>', `$&${COPY}`)}</form>`
}

const sent = async (ui) => (await ui.entries()).map((entry) => entry.join('=').replace('trip[stops]', ''))

test("Phoenix's own hidden fields leave with their row, and take its new index", async ({ site, ui }) => {
  await site.open(render(PLAIN, 'Oslo', 'Bergen'))
  await ui.click('Remove', 'Oslo')
  await ui.add('a stop', 'Alta')
  expect(await sent(ui)).toEqual([DROP, '[0][_persistent_id]=1', '[0][id]=12', '[0][title]=Bergen', '[1][title]=Alta'])
})

test("a copy repeats Phoenix's _persistent_id, as the guide warns", async ({ site, ui }) => {
  await site.open(render(PLAIN, 'Oslo'), FULL)
  await ui.click('Copy', 'Oslo')
  expect((await sent(ui)).filter((it) => it.includes('id]'))).toEqual([
    '[0][_persistent_id]=0',
    '[0][id]=11',
    '[1][_persistent_id]=0',
  ])
})

test("in the guide's Phoenix form, a copy shares no key with its original", async ({ site, ui }) => {
  await site.open(render(GUIDE, 'Oslo', 'Bergen', 'Alta'), FULL)
  await ui.click('Remove', 'Oslo')
  await ui.click('Copy', 'Bergen')
  expect(await sent(ui)).toEqual([
    DROP,
    ...['[0][id]=12', '[0][title]=Bergen'],
    '[1][title]=Bergen',
    ...['[2][id]=13', '[2][title]=Alta'],
  ])
})

test("the guide's Phoenix form still sends the drop field when its last row is removed", async ({ site, ui }) => {
  await site.open(render(GUIDE, 'Oslo'))
  await ui.click('Remove', 'Oslo')
  expect(await sent(ui)).toEqual([DROP])
})

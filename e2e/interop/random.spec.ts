import fc from 'fast-check'
import { runs, scenario } from '../../src/testing/random/scenario.js'
import { playScenario, serveRandomPage, testRandomUse } from '../support/random.js'
import { expect, test } from '../support/test.js'
import { createList, readList, updateList } from './rails-client.js'

const NAMES = ['items', 'notes', 'tags']

const attributesOf = (rows, [name, ...inner]) =>
  name && {
    [`${name}_attributes`]: rows.map(({ title, rows }, position) => ({
      title,
      position,
      ...attributesOf(rows, inner),
    })),
  }

const withIds = (rows, record, [name, ...inner]) =>
  rows.map((row, i) => ({ ...row, id: record[name][i].id, rows: withIds(row.rows, record[name][i], inner) }))

/** The database in the model's notation, with the ids of the records that were there before. */
const describeRows = (record, before, [name, ...inner]) =>
  (record[name] ?? []).map((row) => {
    const old = before?.[name].find(({ id }) => id === row.id)
    const children = describeRows(row, old, inner)
    return `${row.title}${old ? `#${row.id}` : ''}@${row.position}${children[0] ? `[${children.join(' ')}]` : ''}`
  })

test('Rails saves what the model holds after random use', async ({ site, page }) => {
  test.setTimeout(0)
  await page.goto(await serveRandomPage(site))
  const check = async (it) => {
    const list = await createList(attributesOf(it.rows, NAMES))
    const { entries, saved } = await page.evaluate(playScenario, { ...it, rows: withIds(it.rows, list, NAMES) })
    expect(await updateList(list, entries)).toBe('Saved')
    expect(describeRows(await readList(list), list, NAMES)).toEqual(saved)
  }
  const forRails = scenario.filter(({ dialect }) => dialect !== 'django')
  await fc.assert(fc.asyncProperty(forRails, check), runs(40))
})

testRandomUse(runs(300))

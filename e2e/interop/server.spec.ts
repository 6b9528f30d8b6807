import { expect, test } from '@playwright/test'
import fc from 'fast-check'
import { allBlank, nestedMany, nestedOne, Parameters, ParamsError, parseParams } from '../../src/server/index.js'
import { createList, parseWithRack, readList, titled, updateList } from './rails-client.js'

const seed = 20261218

function outcomeOf(work) {
  try {
    return work()
  } catch (error) {
    if (error instanceof ParamsError) return { error: error.code }
    throw error
  }
}

test('parseParams reads generated bodies as Rack does', async () => {
  const key = fc.constantFrom('a', 'b', 'é x', '0', '7', '1700000000000', '__proto__')
  const segment = fc.tuple(key, fc.oneof({ arbitrary: fc.constant(''), weight: 3 }, fc.constant('[]')))
  const name = fc
    .array(segment, { minLength: 1, maxLength: 4 })
    .map((segments) => segments.map(([key, list], i) => (i ? `[${key}]` : key) + list).join(''))
  const body = fc.array(fc.tuple(name, fc.string({ unit: 'grapheme', maxLength: 3 })), { maxLength: 10 })

  const kinds = new Set()
  const check = async (entries) => {
    const ours = outcomeOf(() => parseParams(entries))
    kinds.add(ours.error)
    expect(ours).toEqual(await parseWithRack(`${new URLSearchParams(entries)}`))
  }
  await fc.assert(fc.asyncProperty(body, check), { seed, numRuns: 1000 })
  expect(kinds).toEqual(new Set([undefined, 'conflict']))
})

const ERRORS = {
  'ActiveRecord::RecordNotFound': 'not-found',
  'ActiveRecord::NestedAttributes::TooManyRecords': 'too-many-rows',
}
const rowOf = (ids) =>
  fc.record(
    {
      id: fc.constantFrom(...ids),
      title: fc.constantFrom('x', 'y', '', ' \u3000'),
      _destroy: fc.constantFrom('', '0', '1', 'true', 'false', 'False', 'off', 'F'),
      detail: fc.constant('not permitted'),
    },
    { requiredKeys: ['title'] },
  )
const FIELDS = ['id', '_destroy', 'title']
const blanks = { allowDestroy: true, rejectIf: allBlank }

for (const [name, rows, options] of [
  ['lines', fc.array(rowOf([0, 1, 0, 1, '', 'foreign']), { maxLength: 4 }), { ...blanks, limit: 3 }],
  ['owner', rowOf([0, '', 'foreign']), blanks],
  // With update_only Rails ignores a foreign id, and this code refuses it on purpose.
  ['cover', rowOf([0, '']), { updateOnly: true }],
]) {
  test(`the nested attributes of ${name} change the same rows as in Rails`, async () => {
    const key = `${name}_attributes`
    const isMany = name === 'lines'

    const check = async (sent) => {
      const list = await createList({ [key]: isMany ? titled('A', 'B') : { title: 'A' } })
      const ids = list[name].map(({ id }) => id)
      const idOf = (it) => `${it === 'foreign' ? ids[0] + 1000 : (ids[it] ?? '')}`
      const entries = [sent]
        .flat()
        .flatMap((row, i) =>
          Object.entries(row).map(([field, value]) => [
            `list[${key}]${isMany ? `[${9 - i}]` : ''}[${field}]`,
            field === 'id' ? idOf(value) : value,
          ]),
        )
      entries.push(['list[name]', 'Trip'])

      const ours = outcomeOf(() => {
        const permitted = new Parameters(parseParams(entries))
          .require('list')
          .permit({ [key]: isMany ? [FIELDS] : FIELDS })
        const { create, update, destroy } = (isMany ? nestedMany : nestedOne)(permitted[key], {
          key,
          ids,
          id: ids[0],
          ...options,
        })
        const kept = list[name].filter(({ id }) => !destroy.includes(id))
        return [
          ...kept.map(({ id, title }) => ({
            id,
            title,
            detail: null,
            ...update.find((it) => it.id === id)?.attributes,
          })),
          ...create.map((attributes) => ({ id: 'new', detail: null, ...attributes })),
        ]
      })

      const answer = await updateList(list, entries)
      const saved = (await readList(list))[name].sort((a, b) => a.id - b.id)
      const theirs = saved.map(({ id, title, detail }) => ({ id: ids.includes(id) ? id : 'new', title, detail }))
      expect(ours).toEqual(answer === 'Saved' ? theirs : { error: ERRORS[answer] })
    }
    await fc.assert(fc.asyncProperty(rows, check), { seed, numRuns: 120 })
  })
}

// @vitest-environment node
import { expect, test } from 'vitest'
import { allBlank, nestedMany, nestedOne } from './index.js'

const none = { create: [], update: [], destroy: [] }
const many = (rows, options) => nestedMany(rows, { key: 'items', ids: [1, 2], ...options })
const one = (row, options) => nestedOne(row, { key: 'owner', id: 7, ...options })

test('rows are sorted into create, update and destroy', () => {
  const rows = [
    { id: '1', a: 'x', _destroy: 'false' },
    { id: '2', _destroy: '1' },
    { id: '', a: 'y' },
    { a: 'z', _destroy: '1' },
  ]
  expect(many(rows, { allowDestroy: true })).toEqual({
    create: [{ a: 'y' }],
    update: [{ id: 1, attributes: { a: 'x' } }],
    destroy: [2],
  })
  expect(many(rows)).toMatchObject({ create: [{ a: 'y' }, { a: 'z' }], destroy: [] })
  expect(many(undefined)).toEqual(none)
})

test('rejectIf skips a row, but never a destruction', () => {
  const changes = many([{ a: '' }, { id: '1' }, { id: '2', _destroy: '1' }], {
    allowDestroy: true,
    rejectIf: () => true,
  })
  expect(changes).toEqual({ ...none, destroy: [2] })
})

test.each([
  [{ a: ' \u3000\n', _destroy: 'false', tags: [] }, [], true],
  [{ a: '', position: '1' }, [], false],
  [{ a: '', position: '1' }, ['position'], true],
  [{ photo: new File(['x'], 'x') }, [], false],
])('allBlank(%j, %j) is %s', (row, except, expected) => {
  expect(allBlank(row, except)).toBe(expected)
})

test("an id that is not the parent's, and too many rows, are errors", () => {
  expect(() => many([{ id: '3', _destroy: '1' }])).toThrow('items has no row with the id "3"')
  expect(() => one({ id: '3' }, { updateOnly: true })).toThrow(
    expect.objectContaining({ code: 'not-found', key: 'owner' }),
  )
  expect(() => many([{}, {}], { limit: 1 })).toThrow(expect.objectContaining({ code: 'too-many-rows', key: 'items' }))
})

test.each([
  [{ id: '7', a: 'x' }, {}, { update: [{ id: 7, attributes: { a: 'x' } }] }],
  [{ a: 'x' }, {}, { create: [{ a: 'x' }], destroy: [7] }],
  [{ a: 'x' }, { updateOnly: true }, { update: [{ id: 7, attributes: { a: 'x' } }] }],
  [{ a: 'x' }, { updateOnly: true, id: undefined }, { create: [{ a: 'x' }] }],
  [{ id: '7', _destroy: 'on' }, { allowDestroy: true }, { destroy: [7] }],
  [{ a: '' }, { rejectIf: allBlank }, {}],
  [{ a: '' }, { rejectIf: allBlank, updateOnly: true }, {}],
  [undefined, {}, {}],
])('a single child %j with %j', (row, options, expected) => {
  expect(one(row, options)).toEqual({ ...none, ...expected })
})

// @vitest-environment node
import { expect, test } from 'vitest'
import { nestedMany, Parameters, parseParams } from './index.js'

const fields = (length, nameOf) => Array.from({ length }, (_, i) => [nameOf(i), `${i}`])
const errorOf = (read) => {
  try {
    read()
  } catch (error) {
    return error
  }
}

test.each([
  ['deep names', fields(10_000, (i) => `a${i}${'[b]'.repeat(30)}`), 'too-many-fields', '250000 groups'],
  ['deep lists', fields(5000, (i) => `a${i}${'[][b]'.repeat(30)}`), 'too-many-fields', '250000 groups'],
  ['empty objects', { a: Array(250_000).fill({}) }, 'too-many-fields', '250000 groups'],
  ['numbers', { a: Array(100_001).fill(1) }, 'too-many-fields', '100000 fields'],
  ['long names', fields(2300, (i) => `${i}`.padEnd(9000, 'x')), 'too-many-fields', '20000000 characters'],
  ['one endless name', [['x'.repeat(10_001), '']], 'unreadable', '10000 characters'],
  ['brackets in nested keys', { [`a${'[b]'.repeat(20)}`]: { [`c${'[d]'.repeat(20)}`]: '' } }, 'too-deep', '32 levels'],
])('a body of %s is refused by its limit', (_, body, code, limit) => {
  expect(errorOf(() => new Parameters(body))).toMatchObject({ code, message: expect.stringContaining(limit) })
})

test('100,000 rows, each with a child of its own, are read', () => {
  const { order } = parseParams(fields(100_000, (i) => `order[lines_attributes][${i}][product_attributes][name]`))
  expect(order.lines_attributes.at(-1)).toEqual({ product_attributes: { name: '99999' } })
})

test('a group with digit keys has only those that were sent', () => {
  expect(parseParams(new URLSearchParams('a[1000]=x&a[1073741824]=y&b[7]=z'))).toStrictEqual({
    a: { 1000: 'x', 1073741824: 'y' },
    b: { 7: 'z' },
  })
})

const LONG = 'x'.repeat(9000)

test.each([
  ['conflict', () => parseParams(new URLSearchParams(`${LONG}=1&${LONG}[b]=2`))],
  ['too-deep', () => parseParams([[`a${'[b]'.repeat(100_000)}`, '']])],
  ['unreadable', () => parseParams([{ constructor: { name: LONG } }])],
  ['unpermitted', () => new Parameters({ [LONG]: '' }, { unpermitted: 'throw' }).permit('a')],
  ['not-found', () => nestedMany([{ id: LONG }], { key: 'a', ids: [] })],
])('the error %s quotes only the start of a long text', (code, read) => {
  const error = errorOf(read)
  expect(error.code).toBe(code)
  expect(error.message.length).toBeLessThan(500)
  expect(error.key.length).toBeLessThan(1002)
})

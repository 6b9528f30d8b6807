// @vitest-environment node
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { ParamsError, parseParams } from './index.js'

const parse = (body) => parseParams(new URLSearchParams(body))

test.each([
  ['a=1&a=2', { a: '2' }],
  ['a[b][c]=1&a[d]=2', { a: { b: { c: '1' }, d: '2' } }],
  ['a[]=1&a[]=2', { a: ['1', '2'] }],
  ['a[][x]=1&a[][y]=2&a[][x]=3', { a: [{ x: '1', y: '2' }, { x: '3' }] }],
  ['a[][x][]=1&a[][x][]=2', { a: [{ x: ['1', '2'] }] }],
  ['a[9][x]=1&a[1700000000000][x]=2&a[0][x]=3&a[9][y]=4', { a: [{ x: '1', y: '4' }, { x: '2' }, { x: '3' }] }],
  ['prices[12]=3', { prices: { 12: '3' } }],
  ['0[a]=1', { 0: { a: '1' } }],
  ['a[b]=1&a=2', { a: '2' }],
  ['=1&[]=2', {}],
  ['名前[ü]=%22%3C%0D%0A', { 名前: { ü: '"<\r\n' } }],
])('%s', (body, expected) => {
  expect(parse(body)).toStrictEqual(expected)
})

test('FormData keeps its files', () => {
  const data = new FormData()
  data.append('a[0][photo]', new File(['x'], 'x.png'))
  expect(parseParams(data).a[0].photo.name).toBe('x.png')
})

test.each([
  ['a=1&a[b]=2', 'conflict', 'a[b]'],
  ['a[]=1&a[b]=2', 'conflict', 'a[b]'],
  ['a[b]=1&a[]=2', 'conflict', 'a[]'],
  ['a[][]=1', 'conflict', 'a[][]'],
  [`a${'[b]'.repeat(32)}=1`, 'too-deep', `a${'[b]'.repeat(32)}`],
])('%s is refused, by its key', (body, code, key) => {
  expect(() => parse(body)).toThrow(expect.objectContaining({ name: 'ParamsError', code, key }))
})

test('32 levels and 100,000 fields are the most', () => {
  expect(JSON.stringify(parse(`a${'[b]'.repeat(31)}=1`)).match(/{/g)).toHaveLength(32)
  const fields = Array.from({ length: 100_000 }, (_, i) => [`a[${100_000 - i}][x]`, `${i}`])
  expect(parseParams(fields).a.at(-1)).toEqual({ x: '99999' })
  expect(() => parseParams([...fields, ['z', '']])).toThrow(
    expect.objectContaining({ code: 'too-many-fields', key: 'z' }),
  )
})

test('__proto__ and constructor are keys like any other', () => {
  const params = parse('__proto__[x]=1&a[__proto__][x]=1&constructor[prototype][x]=1')
  expect([{}.x, params.x, params.a.x]).toEqual([undefined, undefined, undefined])
  expect(Object.keys(params)).toEqual(['__proto__', 'a', 'constructor'])
})

describe('for any input', () => {
  const options = { seed: 20261218, numRuns: 500 }
  const key = fc.stringMatching(/^[a-z_][a-z_ é]{0,4}$/)
  const { record } = fc.letrec((tie) => ({
    record: fc.dictionary(key, tie('value'), { minKeys: 1, maxKeys: 3, noNullPrototype: true }),
    value: fc.oneof(
      { maxDepth: 3 },
      fc.string(),
      fc.array(fc.string(), { minLength: 1, maxLength: 3 }),
      tie('record'),
      fc.array(tie('record'), { minLength: 1, maxLength: 3 }),
    ),
  }))

  // Rows get falling indices, which an object would put the other way round.
  const encode = (value, name) => {
    if (typeof value === 'string') return [[name, value]]
    if (!Array.isArray(value)) return Object.entries(value).flatMap(([key, it]) => encode(it, `${name}[${key}]`))
    return value.flatMap((it, i) => encode(it, `${name}[${typeof it === 'string' ? '' : 9 - i}]`))
  }

  test('what was encoded comes back, in order', () => {
    const check = (form) => {
      expect(parseParams(encode(form, 'form'))).toEqual({ form })
    }
    fc.assert(fc.property(record, check), options)
  })

  test('the only error is a ParamsError that names a sent key, and no prototype changes', () => {
    const piece = fc.constantFrom('a', '0', '[', ']', '[]', '[a]', '[1]', '__proto__', '[__proto__]', '[constructor]')
    const name = fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join(''))
    const check = (names) => {
      try {
        parseParams(names.map((it) => [it, 'x']))
      } catch (error) {
        expect(error).toBeInstanceOf(ParamsError)
        expect(names).toContain(error.key)
      }
      expect([Object.keys(Object.prototype), Object.keys(Object)]).toEqual([[], []])
    }
    fc.assert(fc.property(fc.array(name), check), options)
  })
})

// @vitest-environment node
import { expect, test } from 'vitest'
import { Parameters, parseParams } from './index.js'

const FILTERS = ['name', 'due', { tags: [], owner: ['name'], items: [['id', { notes: [['body']] }]] }]
const permit = (body, options) =>
  new Parameters(parseParams(new URLSearchParams(body)), options).require('list').permit(...FILTERS)

test('listed keys pass at every level', () => {
  const body = 'list[name]=a&list[due(1i)]=2026&list[tags][]=t&list[owner][name]=o&list[items][5][notes][7][body]=b'
  expect(permit(body, { unpermitted: 'throw' })).toEqual({
    name: 'a',
    'due(1i)': '2026',
    tags: ['t'],
    owner: { name: 'o' },
    items: [{ notes: [{ body: 'b' }] }],
  })
})

test.each([
  ['list[admin]=1', {}, 'list[admin]'],
  ['list[toString]=1', {}, 'list[toString]'],
  ['list[__proto__][name]=1', {}, 'list[__proto__]'],
  ['list[name][x]=1', {}, 'list[name]'],
  ['list[tags][][x]=1', {}, 'list[tags]'],
  ['list[owner][0][name]=1', {}, 'list[owner]'],
  ['list[items]=1', {}, 'list[items]'],
  ['list[items][3][admin]=1', { items: [{}] }, 'list[items][0][admin]'],
  [
    'list[items][9][id]=1&list[items][new_items][id]=x&list[items][2][id]=2',
    { items: [{ id: '1' }, { id: '2' }] },
    'list[items]',
  ],
])('%s is dropped, or refused on request', (body, expected, key) => {
  expect(permit(body)).toStrictEqual(expected)
  expect(() => permit(body, { unpermitted: 'throw' })).toThrow(expect.objectContaining({ code: 'unpermitted', key }))
})

test.each(['', 'list=x', 'list[]=x'])('require refuses %j', (body) => {
  expect(() => permit(body)).toThrow(expect.objectContaining({ code: 'missing', key: 'list' }))
})

test('uploads pass only where they are listed, and empty file fields vanish', () => {
  const [photo, none] = [new File(['x'], 'x.png'), new File([], '')]
  const params = parseParams([
    ['name', photo],
    ['photo', photo],
    ['scan', none],
    ['more[]', ''],
    ['more[]', photo],
    ['more[]', none],
  ])
  expect(new Parameters(params).permit('name', { photo: File, scan: File, more: [File] })).toEqual({
    photo,
    more: [photo],
  })
})

test('a list of texts may have indices, and keeps the order that it was sent in', () => {
  const body = new URLSearchParams('tags[1]=b&tags[0]=a&tags[1797000000000]=c&names[x]=1')
  expect(new Parameters(body).permit({ tags: [], names: [] })).toEqual({ tags: ['b', 'a', 'c'] })
})

test('a value that no form sends is an error only where it is permitted', () => {
  const body = {
    page: 2,
    mixed: ['a', {}],
    list: { name: 'A', at: new Date(), ids: [1], rows: [{ title: 'B', count: null }] },
  }
  const list = new Parameters(body).require('list')
  expect(list.permit('name', { rows: [['title']] })).toEqual({ name: 'A', rows: [{ title: 'B' }] })
  expect(() => list.permit('at')).toThrow('list[at] is of the class Date')
  expect(() => list.permit({ ids: [] })).toThrow('list[ids] is a number')
  expect(() => list.permit({ rows: [['count']] })).toThrow('is null')
  expect(() => new Parameters(body).require('page')).toThrow('page is a number')
})

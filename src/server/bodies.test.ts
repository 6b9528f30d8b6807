// @vitest-environment node
import { expect, test } from 'vitest'
import { Parameters } from './index.js'

const ROW = ['id', '_destroy', 'title', 'done', { tags: [] }]
const permit = (params) =>
  new Parameters(params, { unpermitted: 'throw' }).require('l').permit({ items: [[...ROW, { notes: [ROW] }]] })

const cycle = {}
cycle.a = cycle

test.each([
  [undefined, 'unreadable', 'The body is undefined'],
  ['l[a]=1', 'unreadable', 'The body is a string'],
  [Buffer.from('l[a]=1'), 'unreadable', 'holds a number'],
  [{ l: { items: [{ id: 1 }] } }, 'unreadable', 'l[items][id] is a number'],
  [{ l: { a: null } }, 'unreadable', 'l[a] is null'],
  [{ l: new Date() }, 'unreadable', 'class Date'],
  [{ l: { items: ['x', { id: '1' }] } }, 'conflict', 'l[items] is a list of both'],
  [cycle, 'too-deep', 'nests deeper'],
])('case %# of what no form sends is an error that names the cause', (sent, code, message) => {
  expect(() => permit(sent)).toThrow(
    expect.objectContaining({ name: 'ParamsError', code, message: expect.stringContaining(message) }),
  )
})

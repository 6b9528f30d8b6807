import { once } from 'node:events'
import formbody from '@fastify/formbody'
import { expect, test } from '@playwright/test'
import express from 'express'
import Fastify from 'fastify'
import { Parameters, parseParams } from '../../src/server/index.js'

const ROW = ['id', '_destroy', 'title', 'done', { tags: [] }]
const permit = (params) =>
  new Parameters(params, { unpermitted: 'throw' }).require('l').permit({ items: [[...ROW, { notes: [ROW] }]] })
const body = (text) => text.replace(/(^|\s+)/g, '&l[items]').slice(1)
const HEADERS = { 'content-type': 'application/x-www-form-urlencoded' }

async function throughExpress(extended, payload) {
  const bodies = []
  const app = express().use(
    express.urlencoded({ extended }),
    (request, response) => bodies.push(request.body) && response.end(),
  )
  const server = app.listen(0, '127.0.0.1')
  await once(server, 'listening')
  await fetch(`http://127.0.0.1:${server.address().port}`, { method: 'POST', headers: HEADERS, body: payload })
  server.close()
  return bodies[0]
}

async function throughFastify(payload) {
  const bodies = []
  const app = Fastify().register(formbody)
  await app
    .post('/', async (request) => bodies.push(request.body))
    .inject({ method: 'POST', url: '/', headers: HEADERS, payload })
  return bodies[0]
}

const BODIES = [
  ['saved rows', '[0][id]=1 [0][title]=A [1][id]=2'],
  ['an added row', '[0][id]=1 [1797000000000][title]=N [1797000000000][notes][1797000000001][title]=n'],
  ['only an added row', '[1797000000000][title]=N'],
  ['hidden twins', '[0][id]=1 [0][_destroy]=0 [0][_destroy]=1 [0][done]=0 [0][done]=1'],
  ['an unticked box', '[0][_destroy]=0 [0][done]=0'],
  ['lists of one and of two', '[0][tags][]=a [1][tags][]= [1][tags][]=b'],
  ['150 rows', Array.from({ length: 150 }, (_, i) => `[${i}][title]=${i}`).join(' ')],
]

for (const [server, through] of Object.entries({
  Express: (payload) => throughExpress(true, payload),
  'Express, not extended': (payload) => throughExpress(false, payload),
  Fastify: throughFastify,
})) {
  for (const [kind, fields] of BODIES) {
    test(`a body from ${server} with ${kind} reads as the raw body does`, async () => {
      const expected = permit(parseParams(new URLSearchParams(body(fields))))
      const parsed = await through(body(fields))
      expect(expected.items).not.toEqual([])
      expect([permit(parsed), permit(parseParams(parsed)), permit(parseParams(Object.entries(parsed)))]).toEqual([
        expected,
        expected,
        expected,
      ])
    })
  }

  test(`a body from ${server} with rows that have no index is an error`, async () => {
    const parsed = await through(body('[][id]=1 [][title]=A [][title]=B'))
    expect(() => permit(parsed)).toThrow('rows without an index')
  })
}

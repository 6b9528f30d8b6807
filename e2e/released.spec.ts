import { readFileSync } from 'node:fs'
import { form, saved } from '../src/testing/forms.js'
import { moduleOf } from './support/docs.js'
import { run, tool } from './support/package.js'
import { expect, test } from './support/test.js'

/** What each release gave for its program. */
const RESULTS = {
  '0.1.0': {
    submitted: ['A#1!', 'two@1', 'B#2@2', 'one@3'],
    result: { seen: ['install', 'linger', 'insertion', 'place 1', 'place 2'], count: 3, min: 1, numbered: '3' },
  },
  '0.2.0': {
    submitted: ['9@p0', '9@p1', 'B#2@p2', '9@p3'],
    result: {
      seen: [
        ...[
          'add',
          'duplicate',
          'insertion false',
          'insertion true',
          'install',
          'linger',
          'move',
          'refresh true',
          'remove',
        ],
        ...['translate on the page: false', 'translate on the page: true'],
      ],
      paths: ['list[items_attributes][0]', 'list[items_attributes][0][title]', 'list[items_attributes]', true],
      hasTools: true,
    },
  },
  '0.3.0': {
    submitted: ['A#1@1', 'B#2@2', 'D@3', 'E@4', 'F@5', 'D@6'],
    result: {
      seen: [
        'add 1',
        'change D',
        'duplicate 1',
        'paste [{"title":"E"},{"title":"F"}]',
        'paste 2',
        'true Spalte 2',
        'Zelle 1/2',
      ],
      chosen: '7',
    },
  },
  '0.4.0': {
    submitted: ['C#1@1', 'typed@2', 'B#2@3', 'D@4'],
    result: {
      seen: [
        ...['added', 'duplicate 1', 'not 3', 'not More', 'added', 'add 1'],
        ...['added', 'added', 'paste 2', 'back', 'unpaste 2'],
      ],
      ...{ shown: 'C', holders: 1, events: 13, isMistaken: true },
    },
  },
  '0.5.0': {
    submitted: ['A#1@1', 'D@2', 'E@3', 'Summe@4', 'B#2@5', 'C@6'],
    result: {
      seen: [
        ...['duplicate 1', 'left', 'remove 1', 'left', 'mine 1', 'add 1', 'paste 2', 'back,shut,keep'],
        ...['left', 'left', 'unpaste 2', 'paste 3', 'ready 10'],
      ],
      ...{ plural: '{count} rader', counts: [10, 18], language: 'sv' },
    },
  },
  '0.6.0': {
    submitted: ['B#2@1', 'A#1@2', 'D,1@3', 'E,2@4', '**C**@5'],
    result: {
      ...{ refusal: 'PasteError', hasMoved: true, isAround: true, hasPhone: false, offersSplit: true },
      child: 'a[b_attributes][7][c_attributes][1]',
    },
  },
}

for (const [version, expected] of Object.entries(RESULTS)) {
  const file = `e2e/released/${version}.ts`

  test(`a program written against ${version} compiles and does the same`, async ({ site, page, ui }) => {
    const flags = ['--ignoreConfig', '--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022']
    run('.', tool('tsc'), ...flags, file, 'e2e/released/server.ts')
    await site.open(form({ rows: saved('A', 'B') }), await moduleOf(readFileSync(file, 'utf8')))
    expect({ submitted: await ui.submitted(), result: await page.evaluate(() => window.result) }).toEqual(expected)
  })
}

import flatpickr from 'flatpickr'
import { describe, expect, test } from 'vitest'
import { form } from '../../../testing/forms.js'
import { $, entries, errors, mount, on, settle } from '../../../testing/page.js'

const DOTS = { dateFormat: 'd.m.Y' }
const start = (options) => flatpickr($('.due'), { errorHandler() {}, ...options })
const sent = () => entries().find(([name]) => name.endsWith('[due]'))[1]
const give = (due) => mount(form({ extra: (field) => `<input class="due" ${field('due')}>` })).add({ values: { due } })

describe.each(['in after-insert', 'later'])('a picker that starts %s', (when) => {
  async function sentFor(due, options) {
    if (when !== 'later') on('cocooned:after-insert', () => start(options))
    give(due)
    await settle()
    if (when === 'later') start(options)
    await settle()
    await settle()
    return sent()
  }

  test.each([
    ['2031-03-15', DOTS, '15.03.2031'],
    ['5.3.2031', DOTS, '05.03.2031'],
    ['2031-03-15', { ...DOTS, defaultDate: '01.01.2032' }, '15.03.2031'],
    ['2031-03-15', { ...DOTS, minDate: '01.01.2032', allowInvalidPreload: true }, '15.03.2031'],
    ['2031-03-04', { dateFormat: 'Y-d-m' }, '2031-03-04'],
    ['2031-03-15T18:30', { dateFormat: 'd.m.Y h:i K', enableTime: true }, '15.03.2031 6:30 PM'],
    ['2031-03-15T12:00:00Z', { dateFormat: 'm.Y' }, '03.2031'],
    ['2031-03-15 to 2031-04-02', { ...DOTS, mode: 'range' }, '15.03.2031 to 02.04.2031'],
    ['day 15', { ...DOTS, parseDate: (text) => new Date(2031, 2, text.slice(4)) }, '15.03.2031'],
  ])('sends %s with %j as %s', async (due, options, expected) => {
    const logged = errors()
    expect([await sentFor(due, options), logged]).toEqual([expected, []])
  })

  test.each([
    ['16/03/2031', {}],
    ['2031-02-30', {}],
    ['6:30 pm', { enableTime: true, noCalendar: true }],
  ])('refuses %s, which it would misread', async (due, options) => {
    const logged = errors()
    expect([await sentFor(due, options), logged]).toEqual(['', [expect.stringContaining(`would misread "${due}"`)]])
  })
})

test('a day that a listener gives its picker stands', async () => {
  on('cocooned:after-insert', () => start(DOTS).setDate('16.03.2031'))
  give('2031-03-15')
  await settle()
  expect(sent()).toBe('16.03.2031')
})

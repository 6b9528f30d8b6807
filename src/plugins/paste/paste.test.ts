import { describe, expect, test } from 'vitest'
import '../../testing/plugins.js'
import { DIALECTS } from '../../testing/dialects.js'
import { form, saved } from '../../testing/forms.js'
import {
  $,
  $$,
  add,
  click,
  entries,
  errors,
  listen,
  mount,
  on,
  rowTitled,
  settle,
  submitted,
} from '../../testing/page.js'
import { PasteError, readTable } from './index.js'

const extra = (field) => `<input type="number" step="any" aria-label="Quantité" ${field('qty')}>
  <label>Size <select ${field('size_id')}><option value=""></option><option value="1">Small</option><option value="2">Très grand</option></select></label>
  <input type="hidden" name="${field.prefix}[packed]" value="0"><input type="checkbox" value="1" ${field('packed')}>
  <textarea ${field('note')}></textarea>`

function open(spec = {}, dialect = undefined, language = 'en') {
  const html = form({ extra, rows: saved('A', 'B'), options: { reorderable: true }, ...spec }, dialect)
  return mount(html.replace('data-cocooned-options', `lang="${language}" data-cocooned-paste $&`))
}

/** Returns whether the browser is left to paste the text. */
function paste(text, field = $('input', rowTitled('A'))) {
  const event = new Event('paste', { bubbles: true, cancelable: true })
  return field.dispatchEvent(
    Object.assign(event, { clipboardData: { getData: (type) => (type === 'text/plain' ? text : '') } }),
  )
}

/** The rows that are sent, but for A and B. */
function pasted() {
  const rows = new Map()
  for (const [name, value] of entries()) {
    const [, index, key] = /(\d+)\W+(title|qty|size_id|packed|note)]?$/.exec(name) ?? []
    if (key) rows.set(index, { ...rows.get(index), [key]: value })
  }
  return [...rows.values()].filter(({ title }) => !/^[AB]$/.test(title)).map((row) => Object.values(row).join('|'))
}
const notice = () => $('[role=alert]').textContent

test.each(Object.keys(DIALECTS))(
  'in %s markup, rows go after the one that is pasted into, as one change',
  async (name) => {
    open({}, DIALECTS[name])
    const changes = listen('cocooned:change')
    expect(paste('Tent\t2\nStove\t1\n')).toBe(false)
    expect(submitted()).toEqual(['A#1@1', 'Tent@2', 'Stove@3', 'B#2@4'])
    expect(changes.map(({ detail }) => [detail.action, detail.nodes.length])).toEqual([['paste', 2]])
    await settle(70)
    expect($('[role=status]').textContent).toBe('2 rows pasted.')
  },
)

describe('the first row', () => {
  test.each(Object.keys(DIALECTS))('takes the place of a blank one, in %s markup, even at the limit', (name) => {
    open(
      { rows: [], options: { reorderable: true, limit: 2 }, child: { name: 'notes', options: { startWith: 1 } } },
      DIALECTS[name],
    )
    click('Add items')
    const changes = listen('cocooned:change')
    paste('Tent\t2\nStove', $('[data-row] input'))
    expect(submitted().map((row) => row.replace(/\[.*/, ''))).toEqual(['Tent@1', 'Stove@2'])
    expect(changes.map(({ detail }) => detail.nodes.length)).toEqual([2])
  })

  test.each([
    ['typed', () => add('items', 'N')],
    ['given', (list) => list.add({ values: { note: 'kept' } })],
    ['ticked', (list) => $('[type=checkbox]', list.add()[0]).click()],
  ])('leaves a new row with a %s value alone', (_, prepare) => {
    const list = open({ rows: [] })
    prepare(list)
    const [before] = pasted()
    paste('Tent\t2', $('[data-row] input'))
    expect(pasted()).toEqual([before, 'Tent|2||0|'])
  })
})

test.each([
  ['one cell', 'Tent\r\n', 'input'],
  ['one cell with a line break', '"Tent\nfor two"\r\n', 'input'],
  ['lines in a text area', 'one\ntwo', 'textarea'],
])('%s is left to the browser', (_, text, selector) => {
  open()
  expect([paste(text, $(selector, rowTitled('A'))), pasted()]).toEqual([true, []])
})

test('a list without the attribute is left alone, even in a row of one that has it', () => {
  open({ rows: [{ id: 1, title: 'A', rows: saved('a') }], child: { name: 'notes' } })
  expect(paste('x\ny', $('input', rowTitled('a')))).toBe(true)
})

test('columns begin at the focused field, or at the first if they would not fit', () => {
  open()
  paste('3\tsmall', $('[type=number]'))
  paste('Tent\t2\t2\tx\tnote', $('[type=number]'))
  expect(pasted()).toEqual(['Tent|2|2|1|note', '|3|1|0|'])
})

const TABLE = [
  ['Title', 'Quantité', 'Size', 'Packed', 'Note'],
  ['Crème', '2', 'Très grand', 'TRUE', '"say ""hi""\nthere"'],
  ['12" pipe', '1.5'],
]
const join = (rows, end = '\n') => rows.map((cells) => cells.join('\t') + end).join('')

test.each([
  ['as it is', join(TABLE)],
  [
    'from Excel',
    join(
      TABLE.map((cells) => [...cells, '', '', ''].slice(0, 6)),
      '\r\n',
    ),
  ],
  ['with old line ends', join(TABLE, '\r')],
  ['without its header or a last line end', join(TABLE.slice(1)).trim()],
  ['with a byte-order mark', `\ufeff${join(TABLE)}`],
  ['with a title and empty rows', `Packing list\t\t\n\n${join(TABLE, '\n\t\t\n')}`],
  ['with stray spaces', join(TABLE.map((cells) => cells.map((it) => (it.startsWith('"') ? it : `\u00a0${it}  `))))],
  ['with keys, in another case', join([[' TITLE:', 'Qty', 'size id', 'PACKED', 'note'], ...TABLE.slice(1)])],
  [
    'without accents in the header and the choice',
    join(TABLE).replace('Quantité', 'quantite').replace('Très grand', 'TRES  GRAND'),
  ],
  ['in full-width signs', join(TABLE).replace('1.5', '１．５').replace('grand', 'ｇｒａｎｄ')],
  ['in another order', join(TABLE.map((cells) => [4, 1, 0, 3, 2].map((i) => cells[i] ?? '')))],
])('a table %s gives the same rows', (_, text) => {
  open()
  paste(text)
  expect(pasted()).toEqual(['Crème|2|2|1|say "hi"\nthere', '12" pipe|1.5||0|'])
})

test('a cell that only begins with a quote, or looks like markup, stays as it is', () => {
  open()
  paste('"Big" tent\t1\n"open\t2\n<b>x</b>\t3')
  expect(pasted().map((row) => row.split('|')[0])).toEqual(['"Big" tent', '"open', '<b>x</b>'])
})

test.each([
  ['x\t1\ny\tmany', 'In copied line 2, column 2, "many" does not fit Quantité'],
  ['\nx\t1\tHuge', 'In copied line 2, column 3, "Huge" does not fit Size'],
  ['x\t1\t1\tmaybe', 'column 4, "maybe" does not fit packed'],
  ['x\t1\t1\tx\tn\tmore', 'column 6, there is no field for "more"'],
  ['Title\tSize\tSupplier\nx\t1\tAcme', 'line 2, column 3, "Acme" does not fit Quantité'],
  ['Title\tSize', 'no rows'],
  ['a\nb\nc\nd\ne', 'room for 4 rows, so copied line 5 is too many'],
])('%j adds nothing, and says why', (text, message) => {
  const list = open({ options: { limit: 6 } })
  const [blank] = list.add()
  const before = entries()
  paste(text, $('input', blank))
  expect([entries(), notice()]).toEqual([before, expect.stringContaining(message)])
  $('input').dispatchEvent(new Event('input', { bubbles: true }))
  expect($$('[role=alert]')).toEqual([])
})

test('more than 10,000 rows are refused', () => {
  open()
  paste('x\t1\n'.repeat(10_001))
  expect([pasted(), notice()]).toEqual([[], expect.stringContaining('room for 10000 rows')])
})

test('a page translates the reason, and its words for yes', () => {
  open({ options: { messages: { pasteCell: 'Zeile {row}, {field}: {value}', pasteYes: 'wahr, ja' } } }, undefined, 'de')
  paste('x\t1.234,5 €\t\tWAHR')
  paste('x\t1.5{row}')
  expect([pasted(), notice()]).toEqual([['x|1234.5||1|'], 'Zeile 1, Quantité: 1.5{row}'])
})

test("an option's text comes before another's value", () => {
  open({ extra: (field) => `<select ${field('n')}><option value="1">2</option><option value="2">4</option></select>` })
  paste('x\t2')
  expect(entries().findLast(([name]) => /\d{13}]\[n]/.test(name))[1]).toBe('1')
})

test('a listener may change or cancel the rows, and a mistake of its own leaves a blank row blank', () => {
  const logged = errors()
  const [blank] = open().add()
  on('cocooned:before-paste', (event) => {
    const [first, second] = event.detail.values
    if (first.title === 'no') event.preventDefault()
    if (first.title === 'wrong') second.colour = 'red'
    else event.detail.values = [{ ...first, note: 'seen' }]
  })
  for (const title of ['no', 'wrong']) paste(`${title}\t1\t1\tx\nsecond`, $('input', blank))
  expect([pasted(), logged]).toEqual([['|||0|'], [expect.stringContaining('no field for "colour"')]])
  paste('yes\t1\nsecond', $('input', blank))
  expect(pasted()).toEqual(['yes|1||0|seen'])
})

test('a list of plain values, and one of parallel arrays, take their columns', () => {
  for (const [fields, text, expected] of [
    ['<input name="tags[#]">', 'a\nb', 'tags[0]=a tags[1]=b'],
    ['<input name="name[#]"><input name="qty[#]">', 'Qty\tName\n1\ta\n2\tb', 'name[0]=a qty[0]=1 name[1]=b qty[1]=2'],
  ]) {
    mount(`<form><div data-cocooned-paste data-cocooned-options='{"indices": "sequential", "startWith": 1}'>
      <template data-name="t"><p data-cocooned-item>${fields.replaceAll('#', 'NEW')}</p></template>
      <a data-cocooned-trigger="add" data-template="t" data-placeholder="NEW"></a></div></form>`)
    paste(text, $('input'))
    expect(
      entries()
        .map((entry) => entry.join('='))
        .join(' '),
    ).toBe(expected)
  }
})

test('readTable reads for a list without rows', () => {
  expect(readTable(open({ rows: [] }), 'Size\tTitle\nsmall\tTent')).toEqual([{ size_id: '1', title: 'Tent' }])
})

test('a PasteError that a page makes needs no reason', () => {
  const { message } = new PasteError(open(), 'pasteCell', { row: 1, column: 2, value: 'x', field: 'Price' })
  expect(message).toBe('Nothing was pasted. In row 1, column 2, "x" does not fit Price.')
})

describe('an undo', () => {
  const press = (keys) =>
    !$('input').dispatchEvent(new KeyboardEvent('keydown', { bubbles: true, cancelable: true, ...keys }))

  test.each(Object.keys(DIALECTS))(
    'takes a paste back as one change, and gives the blank row back, in %s markup',
    (name) => {
      const list = open({}, DIALECTS[name])
      click('Remove items', 'B')
      const [blank] = list.add({ at: 0 })
      const before = entries()
      paste('Tent\t2\tsmall\tx\nStove\t1\nLamp', $('input', blank))
      const events = listen('cocooned:change', 'cocooned:after-remove')
      $('[data-cocooned-paste-report] button').click()
      expect(entries()).toEqual(before)
      expect(events.map(({ detail }) => detail.action ?? $('input', detail.node).value)).toEqual([
        'Stove',
        'Lamp',
        'unpaste',
      ])
      click('Undo items')
      expect(submitted()).toEqual(['@1', 'A#1@2', 'B#2@3'])
    },
  )

  test('has the server destroy a pasted row that was saved meanwhile', async () => {
    open()
    paste('Tent\nStove')
    const { name } = $('input', rowTitled('Tent'))
    rowTitled('Tent').insertAdjacentHTML(
      'beforeend',
      `<input type="hidden" name="${name.replace('title', 'id')}" value="3">`,
    )
    await settle()
    press({ key: 'z', ctrlKey: true })
    expect(submitted()).toEqual(['A#1@1', 'Tent#3!', 'B#2@2'])
  })

  test.each([
    [{ key: 'z', ctrlKey: true }, true],
    [{ key: 'z', metaKey: true }, true],
    [{ key: 'я', code: 'KeyZ', ctrlKey: true }, true],
    [{ key: 'y', code: 'KeyZ', ctrlKey: true }, false],
    [{ key: 'Z', ctrlKey: true, shiftKey: true }, false],
  ])('by %j: %s, and only once', (keys, isUndo) => {
    open()
    paste('Tent\t2')
    expect([press(keys), press(keys), pasted().length]).toEqual([isUndo, false, isUndo ? 0 : 1])
  })

  test.each([
    ['typing', () => $('input').dispatchEvent(new Event('input', { bubbles: true }))],
    ['a move', () => click('up items', 'Tent')],
    ['a removal', () => click('Remove items', 'A')],
  ])('is no longer offered after %s', async (_, edit) => {
    open()
    paste('Tent\t2')
    await settle()
    edit()
    expect([press({ key: 'z', ctrlKey: true }), $$('[data-cocooned-paste-report]'), pasted().length]).toEqual([
      false,
      [],
      1,
    ])
  })
})

test("the page's handler does not overwrite a pasted value in the blank row", () => {
  const [blank] = open().add()
  on('change', ({ target }) => target.matches('select') && Object.assign($('[type=number]', blank), { value: 99 }))
  paste('Tent\t2\tsmall', $('input', blank))
  expect(pasted()).toEqual(['Tent|2|1|0|'])
})

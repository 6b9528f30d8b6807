import { describe, expect, test } from 'vitest'
import '../../testing/plugins.js'
import { DIALECTS } from '../../testing/dialects.js'
import { form, saved } from '../../testing/forms.js'
import { $, $$, add, click, entries, listen, mount, on, rowTitled, settle, submitted } from '../../testing/page.js'

const options = { reorderable: true }
const sent = (key) => entries().flatMap(([name, value]) => (name.includes(`[${key}]`) ? value : []))

describe('adding with values', () => {
  const extra = (
    field,
  ) => `<input type="hidden" name="${field.prefix}[done]" value="0"><input type="checkbox" ${field('done')} value="1">
    ${['a', 'b'].map((it) => `<input type="radio" name="${field.prefix}[pick]" value="${it}"><input type="checkbox" name="${field.prefix}[tags][]" value="${it}">`).join('')}
    <select ${field('size')}><option>S</option><option>M</option></select><textarea ${field('text')}></textarea>
    <input name="${field.prefix}[settings][colour]">`

  test('fills each kind of control before before-insert, as text', () => {
    const list = mount(form({ extra }))
    const seen = []
    on('cocooned:before-insert', ({ detail }) => seen.push($('textarea', detail.node).value))
    const text = '</textarea><b>new_items</b>'
    list.add({
      values: { title: 7, done: true, pick: 'b', tags: ['a', 'b'], size: 'M', text, settings: { colour: 'red' } },
    })
    expect(['title', 'done', 'pick', 'tags', 'size', 'text', 'colour'].map(sent)).toEqual([
      ['7'],
      ['0', '1'],
      ['b'],
      ['a', 'b'],
      ['M'],
      [text],
      ['red'],
    ])
    expect([seen, $$('b')]).toEqual([[text], []])
  })

  test('takes a deeper field by its last segment', () => {
    mount(form({ extra })).add({ values: { colour: 'red', done: false } })
    expect([sent('colour'), sent('done')]).toEqual([['red'], ['0']])
  })

  test.each([
    [{ titel: 'x' }, '"titel"'],
    [{ size: 'XL' }, '[size] cannot take "XL"'],
    [{ pick: 'c' }, '"c"'],
    [{ done: 'perhaps' }, '"perhaps"'],
    [{ title: ['a', 'b'] }, 'fewer values'],
    [{ title: { a: 1 } }, 'Give it a text'],
    [{ settings: { shade: 1 } }, '"settings.shade"'],
    [{ notes_attributes: [{ titel: 'x' }] }, '"titel"'],
    [{ notes_attributes: [{}, {}] }, 'cannot take 2 rows'],
    ['text', '"text"'],
  ])('%j is an error, and no row is added', (values, message) => {
    const list = mount(form({ extra, child: { name: 'notes', options: { limit: 1 } } }))
    expect(() => list.add({ values: [{ title: 'fine' }, values] })).toThrow(message)
    expect(submitted()).toEqual([])
  })

  test.each([
    [0, 'x y A B'],
    [1, 'A x y B'],
    [9, 'A B x y'],
  ])('at %i gives %s, within the limit', (at, expected) => {
    const list = mount(form({ rows: saved('A', 'B'), options: { ...options, limit: 4 } }))
    list.add({ values: [{ title: 'x' }, { title: 'y' }, { title: 'z' }], at })
    expect(submitted().map((row) => row.replace(/#\d/, ''))).toEqual(
      expected.split(' ').map((it, i) => `${it}@${i + 1}`),
    )
  })

  test('many rows are one change, one renumbering and one announcement', async () => {
    const list = mount(form({ options }))
    const events = listen('cocooned:change', 'cocooned:after-reindex')
    list.add({ values: Array.from({ length: 50 }, (_, title) => ({ title })) })
    await settle(80)
    expect([events.length, submitted().at(-1), $('[role=status]').textContent]).toEqual([
      2,
      '49@50',
      'Added at position 50 of 50',
    ])
  })
})

describe.each(Object.entries(DIALECTS))('in %s markup', (name, dialect) => {
  const open = (spec) => mount(form(spec, dialect))

  test('values fill nested lists', () => {
    const list = open({ options, child: { name: 'notes', options } })
    list.add({
      values: { title: 'A', [name === 'django' ? 'notes' : 'notes_attributes']: [{ title: 'a' }, { title: 'b' }] },
    })
    add('notes', 'c', 'A')
    expect(submitted()).toEqual(['A@1[a@1 b@2 c@3]'])
  })

  test('startWith fills a list once, and those in new rows, but not in copies', async () => {
    const changes = listen('cocooned:change')
    open({ options: { startWith: 2 }, rows: saved('A'), child: { name: 'notes', options: { startWith: 1 } } })
    const shape = () => submitted().map((row) => row.replace(/@\d*/g, '.'))
    expect([shape(), changes, document.activeElement]).toEqual([['A#1.[.]', '.[.]'], [], document.body])

    $('input[name$="title]"],input[name$="-title"]', $('[data-row]', rowTitled('A'))).value = 'a'
    click('Remove notes', 'a')
    click('duplicate items', 'A')
    $('form').replaceWith($('form').cloneNode(true))
    await settle(80)
    expect(shape()).toEqual(['A#1.', 'A.', '.[.]'])
  })

  test('numbers, counts and empty notes follow each change, each for its own level', () => {
    const extra = () => '<b data-cocooned-number></b><u data-cocooned-count></u>'
    const html = form(
      { options, extra, rows: [{ id: 1, title: 'A', rows: saved('a') }], child: { name: 'notes', options, extra } },
      dialect,
    )
    mount(html.replace(/<button data-cocooned-trigger="undo">Undo items/, '<p data-cocooned-empty></p>$&'))
    const state = () => [
      $$('b')
        .map((it, i) => `${it.textContent}/${$$('u')[i].textContent}`)
        .join(' '),
      $('[data-cocooned-empty]').hidden,
    ]
    add('items', 'B')
    click('up items', 'B')
    expect(state()).toEqual(['1/2 2/2 1/1', true])
    click('Remove items', 'A')
    click('Remove items', 'B')
    expect(state()[1]).toBe(false)
    click('Undo items')
    expect(state()).toEqual(['1/1 /1 1/1', true])
  })

  test('each action is one cocooned:change with final data, and a native change on request', () => {
    open({ rows: saved('A'), options: { ...options, emitChange: true } })
    const seen = []
    on('cocooned:change', ({ detail }) => seen.push(`${detail.action} ${submitted()}`))
    const native = listen('change')
    click('duplicate items', 'A')
    for (const text of ['down items', 'Remove items'])
      $$('a,button')
        .find((it) => it.textContent === text)
        .click()
    click('Undo items')
    expect(seen).toEqual(['duplicate A#1@1,A@2', 'move A@1,A#1@2', 'remove A#1@1', 'restore A@1,A#1@2'])
    expect(native).toHaveLength(4)
  })
})

test('startWith in a tree ends', () => {
  const list = `<div data-cocooned-options='{"startWith": 1}'><button data-cocooned-trigger="add" data-association="items" data-template="t"></button></div>`
  mount(
    `<form><template data-name="t"><div data-cocooned-item><input name="list[items_attributes][new_items][title]">${list}</div></template>${list}</form>`,
  )
  expect(submitted()).toEqual(['@'])
})
